#include "languages/source/grammar.h"
#include "languages/source/source.h"
#include "syntax/lexer.h"

/*!re2c
  !include "syntax/common.re";
*/

namespace glassbox::source {

syntax::TokenCode scan(syntax::Scanner& in) {
  /*!re2c
    // UTF-8 has no byte FF. Leaving it out gives an unclosed comment an edge to its rule, by which
    // scripts/scanners finds that rule in re2c's graph.
    inComment = ([^*\xFF] | "*"+ [^*/\xFF])*;

    "func"             { return TK_FUNC; }
    "integer"          { return TK_INTEGER; }
    "boolean"          { return TK_BOOLEAN; }
    "break"            { return TK_BREAK; }
    "print"            { return TK_PRINT; }
    "input"            { return TK_INPUT; }
    "!="               { return TK_NOT_EQUAL; }
    "<="               { return TK_LESS_EQUAL; }
    ">="               { return TK_GREATER_EQUAL; }
    "//" restOfLine    { return syntax::kComment; }
    "/" "*" inComment "*"+ "/"  { return syntax::kComment; }
    "/" "*" inComment "*"*      { return in.unclosedComment(kCommentOpen, kCommentClose, syntax::Nesting::No); }

    !include "languages/source/common.re";
  */
}

}  // namespace glassbox::source
