#pragma once

#include <span>
#include <vector>

#include "workbench/grammar/tables/lookaheads.h"

namespace glassbox::workbench::grammar {

enum class Method { Ll1, Lr0, Slr1, Lalr1, Lr1 };

struct Action {
  enum class Kind { Shift, Goto, Accept, Reduce };

  Symbol symbol = 0;
  Kind kind = Kind::Shift;
  /// A state, or for the last two kinds a rule.
  uint32_t target = 0;
};

struct LrRow {
  /// By symbol. In a cell a shift comes first, then the reductions in the order of their rules.
  std::vector<Action> actions;
  /// What precedence removed.
  std::vector<Action> overruled;

  std::span<const Action> cell(Symbol symbol) const;
  /// The terminals with more than one action.
  Symbols conflicts() const;
};

/// The automaton and table of one of the four LR methods. Rows are worked out when asked for.
class LrTable {
 public:
  LrTable(const Grammar& grammar, const Sets& sets, const std::vector<ItemSet>& itemSets,
          Lookaheads& lookaheads, Method method, std::vector<LrState> states);

  const Grammar& grammar() const { return grammar_; }
  Method method() const { return method_; }
  uint32_t stateCount() const { return static_cast<uint32_t>(states_.size()); }
  const ItemSet& itemSet(StateId state) const { return itemSets_[states_[state].core]; }
  /// One for each edge of the item set.
  const std::vector<StateId>& targets(StateId state) const { return states_[state].targets; }
  /// `kNone` if there is no such edge.
  StateId after(StateId state, Symbol symbol) const;
  const std::vector<StateId>& sources(StateId state) const { return sources_[state]; }
  /// The symbol on every edge into a state other than 0.
  Symbol symbolInto(StateId state) const;

  /// The terminals on which the item with this index is reduced, once it is finished.
  const TerminalSet& lookaheads(StateId state, uint32_t index) const;
  LrRow row(StateId state) const;

  const std::vector<StateId>& statesWithConflicts() const { return statesWithConflicts_; }
  uint32_t conflictCount() const { return conflictCount_; }
  /// The cells in which precedence chose.
  uint32_t settledCount() const { return settledCount_; }

 private:
  bool mayConflict(StateId state) const;
  void settle(std::vector<Action>& cell, std::vector<Action>& overruled) const;

  const Grammar& grammar_;
  const Sets& sets_;
  const std::vector<ItemSet>& itemSets_;
  Lookaheads& lookaheads_;
  Method method_;
  std::vector<LrState> states_;
  std::vector<std::vector<StateId>> sources_;
  TerminalSet allTerminals_;
  std::vector<StateId> statesWithConflicts_;
  uint32_t conflictCount_ = 0;
  uint32_t settledCount_ = 0;
};

}  // namespace glassbox::workbench::grammar
