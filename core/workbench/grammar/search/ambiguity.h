#pragma once

#include <array>
#include <string>

#include "workbench/grammar/analysis.h"

namespace glassbox::workbench::grammar {

struct Ambiguity {
  /// "ambiguous", "unambiguous", "settled" or "none-found".
  std::string_view verdict;
  std::string summary;
  /// For "ambiguous": two trees of one sentence, and the node of each that holds the difference.
  std::array<Tree, 2> trees;
  std::array<uint32_t, 2> differAt{};
};

/// No algorithm can decide this for every grammar, so the search is bounded.
Ambiguity findAmbiguity(Analysis& analysis);

}  // namespace glassbox::workbench::grammar
