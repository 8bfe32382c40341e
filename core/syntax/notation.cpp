#include "syntax/notation.h"

#include <algorithm>

#include "base/text.h"
#include "syntax/lexer.h"

namespace glassbox::syntax {

std::string Notation::describe(TokenCode code) const {
  const TokenKind& described = kind(code);
  return described.spelling.empty() ? std::string(described.description)
                                    : quoted(described.spelling);
}

const std::vector<Habit>& Notation::habits() const {
  if (!listedHabits) {
    listedHabits = listHabits();
    for (Habit& habit : *listedHabits) fill(habit, {"$language", std::string(name)});
  }
  return *listedHabits;
}

bool Notation::opensBlock(TokenCode code) const {
  return std::any_of(blocks.begin(), blocks.end(),
                     [&](const BlockMarks& b) { return b.open == code; });
}

bool Notation::closesBlock(TokenCode code) const {
  return std::any_of(blocks.begin(), blocks.end(),
                     [&](const BlockMarks& b) { return b.close == code; });
}

bool Notation::startsStatement(TokenCode code) const {
  const Grammar& grammar = parser->grammar();
  return grammar.first(grammar.symbolNamed("statement"))[code];
}

std::optional<TokenCode> Notation::codeOf(std::string_view text) const {
  const Source source{std::string(text)};
  Diagnostics problems;
  const Token token = Scanner(source, problems).next(*this);
  if (token.span.size() != text.size() || problems.hasErrors()) return std::nullopt;
  return token.code;
}

Notation completed(Notation notation) {
  std::vector<TokenKind>& kinds = notation.kinds;
  const auto addUnlessNamed = [&](const TokenKind& common) {
    const auto isSame = [&](const TokenKind& kind) { return kind.code == common.code; };
    if (std::none_of(kinds.begin(), kinds.end(), isSame)) kinds.push_back(common);
  };
  addUnlessNamed({kComment, "COMMENT", TokenClass::Comment, "", "a comment"});
  addUnlessNamed({kInvalid, "ERROR", TokenClass::Invalid, "", "a stray character"});
  addUnlessNamed({kEndOfFile, "EOF", TokenClass::Punctuation, "", "the end of the file"});

  for (size_t index = 0; index < kinds.size(); ++index) {
    notation.kindIndexes[kinds[index].code] = static_cast<uint8_t>(index);
  }
  return notation;
}

}  // namespace glassbox::syntax
