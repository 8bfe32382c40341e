#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/source.h"
#include "syntax/notation.h"

namespace glassbox::syntax {

/// What the rest of a program shows about one word or mark. Recovery runs before any name is
/// declared, so this is all that it knows of names.
struct WordUse {
  uint32_t count = 0;
  /// How often it is the first token of its line, or follows a `;`.
  uint32_t leading = 0;
  /// Somewhere, `(` follows it.
  bool isCalled = false;
  /// Somewhere it is assigned, or follows a word that declares it.
  bool isOwnName = false;

  /// Nothing suggests that the program has a variable of this name.
  bool isUnknown() const { return !isOwnName && (count == 1 || leading == count); }
};

class WordUses {
 public:
  WordUses(const Notation& notation, const Source& source, const std::vector<Token>& tokens);

  WordUse of(std::string_view text) const;

 private:
  std::unordered_map<std::string_view, WordUse> uses_;
};

/// Whether a person would read the text as one word: `total`, `año`, `_sum2`, `#Point`.
bool isWord(std::string_view text);
bool isInCapitals(std::string_view text);
std::string inSmallLetters(std::string_view text);

/// Where the lexer cut a word into pieces, as BITS does `Total1`, this makes it one invalid token.
std::vector<Token> withBrokenWordsJoined(const Notation& notation, const Source& source,
                                         const std::vector<Token>& tokens);

}  // namespace glassbox::syntax
