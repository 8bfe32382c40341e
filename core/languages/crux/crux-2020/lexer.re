#include "languages/crux/crux-2020/grammar.h"
#include "languages/crux/crux.h"
#include "syntax/lexer.h"

/*!re2c
  !include "syntax/common.re";
*/

namespace glassbox::crux_2020 {

syntax::TokenCode scan(syntax::Scanner& in) {
  /*!re2c
    "var"              { return TK_VAR; }
    "array"            { return TK_ARRAY; }
    "func"             { return TK_FUNC; }
    "let"              { return TK_LET; }
    "while"            { return TK_WHILE; }
    "and"              { return TK_AND; }
    "or"               { return TK_OR; }
    "not"              { return TK_NOT; }
    ":"                { return TK_COLON; }
    "::"               { return TK_CALL; }

    !include "languages/crux/common.re";
  */
}

}  // namespace glassbox::crux_2020
