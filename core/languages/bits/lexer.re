#include "languages/bits/grammar.h"
#include "languages/bits/bits.h"
#include "languages/bits/departures.h"
#include "syntax/lexer.h"

/*!re2c
  !include "syntax/common.re";
*/

namespace glassbox::bits {

syntax::TokenCode scan(syntax::Scanner& in) {
  /*!re2c
    "#" [a-z]+  { return TK_RECORDID; }

    !include "languages/bits/common.re";
  */
}

}  // namespace glassbox::bits
