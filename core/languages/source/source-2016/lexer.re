#include "languages/source/source-2016/grammar.h"
#include "syntax/lexer.h"

/*!re2c
  !include "syntax/common.re";
*/

namespace glassbox::source_2016 {

syntax::TokenCode scan(syntax::Scanner& in) {
  /*!re2c
    "function"         { return TK_FUNCTION; }
    "procedure"        { return TK_PROCEDURE; }
    "then"             { return TK_THEN; }
    "do"               { return TK_DO; }
    "exit"             { return TK_EXIT; }
    "when"             { return TK_WHEN; }
    "with"             { return TK_WITH; }
    "write"            { return TK_WRITE; }
    "read"             { return TK_READ; }
    "Integer"          { return TK_INTEGER; }
    "Boolean"          { return TK_BOOLEAN; }
    ":"                { return TK_COLON; }
    "."                { return TK_DOT; }
    "?"                { return TK_QUESTION; }
    "%" restOfLine     { return syntax::kComment; }

    !include "languages/source/common.re";
  */
}

}  // namespace glassbox::source_2016
