#include "languages/bits/bits-2022/grammar.h"
#include "languages/bits/bits.h"
#include "languages/bits/departures.h"
#include "syntax/lexer.h"

/*!re2c
  !include "syntax/common.re";
*/

namespace glassbox::bits_2022 {

syntax::TokenCode scan(syntax::Scanner& in) {
  /*!re2c
    "union"       { return TK_UNION; }
    "endunion"    { return TK_ENDUNION; }
    "definetype"  { return TK_DEFINETYPE; }
    "as"          { return TK_AS; }
    "#" [a-z]+    { return TK_RUID; }

    // This takes more than the course's `E`, sign and two digits, so that a near miss gets a fix.
    digit+ "." digit+ ("E" [+-]? digit* | "e" [+-]? digit+)  { return bits::checkedReal(in, TK_RNUM); }

    !include "languages/bits/common.re";
  */
}

}  // namespace glassbox::bits_2022
