#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace glassbox::workbench::patterns {

/// The automaton that re2c generated from one lexer.re, over characters. State 0 is the start.
/// scripts/scanners/recover.mjs writes these at build time.
struct Recovered {
  struct Rule {
    /// As the lexer has them: `digit+` and `in.integer(TK_NUM)`.
    std::string_view pattern;
    std::string_view action;
  };

  struct Transition {
    uint16_t from = 0;
    uint16_t to = 0;
    /// As `CharSet::ofPairs` takes them.
    std::u32string_view ranges;
  };

  std::string_view language;
  std::span<const Rule> rules;
  /// For each state, the rule that it accepts, or -1.
  std::span<const int16_t> accepts;
  std::span<const Transition> transitions;
};

std::span<const Recovered> recoveredScanners();

}  // namespace glassbox::workbench::patterns
