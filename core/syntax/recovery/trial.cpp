#include "syntax/recovery/trial.h"

#include <algorithm>

namespace glassbox::syntax {

bool Trial::feed(TokenCode code, Span span) {
  const Parser& parser = *notation_->parser;
  const std::vector<Rule>& rules = parser.grammar().rules();
  const TokenCode terminal = notation_->kind(code).terminal();
  Action action = parser.action(top().state, terminal);
  // Most nonterminals are at once part of another, so they are not pushed only to be popped.
  bool isHeldBack = false;
  while (action.kind == Action::Kind::Reduce) {
    const Rule& rule = rules[action.target];
    for (size_t popped = isHeldBack ? 1 : 0; popped < rule.right.size(); ++popped) pop();
    const State next = parser.goTo(top().state, rule.left);
    action = parser.action(next, terminal);
    isHeldBack = action.kind == Action::Kind::Reduce && !rules[action.target].right.empty();
    if (!isHeldBack) push(next, rule.left, {});
  }
  if (action.kind == Action::Kind::Shift) push(action.target, terminal, span);
  return action.kind != Action::Kind::Error;
}

void Trial::restart(SavedStack start) {
  base_ = start;
  unsaved_.clear();
}

SavedStack Trial::saveIn(SavedStacks& saved) {
  for (StackEntry& entry : unsaved_) {
    entry.below = base_;
    base_ = saved.add(entry);
  }
  unsaved_.clear();
  return base_;
}

const StackEntry& Trial::top() const {
  static constexpr StackEntry kBottom;
  if (!unsaved_.empty()) return unsaved_.back();
  return base_ ? (*saved_)[base_] : kBottom;
}

std::vector<StackEntry> Trial::entries() const {
  std::vector<StackEntry> all;
  for (SavedStack id = base_; id; id = (*saved_)[id].below) all.push_back((*saved_)[id]);
  std::reverse(all.begin(), all.end());
  all.insert(all.end(), unsaved_.begin(), unsaved_.end());
  return all;
}

void Trial::push(State state, Symbol symbol, Span span) {
  constexpr uint64_t kHashPrime = 0x100000001B3;
  const StackEntry& below = top();
  unsaved_.push_back({state, symbol, below.depth + 1, span, (below.hash + state + 1) * kHashPrime});
}

void Trial::pop() {
  if (unsaved_.empty()) {
    base_ = (*saved_)[base_].below;
  } else {
    unsaved_.pop_back();
  }
}

}  // namespace glassbox::syntax
