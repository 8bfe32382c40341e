// A state's edges are its shifts and gotos, and its finished items are its reductions. The methods
// differ in when they reduce A → α •: LR(0) on every terminal, SLR(1) on FOLLOW(A), and LALR(1) and
// LR(1) on the item's own lookaheads.

#include "workbench/grammar/tables/lr_table.h"

#include <algorithm>
#include <utility>

namespace glassbox::workbench::grammar {
namespace {

bool hasLowerSymbol(const Action& a, const Action& b) { return a.symbol < b.symbol; }

}  // namespace

std::span<const Action> LrRow::cell(Symbol symbol) const {
  const auto [first, last] =
      std::equal_range(actions.begin(), actions.end(), Action{symbol}, hasLowerSymbol);
  return {actions.data() + (first - actions.begin()), static_cast<size_t>(last - first)};
}

Symbols LrRow::conflicts() const {
  Symbols terminals;
  for (size_t i = 1; i < actions.size(); ++i) {
    const Symbol symbol = actions[i].symbol;
    if (symbol == actions[i - 1].symbol && (terminals.empty() || terminals.back() != symbol))
      terminals.push_back(symbol);
  }
  return terminals;
}

LrTable::LrTable(const Grammar& grammar, const Sets& sets, const std::vector<ItemSet>& itemSets,
                 Lookaheads& lookaheads, Method method, std::vector<LrState> states)
    : grammar_(grammar),
      sets_(sets),
      itemSets_(itemSets),
      lookaheads_(lookaheads),
      method_(method),
      states_(std::move(states)),
      sources_(states_.size()) {
  for (Symbol terminal = 0; terminal < grammar.terminalCount(); ++terminal)
    allTerminals_.add(terminal);
  for (StateId state = 0; state < stateCount(); ++state) {
    for (const StateId target : targets(state)) sources_[target].push_back(state);
    if (!mayConflict(state)) continue;
    const LrRow actions = row(state);
    const Symbols conflicts = actions.conflicts();
    if (!conflicts.empty()) statesWithConflicts_.push_back(state);
    conflictCount_ += conflicts.size();
    TerminalSet settled;
    for (const Action& action : actions.overruled) settled.add(action.symbol);
    settledCount_ += settled.members().size();
  }
}

StateId LrTable::after(StateId state, Symbol symbol) const {
  const std::vector<ItemSet::Edge>& edges = itemSet(state).edges;
  for (size_t i = 0; i < edges.size(); ++i) {
    if (edges[i].symbol == symbol) return targets(state)[i];
  }
  return kNone;
}

Symbol LrTable::symbolInto(StateId state) const {
  const Item item = itemSet(state).items[0];
  return grammar_.rule(item.rule).right[item.dot - 1];
}

const TerminalSet& LrTable::lookaheads(StateId state, uint32_t index) const {
  if (method_ == Method::Lr0) return allTerminals_;
  if (method_ == Method::Slr1)
    return sets_.follow(grammar_.rule(itemSet(state).items[index].rule).left);
  return lookaheads_[lookaheads_.ofItem(states_[state], index)];
}

/// A quick test, which spares most states the making of their rows.
bool LrTable::mayConflict(StateId state) const {
  const ItemSet& set = itemSet(state);
  TerminalSet reducedOn;
  for (const uint32_t index : set.finished) {
    if (reducedOn.overlaps(lookaheads(state, index))) return true;
    reducedOn.addAll(lookaheads(state, index));
  }
  return std::any_of(set.edges.begin(), set.edges.end(),
                     [&](const ItemSet::Edge& edge) { return reducedOn.has(edge.symbol); });
}

LrRow LrTable::row(StateId state) const {
  const ItemSet& set = itemSet(state);
  std::vector<Action> all;
  for (size_t i = 0; i < set.edges.size(); ++i) {
    const Symbol symbol = set.edges[i].symbol;
    const auto kind = grammar_.isTerminal(symbol) ? Action::Kind::Shift : Action::Kind::Goto;
    all.push_back({symbol, kind, targets(state)[i]});
  }
  for (const uint32_t index : set.finished) {
    const RuleId rule = set.items[index].rule;
    for (const Symbol terminal : lookaheads(state, index).members())
      all.push_back({terminal, rule == 0 ? Action::Kind::Accept : Action::Kind::Reduce, rule});
  }
  std::stable_sort(all.begin(), all.end(), hasLowerSymbol);

  LrRow result;
  std::vector<Action> cell;
  for (size_t i = 0; i < all.size(); ++i) {
    cell.push_back(all[i]);
    if (i + 1 < all.size() && all[i + 1].symbol == all[i].symbol) continue;
    settle(cell, result.overruled);
    result.actions.insert(result.actions.end(), cell.begin(), cell.end());
    cell.clear();
  }
  return result;
}

/// Yacc's rule: of a terminal and a rule that both have a precedence, the tighter wins. On a tie,
/// %left reduces, %right shifts, and %nonassoc does neither.
void LrTable::settle(std::vector<Action>& cell, std::vector<Action>& overruled) const {
  if (cell[0].kind != Action::Kind::Shift) return;
  const Precedence terminal = grammar_.precedence(cell[0].symbol);
  const auto overrule = [&](size_t index) {
    overruled.push_back(cell[index]);
    cell.erase(cell.begin() + static_cast<ptrdiff_t>(index));
  };
  for (size_t i = 1; terminal.level != 0 && i < cell.size();) {
    const uint32_t level = grammar_.rule(cell[i].target).precedence.level;
    const auto tiesAs = [&](Associativity associativity) {
      return level == terminal.level && terminal.associativity == associativity;
    };
    if (level == 0 || tiesAs(Associativity::None)) {
      ++i;
    } else if (level < terminal.level || tiesAs(Associativity::Right)) {
      overrule(i);
    } else {
      if (tiesAs(Associativity::Nonassoc)) overrule(i);
      overrule(0);
      return;
    }
  }
}

}  // namespace glassbox::workbench::grammar
