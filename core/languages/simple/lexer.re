#include "languages/simple/grammar.h"
#include "languages/simple/departures.h"
#include "languages/simple/simple.h"
#include "syntax/lexer.h"

/*!re2c
  !include "syntax/common.re";
*/

namespace glassbox::simple {

syntax::TokenCode scan(syntax::Scanner& in) {
  /*!re2c
    'begin'            { return TK_BEGIN; }
    'end'              { return TK_END; }
    'read'             { return TK_READ; }
    'write'            { return TK_WRITE; }

    !include "languages/simple/common.re";
  */
}

}  // namespace glassbox::simple
