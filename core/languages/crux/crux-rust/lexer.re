#include "languages/crux/crux-rust/grammar.h"
#include "languages/crux/crux.h"
#include "syntax/lexer.h"

/*!re2c
  !include "syntax/common.re";
*/

namespace glassbox::crux_rust {

syntax::TokenCode scan(syntax::Scanner& in) {
  /*!re2c
    "let"              { return TK_LET; }
    "fn"               { return TK_FN; }
    "while"            { return TK_WHILE; }
    "continue"         { return TK_CONTINUE; }
    "break"            { return TK_BREAK; }
    ":"                { return TK_COLON; }
    "->"               { return TK_ARROW; }

    !include "languages/crux/c-logic.re";
    !include "languages/crux/common.re";
  */
}

}  // namespace glassbox::crux_rust
