#pragma once

#include <string>
#include <vector>

#include "workbench/grammar/analysis.h"

namespace glassbox::workbench::grammar {

/// Up to `count` different sentences, shortest first.
std::vector<Symbols> shortestSentences(const Analysis& analysis, uint32_t count);
/// Up to `count` different sentences of a size that suits stepping. A seed always gives the same.
std::vector<Symbols> randomSentences(const Analysis& analysis, uint32_t count, uint32_t seed);

struct Comparison {
  /// Whether `sentence` is derived by one grammar only. No shorter sentence is.
  bool differ = false;
  std::vector<std::string> sentence;
  bool isDerivedByFirst = false;
  /// If they do not differ: the length up to which every sentence was compared.
  uint32_t length = 0;
};

/// Terminals are matched by name. No algorithm can decide this for all lengths, so it is bounded.
Comparison compare(const Analysis& first, const Analysis& second);

}  // namespace glassbox::workbench::grammar
