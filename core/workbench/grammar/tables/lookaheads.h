#pragma once

#include <optional>
#include <span>
#include <vector>

#include "workbench/grammar/analyse/list_table.h"
#include "workbench/grammar/analyse/sets.h"
#include "workbench/grammar/tables/lr0.h"

namespace glassbox::workbench::grammar {

/// A state of any LR automaton: an item set, and for LALR(1) and LR(1), what may follow its items.
struct LrState {
  /// The number of the item set.
  StateId core = 0;
  /// One for each item of the kernel.
  std::vector<SetPool::Id> lookaheads;
  /// One for each edge of the item set.
  std::vector<StateId> targets;
};

/// Adds lookaheads to the LR(0) automaton.
class Lookaheads {
 public:
  Lookaheads(const Grammar& grammar, const Sets& sets, const std::vector<ItemSet>& itemSets);

  /// The LR(0) states, with empty lookaheads.
  std::vector<LrState> plainStates() const;
  std::vector<LrState> lalrStates();
  /// Nothing past the limit on states.
  std::optional<std::vector<LrState>> canonicalStates();

  /// The lookaheads of any item of a state, by its index in the item set.
  SetPool::Id ofItem(const LrState& state, uint32_t index);
  const TerminalSet& operator[](SetPool::Id id) const { return pool_[id]; }

 private:
  /// Where the closure's items for one nonterminal get their lookaheads.
  struct Source {
    /// Terminals that follow the nonterminal within the state's items.
    SetPool::Id own = SetPool::kEmpty;
    /// Indexes of the kernel items whose lookaheads are handed down, as a set and as a list.
    SetPool::Id inherited = SetPool::kEmpty;
    std::vector<uint32_t> kernelItems;
  };
  struct Flow {
    std::vector<Source> sources;
    /// For each item of the closure, an index into `sources`.
    std::vector<uint32_t> sourceOfItem;
  };
  /// What a rule has after one of its symbols.
  struct Rest {
    SetPool::Id first = SetPool::kEmpty;
    bool isNullable = true;
  };

  const Flow& flowIn(StateId core);
  Flow findFlow(const ItemSet& set);
  SetPool::Id only(uint32_t member);
  std::vector<SetPool::Id> ofAllItems(const LrState& state);

  const Grammar& grammar_;
  const std::vector<ItemSet>& itemSets_;
  SetPool pool_;
  /// By rule and position.
  std::vector<std::vector<Rest>> rests_;
  std::vector<std::optional<Flow>> flows_;
};

}  // namespace glassbox::workbench::grammar
