#include "languages/src3/src3.h"

#include "languages/src3/grammar.h"

namespace glassbox::src3 {
namespace {

std::vector<syntax::TokenKind> tokenKinds() {
  using enum syntax::TokenClass;
  return {
      {TK_VAR, "VAR", Keyword, "var"},
      {TK_INT, "INT", Type, "int"},
      {TK_REAL, "REAL", Type, "real"},
      {TK_STRING, "STRING", Type, "string"},
      {TK_BOOL, "BOOL", Type, "bool"},
      {TK_ARRAY, "ARRAY", Type, "array"},
      {TK_OF, "OF", Keyword, "of"},
      {TK_BEGIN, "BEGIN", Keyword, "begin"},
      {TK_END, "END", Keyword, "end"},
      {TK_READ, "READ", Keyword, "read"},
      {TK_WRITE, "WRITE", Keyword, "write"},
      {TK_WRITELN, "WRITELN", Keyword, "writeln"},
      {TK_IF, "IF", Keyword, "if"},
      {TK_THEN, "THEN", Keyword, "then"},
      {TK_ELSE, "ELSE", Keyword, "else"},
      {TK_WHILE, "WHILE", Keyword, "while"},
      {TK_DO, "DO", Keyword, "do"},
      {TK_RETURN, "RETURN", Keyword, "return"},
      {TK_ID, "ID", Name, "", "a name"},
      {TK_INT_LITERAL, "INT_LITERAL", Number, "", "an integer"},
      {TK_REAL_LITERAL, "REAL_LITERAL", Number, "", "a real number"},
      {TK_STRING_LITERAL, "STRING_LITERAL", String, "", "a string"},
      {TK_LPAREN, "LPAREN", Punctuation, "("},
      {TK_RPAREN, "RPAREN", Punctuation, ")"},
      {TK_LBRACKET, "LBRACKET", Punctuation, "["},
      {TK_RBRACKET, "RBRACKET", Punctuation, "]"},
      {TK_SEMICOLON, "SEMICOLON", Punctuation, ";"},
      {TK_COMMA, "COMMA", Punctuation, ","},
      {TK_COLON, "COLON", Punctuation, ":"},
      {TK_RANGE, "RANGE", Punctuation, ".."},
      {TK_DOT, "DOT", Punctuation, "."},
      {TK_ASSIGN, "ASSIGN", Operator, ":="},
      {TK_PLUS, "PLUS", Operator, "+"},
      {TK_MINUS, "MINUS", Operator, "-"},
      {TK_TIMES, "TIMES", Operator, "*"},
      {TK_DIVIDE, "DIVIDE", Operator, "/"},
      {TK_MOD, "MOD", Operator, "%"},
      {TK_EQUAL, "EQUAL", Operator, "="},
      {TK_NOT_EQUAL, "NOT_EQUAL", Operator, "<>"},
      {TK_LESS, "LESS", Operator, "<"},
      {TK_LESS_EQUAL, "LESS_EQUAL", Operator, "<="},
      {TK_GREATER, "GREATER", Operator, ">"},
      {TK_GREATER_EQUAL, "GREATER_EQUAL", Operator, ">="},
      {TK_AND, "AND", Operator, "&&"},
      {TK_OR, "OR", Operator, "||"},
      {TK_NOT, "NOT", Operator, "!"},
  };
}

}  // namespace

Language language() {
  return {
      .id = "src3",
      .summary = "A Pascal: reals, strings, arrays of any rank and reference parameters",
      .extension = ".src3",
      .blockCommentOpen = kCommentOpen,
      .blockCommentClose = kCommentClose,
      .indentAfter = {"begin", "then", "else", "do"},
      .outdent = {"end", "else"},
      .notation = syntax::completed({
          .name = "SRC3",
          .kinds = tokenKinds(),
          .scan = scan,
          .parser = &parser(),
          .phraseNames = {{"statement", "a statement"},
                          {"expression", "an expression"},
                          {"type", "a type"}},
          .blocks = {{TK_BEGIN, TK_END},
                     {TK_THEN, TK_END, {TK_IF, TK_SEMICOLON}},
                     {TK_DO, TK_END, {TK_WHILE, TK_SEMICOLON}}},
          .listHabits = habits,
          .foreignWords = foreignWords(),
      }),
      .check = checkProgram,
  };
}

}  // namespace glassbox::src3
