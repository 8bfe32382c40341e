#include "languages/simple/simple.h"

#include "languages/simple/grammar.h"

namespace glassbox::simple {
namespace {

std::vector<syntax::TokenKind> tokenKinds() {
  using enum syntax::TokenClass;
  return {
      {TK_BEGIN, "BeginSym", Keyword, "begin"},
      {TK_END, "EndSym", Keyword, "end"},
      {TK_READ, "ReadSym", Keyword, "read"},
      {TK_WRITE, "WriteSym", Keyword, "write"},
      {TK_ID, "Id", Name, "", "a name"},
      {TK_INT_LITERAL, "IntLiteral", Number, "", "a number"},
      {TK_LPAREN, "LParen", Punctuation, "("},
      {TK_RPAREN, "RParen", Punctuation, ")"},
      {TK_SEMICOLON, "SemiColon", Punctuation, ";"},
      {TK_COMMA, "Comma", Punctuation, ","},
      {TK_ASSIGN, "AssignOp", Operator, ":="},
      {TK_PLUS, "PlusOp", Operator, "+"},
      {TK_MINUS, "MinusOp", Operator, "-"},
      {syntax::kComment, "Comment", Comment, "", "a comment"},
      {syntax::kInvalid, "LexicalError", Invalid, "", "a stray character"},
  };
}

}  // namespace

Language language() {
  return {
      .id = "simple",
      .edition = "English: begin … end",
      .summary = "Read, add, subtract and write integers: the smallest whole compiler",
      .extension = ".simple",
      .lineComment = "--",
      .indentAfter = {"begin", "BEGIN"},
      .outdent = {"end", "END"},
      .notation = syntax::completed({
          .name = "Simple",
          .kinds = tokenKinds(),
          .scan = scan,
          .parser = &parser(),
          .phraseNames = {{"statement", "a statement"}, {"expression", "an expression"}},
          .blocks = {{TK_BEGIN, TK_END}},
          .listHabits = habits,
          .lineComment = "--",
          .commentWarning = "`--` starts a comment in Simple, even between two operands",
      }),
      .check = checkProgram,
  };
}

}  // namespace glassbox::simple
