#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "workbench/patterns/pattern.h"
#include "workbench/patterns/subsets.h"

namespace glassbox::workbench {
class Problems;
}

namespace glassbox::workbench::patterns {

struct Thompson;

struct Match {
  uint32_t pattern = 0;
  /// In bytes, and never 0.
  uint32_t length = 0;
};

/// Token patterns as one DFA. The longest match wins, and of equal ones the earliest pattern.
class Lexicon {
 public:
  /// Nothing if the patterns pass a limit, which is then reported at `blame`.
  static std::optional<Lexicon> build(std::span<const Pattern> patterns, Span blame,
                                      Problems& problems);
  /// The same, from the NFA or from the failure to build it.
  static std::optional<Lexicon> build(const std::optional<Thompson>& built, Span blame,
                                      Problems& problems);

  const Subsets& subsets() const { return subsets_; }

  std::optional<Match> longestMatch(std::string_view text, uint32_t offset) const;

  /// Whether some text that is not empty goes to this pattern.
  bool canWin(uint32_t pattern) const { return firstWins_[pattern] != kNone; }
  /// A shortest such text.
  std::optional<std::string> wordFor(uint32_t pattern) const;
  /// The DFA's states after each text that this pattern matches, whoever wins it. Shortest first.
  StateSet statesMatching(uint32_t pattern) const;

  /// A shortest word, perhaps the empty one, that `pattern` matches and `other` does or does not.
  std::optional<std::string> wordIn(uint32_t pattern, uint32_t other, bool otherMatches) const;

 private:
  Lexicon(Subsets subsets, StateSet ends);

  bool matches(int32_t state, uint32_t pattern) const;

  Subsets subsets_;
  /// For each pattern, its accepting state in the NFA, and the first DFA state that it wins.
  StateSet ends_;
  StateSet firstWins_;
};

}  // namespace glassbox::workbench::patterns
