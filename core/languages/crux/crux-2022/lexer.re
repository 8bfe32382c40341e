#include "languages/crux/crux-2022/grammar.h"
#include "languages/crux/crux.h"
#include "syntax/lexer.h"

/*!re2c
  !include "syntax/common.re";
*/

namespace glassbox::crux_2022 {

syntax::TokenCode scan(syntax::Scanner& in) {
  /*!re2c
    "for"              { return TK_FOR; }
    "break"            { return TK_BREAK; }

    !include "languages/crux/c-logic.re";
    !include "languages/crux/common.re";
  */
}

}  // namespace glassbox::crux_2022
