#pragma once

#include <vector>

#include "workbench/grammar/analyse/sets.h"

namespace glassbox::workbench::grammar {

/// Which rule a top-down parser takes for a nonterminal, given the next terminal. A → α is taken
/// on FIRST(α), and if α is nullable, on FOLLOW(A) too. So with A → a | ε and S → A b, row A has
/// the first rule under `a` and the second under `b`.
class Ll1Table {
 public:
  /// More than one rule is a conflict.
  struct Cell {
    Symbol terminal = 0;
    std::vector<RuleId> rules;
  };

  Ll1Table(const Grammar& grammar, const Sets& sets);

  /// In the order written.
  std::vector<RuleId> rulesFor(Symbol nonterminal, Symbol terminal) const;
  /// The cells that are not empty.
  std::vector<Cell> row(Symbol nonterminal) const;
  uint32_t conflictCount() const { return conflictCount_; }

 private:
  const Grammar& grammar_;
  /// For each rule, the terminals on which it is taken.
  std::vector<TerminalSet> takenOn_;
  uint32_t conflictCount_ = 0;
};

}  // namespace glassbox::workbench::grammar
