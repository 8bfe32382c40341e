#include "languages/src3/grammar.h"
#include "languages/src3/src3.h"
#include "languages/src3/departures.h"
#include "syntax/lexer.h"

/*!re2c
  !include "syntax/common.re";
*/

namespace glassbox::src3 {
namespace {

/// Goes on from an opening mark. Nesting takes a counter, which a regular expression lacks.
syntax::TokenCode restOfComment(syntax::Scanner& in) {
  for (int depth = 1; depth > 0;) {
    /*!re2c
      "/" "*"          { ++depth; continue; }
      "*" "/"          { --depth; continue; }
      $                { return in.unclosedComment(kCommentOpen, kCommentClose, syntax::Nesting::Yes); }
      *                { continue; }
    */
  }
  return syntax::kComment;
}

}  // namespace

syntax::TokenCode scan(syntax::Scanner& in) {
  /*!re2c
    exponent = [eE] [+-]? digit+;
    stringBody = ([^"\r\n] | ["] ["])*;

    "var"              { return TK_VAR; }
    "int"              { return TK_INT; }
    "real"             { return TK_REAL; }
    "string"           { return TK_STRING; }
    "bool"             { return TK_BOOL; }
    "array"            { return TK_ARRAY; }
    "of"               { return TK_OF; }
    "begin"            { return TK_BEGIN; }
    "end"              { return TK_END; }
    "read"             { return TK_READ; }
    "write"            { return TK_WRITE; }
    "writeln"          { return TK_WRITELN; }
    "if"               { return TK_IF; }
    "then"             { return TK_THEN; }
    "else"             { return TK_ELSE; }
    "while"            { return TK_WHILE; }
    "do"               { return TK_DO; }
    "return"           { return TK_RETURN; }

    letter (letter | digit)*                        { return TK_ID; }
    digit+                                          { return in.integer(TK_INT_LITERAL); }
    digit* "." digit+ exponent? | digit+ exponent   { return in.real(TK_REAL_LITERAL); }
    ["] stringBody ["]                              { return checkedString(in); }
    ["] stringBody                                  { return in.unclosedString(TK_STRING_LITERAL); }

    ":="               { return TK_ASSIGN; }
    "||"               { return TK_OR; }
    "&&"               { return TK_AND; }
    "!"                { return TK_NOT; }
    "="                { return TK_EQUAL; }
    "<>"               { return TK_NOT_EQUAL; }
    "<"                { return TK_LESS; }
    "<="               { return TK_LESS_EQUAL; }
    ">"                { return TK_GREATER; }
    ">="               { return TK_GREATER_EQUAL; }
    "+"                { return TK_PLUS; }
    "-"                { return TK_MINUS; }
    "*"                { return TK_TIMES; }
    "/"                { return TK_DIVIDE; }
    "%"                { return TK_MOD; }
    "("                { return TK_LPAREN; }
    ")"                { return TK_RPAREN; }
    "["                { return TK_LBRACKET; }
    "]"                { return TK_RBRACKET; }
    ":"                { return TK_COLON; }
    ";"                { return TK_SEMICOLON; }
    ","                { return TK_COMMA; }
    ".."               { return TK_RANGE; }
    "."                { return TK_DOT; }

    "/" "*"            { return restOfComment(in); }

    space+             { return syntax::kSpace; }
    $                  { return syntax::kEndOfFile; }
    wideCharacter      { return syntax::kInvalid; }
    *                  { return syntax::kInvalid; }
  */
}

}  // namespace glassbox::src3
