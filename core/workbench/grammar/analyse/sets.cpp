// Each kind of set is found as on a blackboard: go over the rules in order, add what each one
// shows, and go round again until a round adds nothing. With
//
//   S → A b      A → a | ε
//
// the first round puts `a` in FIRST(A), and `b` in FIRST(S) because A is nullable. The second
// copies `a` to FIRST(S), and the third adds nothing.

#include "workbench/grammar/analyse/sets.h"

#include <algorithm>

namespace glassbox::workbench::grammar {

Sets::Sets(const Grammar& grammar, std::vector<Fact>* log)
    : grammar_(grammar),
      log_(log),
      nullable_(grammar.symbolCount()),
      first_(grammar.symbolCount()),
      follow_(grammar.symbolCount()) {
  for (Symbol terminal = 0; terminal < grammar.terminalCount(); ++terminal)
    first_[terminal].add(terminal);
  follow_[grammar.addedStart()].add(kEnd);

  for (const auto find : {&Sets::findNullable, &Sets::findFirst, &Sets::findFollow}) {
    changed_ = true;
    for (round_ = 0; changed_; ++round_) {
      changed_ = false;
      for (RuleId id = 0; id < grammar.ruleCount(); ++id) (this->*find)(id);
    }
  }
}

/// A → X Y is nullable if X and Y are.
void Sets::findNullable(RuleId id) {
  const Rule& rule = grammar_.rule(id);
  if (nullable_[rule.left] || !areNullable(rule.right)) return;
  nullable_[rule.left] = true;
  note({.set = SetName::Nullable, .symbol = rule.left, .rule = id});
}

/// A → X Y starts with what X starts with, and if X is nullable, with what Y does.
void Sets::findFirst(RuleId id) {
  const Rule& rule = grammar_.rule(id);
  for (uint32_t i = 0; i < rule.right.size(); ++i) {
    addTo(first_[rule.left], first_[rule.right[i]],
          {.set = SetName::First, .symbol = rule.left, .rule = id, .position = i});
    if (!nullable_[rule.right[i]]) break;
  }
}

/// In A → X Y, X is followed by what Y starts with, and if Y is nullable, by what follows A.
void Sets::findFollow(RuleId id) {
  const Rule& rule = grammar_.rule(id);
  for (uint32_t i = 0; i < rule.right.size(); ++i) {
    const Symbol symbol = rule.right[i];
    if (grammar_.isTerminal(symbol)) continue;
    Fact reason{.set = SetName::Follow, .symbol = symbol, .rule = id};
    bool canEndRule = true;
    for (uint32_t next = i + 1; canEndRule && next < rule.right.size(); ++next) {
      reason.position = next;
      addTo(follow_[symbol], first_[rule.right[next]], reason);
      // If the symbol comes again, the rest is seen to there.
      canEndRule = nullable_[rule.right[next]] && rule.right[next] != symbol;
    }
    reason.position = kNone;
    if (canEndRule) addTo(follow_[symbol], follow_[rule.left], reason);
  }
}

void Sets::addTo(TerminalSet& set, const TerminalSet& members, Fact reason) {
  set.addAll(members, [&](Symbol terminal) {
    reason.terminal = terminal;
    note(reason);
  });
}

void Sets::note(Fact fact) {
  changed_ = true;
  fact.round = round_;
  if (log_ && fact.symbol != grammar_.addedStart()) log_->push_back(fact);
}

bool Sets::areNullable(std::span<const Symbol> symbols) const {
  return std::all_of(symbols.begin(), symbols.end(), [&](Symbol each) { return nullable_[each]; });
}

TerminalSet Sets::first(std::span<const Symbol> symbols) const {
  TerminalSet result;
  for (const Symbol symbol : symbols) {
    result.addAll(first_[symbol]);
    if (!nullable_[symbol]) break;
  }
  return result;
}

}  // namespace glassbox::workbench::grammar
