#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "workbench/patterns/automaton.h"
#include "workbench/patterns/pattern.h"

namespace glassbox::workbench::patterns {

/// The piece of an NFA that one part of a pattern became.
struct Fragment {
  /// "character", "star"…: see `ThompsonStep` in wasm_runtime/workbench/patterns.ts.
  std::string_view rule;
  Span span;
  int32_t start = 0;
  /// Its other states are numbered from `first` to `end`, where it is left.
  int32_t first = 0;
  int32_t end = 0;
};

struct Thompson {
  Automaton nfa;
  /// In the order built, so each comes after its parts.
  std::vector<Fragment> steps;
  /// For each state, the step that gave it its edges; `kNone` if it has none.
  std::vector<int32_t> edgeSteps;
  /// For each pattern, its accepting state.
  StateSet ends;
};

/// One NFA for all the patterns. Nothing if it would have more than `kMostStates`.
std::optional<Thompson> thompson(std::span<const Pattern> patterns);

}  // namespace glassbox::workbench::patterns
