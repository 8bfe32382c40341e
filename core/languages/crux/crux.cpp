#include "languages/crux/crux.h"

#include "languages/crux/grammar.h"

namespace glassbox::crux {
namespace {

std::vector<syntax::TokenKind> tokenKinds() {
  using enum syntax::TokenClass;
  return {
      {TK_IF, "IF", Keyword, "if"},
      {TK_ELSE, "ELSE", Keyword, "else"},
      {TK_LOOP, "LOOP", Keyword, "loop"},
      {TK_CONTINUE, "CONTINUE", Keyword, "continue"},
      {TK_BREAK, "BREAK", Keyword, "break"},
      {TK_RETURN, "RETURN", Keyword, "return"},
      {TK_TRUE, "TRUE", Constant, "true"},
      {TK_FALSE, "FALSE", Constant, "false"},
      {TK_IDENTIFIER, "IDENTIFIER", Name, "", "a name"},
      {.code = kTypeName,
       .name = "IDENTIFIER",
       .tokenClass = Type,
       .description = "a type",
       .parsedAs = TK_IDENTIFIER},
      {TK_INTEGER, "INTEGER", Number, "", "a number"},
      {TK_OPEN_PAREN, "OPEN_PAREN", Punctuation, "("},
      {TK_CLOSE_PAREN, "CLOSE_PAREN", Punctuation, ")"},
      {TK_OPEN_BRACE, "OPEN_BRACE", Punctuation, "{"},
      {TK_CLOSE_BRACE, "CLOSE_BRACE", Punctuation, "}"},
      {TK_OPEN_BRACKET, "OPEN_BRACKET", Punctuation, "["},
      {TK_CLOSE_BRACKET, "CLOSE_BRACKET", Punctuation, "]"},
      {TK_COMMA, "COMMA", Punctuation, ","},
      {TK_SEMICOLON, "SEMICOLON", Punctuation, ";"},
      {TK_ASSIGN, "ASSIGN", Punctuation, "="},
      {TK_ADD, "ADD", Operator, "+"},
      {TK_SUB, "SUB", Operator, "-"},
      {TK_MUL, "MUL", Operator, "*"},
      {TK_DIV, "DIV", Operator, "/"},
      {TK_AND, "AND", Operator, "&&"},
      {TK_OR, "OR", Operator, "||"},
      {TK_NOT, "NOT", Operator, "!"},
      {TK_GREATER_EQUAL, "GREATER_EQUAL", Operator, ">="},
      {TK_LESSER_EQUAL, "LESSER_EQUAL", Operator, "<="},
      {TK_NOT_EQUAL, "NOT_EQUAL", Operator, "!="},
      {TK_EQUAL, "EQUAL", Operator, "=="},
      {TK_GREATER_THAN, "GREATER_THAN", Operator, ">"},
      {TK_LESS_THAN, "LESS_THAN", Operator, "<"},
  };
}

}  // namespace

Language language() {
  return {
      .id = "crux",
      .edition = "2021, 2024: void main(), loop",
      .summary = "A small C: functions, recursion, global arrays and one kind of loop",
      .extension = ".crx",
      .lineComment = "//",
      .indentAfter = {"{"},
      .outdent = {"}"},
      .reservedNames = {"int", "bool", "void"},
      .notation = syntax::completed({
          .name = "Crux",
          .kinds = tokenKinds(),
          .scan = scan,
          .parser = &parser(),
          .phraseNames = {{"statement", "a statement"}, {"expression0", "an expression"}},
          .blocks = {{TK_OPEN_BRACE, TK_CLOSE_BRACE}},
          .listHabits = habits,
          .foreignWords = foreignWords({}),
          .lineComment = "//",
          .commentWarning = "`//` starts a comment in Crux; `/` divides, and drops the fraction",
          .typeNames = {"int", "bool", "void"},
      }),
      .check = checker({}),
  };
}

Language edition(Edition differences, const Spelling& spelling) {
  differences.foreignWords = foreignWords(spelling);
  Language edition = editionOf(language(), std::move(differences));
  edition.check = checker(spelling);
  edition.respell = [spelling](std::string_view program) { return respelt(program, spelling); };
  return edition;
}

}  // namespace glassbox::crux
