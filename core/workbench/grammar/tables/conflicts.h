#pragma once

#include <optional>
#include <string>
#include <vector>

#include "workbench/grammar/analyse/cheapest_paths.h"
#include "workbench/grammar/analysis.h"

namespace glassbox::workbench::grammar {

/// A table cell with more than one action.
struct Conflict {
  struct Choice {
    /// "predict", "shift", "reduce" or "accept".
    std::string_view action;
    Item item;
  };

  /// "first/first", "first/follow", "shift/reduce" or "reduce/reduce".
  std::string_view kind;
  Symbol lookahead = 0;
  /// A nonterminal for LL(1), and a state for the others.
  uint32_t row = 0;
  std::vector<Choice> choices;
  /// The fewest terminals to read before meeting the conflict, and symbols that derive them.
  std::optional<Symbols> input;
  Symbols stack;
  std::string explanation;
  /// The name of a rewrite that may help, or empty.
  std::string_view remedy;
};

/// The first `most`, in the order of the table.
std::vector<Conflict> ll1Conflicts(Analysis& analysis, uint32_t most);
std::vector<Conflict> lrConflicts(const Analysis& analysis, const LrTable& table, uint32_t most);

/// The way to each state that reads the fewest terminals. A step's label is its symbol.
CheapestPaths routesThrough(const LrTable& table, const Shortest& shortest);

}  // namespace glassbox::workbench::grammar
