#include "languages/crux/grammar.h"
#include "languages/crux/crux.h"
#include "syntax/lexer.h"

/*!re2c
  !include "syntax/common.re";
*/

namespace glassbox::crux {

syntax::TokenCode scan(syntax::Scanner& in) {
  /*!re2c
    "loop"             { return TK_LOOP; }
    "continue"         { return TK_CONTINUE; }
    "break"            { return TK_BREAK; }

    !include "languages/crux/c-logic.re";
    !include "languages/crux/common.re";
  */
}

}  // namespace glassbox::crux
