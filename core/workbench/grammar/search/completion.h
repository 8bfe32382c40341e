#pragma once

#include <vector>

#include "workbench/grammar/analyse/shortest.h"
#include "workbench/grammar/tables/lr_table.h"

namespace glassbox::workbench::grammar {

/// The items to finish, one after another, that take a parser from `stack` to the start symbol with
/// the fewest terminals. `table` must have no unproductive rules.
std::vector<Item> shortestCompletion(const LrTable& table, const Shortest& shortest,
                                     const std::vector<StateId>& stack);

/// Builds a tree as a bottom-up parser does.
class TreeStack {
 public:
  TreeStack(const Grammar& grammar, const Shortest& shortest)
      : grammar_(grammar), shortest_(shortest) {}

  /// A nonterminal brings its smallest tree.
  void shift(Symbol symbol);
  void reduce(RuleId rule);
  /// Shifts what is after the dot, and reduces.
  void finish(Item item);

  /// If so, the trees are not whole.
  bool isTooLarge() const;
  const Tree& top() const { return trees_.back(); }

 private:
  const Grammar& grammar_;
  const Shortest& shortest_;
  std::vector<Tree> trees_;
  size_t nodeCount_ = 0;
};

}  // namespace glassbox::workbench::grammar
