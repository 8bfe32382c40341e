#include "languages/simple/grammar.h"
#include "languages/simple/simple.h"
#include "languages/simple/departures.h"
#include "syntax/lexer.h"

/*!re2c
  !include "syntax/common.re";
*/

namespace glassbox::simple {

syntax::TokenCode scan(syntax::Scanner& in) {
  /*!re2c
    dash = "\xE2\x80" [\x93\x94] | "\xE2\x88\x92";  // en dash, em dash, minus sign

    'begin'            { return TK_BEGIN; }
    'end'              { return TK_END; }
    'read'             { return TK_READ; }
    'write'            { return TK_WRITE; }

    letter (letter | digit | "_")*  { return in.name(TK_ID, 32); }
    digit+             { return in.integer(TK_INT_LITERAL); }

    ":="               { return TK_ASSIGN; }
    "+"                { return TK_PLUS; }
    "-"                { return TK_MINUS; }
    "("                { return TK_LPAREN; }
    ")"                { return TK_RPAREN; }
    ","                { return TK_COMMA; }
    ";"                { return TK_SEMICOLON; }

    "--" restOfLine    { return syntax::kComment; }
    dash               { return typographicDash(in); }

    space+             { return syntax::kSpace; }
    $                  { return syntax::kEndOfFile; }
    wideCharacter      { return syntax::kInvalid; }
    *                  { return syntax::kInvalid; }
  */
}

}  // namespace glassbox::simple
