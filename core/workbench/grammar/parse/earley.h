#pragma once

#include <optional>
#include <vector>

#include "workbench/grammar/analysis.h"
#include "workbench/grammar/parse/tokeniser.h"

namespace glassbox::workbench::grammar {

struct Derivable {
  /// One of the sentence's trees, if it has any.
  std::optional<Tree> tree;
  /// Otherwise, the first token that no sentence has there, and those that one could have.
  uint32_t failsAt = 0;
  Symbols expected;
};

/// Parses by the rules alone, whatever their conflicts. Nothing if it takes too many steps.
std::optional<Derivable> parseByEarley(const Analysis& analysis,
                                       const std::vector<InputToken>& tokens);

}  // namespace glassbox::workbench::grammar
