#include "languages/source/source.h"

#include "languages/source/grammar.h"

namespace glassbox::source {
namespace {

std::vector<syntax::TokenKind> tokenKinds() {
  using enum syntax::TokenClass;
  return {
      {TK_VAR, "VAR", Keyword, "var"},
      {TK_FUNC, "FUNC", Keyword, "func"},
      {TK_INTEGER, "INTEGER", Type, "integer"},
      {TK_BOOLEAN, "BOOLEAN", Type, "boolean"},
      {TK_IF, "IF", Keyword, "if"},
      {TK_ELSE, "ELSE", Keyword, "else"},
      {TK_WHILE, "WHILE", Keyword, "while"},
      {TK_REPEAT, "REPEAT", Keyword, "repeat"},
      {TK_UNTIL, "UNTIL", Keyword, "until"},
      {TK_BREAK, "BREAK", Keyword, "break"},
      {TK_RETURN, "RETURN", Keyword, "return"},
      {TK_PRINT, "PRINT", Keyword, "print"},
      {TK_INPUT, "INPUT", Keyword, "input"},
      {TK_NEWLINE, "NEWLINE", Keyword, "newline"},
      {TK_TRUE, "TRUE", Constant, "true"},
      {TK_FALSE, "FALSE", Constant, "false"},
      {TK_IDENTIFIER, "IDENTIFIER", Name, "", "a name"},
      {TK_NUMBER, "NUMBER", Number, "", "a number"},
      {TK_TEXT, "TEXT", String, "", "a text in quotes"},
      {TK_LPAREN, "LPAREN", Punctuation, "("},
      {TK_RPAREN, "RPAREN", Punctuation, ")"},
      {TK_LBRACE, "LBRACE", Punctuation, "{"},
      {TK_RBRACE, "RBRACE", Punctuation, "}"},
      {TK_LBRACKET, "LBRACKET", Punctuation, "["},
      {TK_RBRACKET, "RBRACKET", Punctuation, "]"},
      {TK_COMMA, "COMMA", Punctuation, ","},
      {TK_EQUAL, "EQUAL", Operator, "="},
      {TK_PLUS, "PLUS", Operator, "+"},
      {TK_MINUS, "MINUS", Operator, "-"},
      {TK_TIMES, "TIMES", Operator, "*"},
      {TK_DIVIDE, "DIVIDE", Operator, "/"},
      {TK_NOT_EQUAL, "NOT_EQUAL", Operator, "!="},
      {TK_LESS, "LESS", Operator, "<"},
      {TK_LESS_EQUAL, "LESS_EQUAL", Operator, "<="},
      {TK_GREATER, "GREATER", Operator, ">"},
      {TK_GREATER_EQUAL, "GREATER_EQUAL", Operator, ">="},
      {TK_NOT, "NOT", Operator, "not"},
      {TK_AND, "AND", Operator, "and"},
      {TK_OR, "OR", Operator, "or"},
  };
}

}  // namespace

Language language() {
  return {
      .id = "source",
      .edition = "Winter 2019: func, print",
      .summary = "Nested routines, 2-D arrays and multi-level breaks, without semicolons",
      .extension = ".488",
      .lineComment = "//",
      .blockCommentOpen = kCommentOpen,
      .blockCommentClose = kCommentClose,
      .indentAfter = {"{"},
      .outdent = {"}"},
      .notation = syntax::completed({
          .name = "Source",
          .kinds = tokenKinds(),
          .scan = scan,
          .parser = &parser(),
          .phraseNames = {{"declaration", "a declaration"},
                          {"statement", "a statement"},
                          {"expression", "an expression"}},
          .blocks = {{TK_LBRACE, TK_RBRACE}},
          .listHabits = habits,
          .foreignWords = foreignWords(),
          .lineComment = "//",
      }),
      .check = checkProgram,
  };
}

}  // namespace glassbox::source
