// The LR parser. Its stack holds what it has seen, with a state for each symbol, and the top state
// and the next terminal choose the action. With S → ( S ) | x:
//
//   (        x )      shift
//   ( x      )        reduce S → x
//   ( S      )        shift

#include <algorithm>
#include <map>

#include "workbench/grammar/limits.h"
#include "workbench/grammar/parse/run.h"

namespace glassbox::workbench::grammar {
namespace {

/// The actions that build a tree: a rule for each reduction, and `kNone` for each shift.
std::vector<RuleId> actionsBuilding(const Grammar& grammar, const Tree& tree) {
  const std::vector<uint32_t> parents = parentsIn(grammar, tree);
  std::vector<RuleId> actions;
  uint32_t open = kNone;
  const auto closeUpTo = [&](uint32_t ancestor) {
    for (; open != ancestor; open = parents[open]) actions.push_back(tree[open].rule);
  };
  for (uint32_t node = 0; node < tree.size(); ++node) {
    closeUpTo(parents[node]);
    open = node;
  }
  closeUpTo(kNone);
  actions.push_back(0);
  return actions;
}

class BottomUpParser {
 public:
  BottomUpParser(const LrTable& table, const std::vector<InputToken>& tokens, const Tree* guide)
      : table_(table), grammar_(table.grammar()), tokens_(tokens) {
    if (guide) guide_ = actionsBuilding(grammar_, *guide);
  }

  Run run() {
    std::optional<Run::Outcome> outcome;
    while (!outcome) outcome = step();
    run_.outcome = *outcome;
    const bool isAccepted = outcome == Run::Outcome::Accepted;
    run_.steps.push_back({isAccepted ? Run::Did::Accept : Run::Did::Fail, 0, next_, top_});
    if (isAccepted) collectTree();
    for (Symbol terminal = 0; !isAccepted && terminal < grammar_.terminalCount(); ++terminal) {
      if (wouldTake(terminal)) run_.expected.push_back(terminal);
    }
    return std::move(run_);
  }

 private:
  StateId stateOf(uint32_t entry) const { return entry == kNone ? 0 : run_.entries[entry].state; }

  /// LR(0) has `accept` under every terminal, but only the end of the input may have it.
  std::span<const Action> cellOf(StateId state, Symbol terminal) {
    const auto [row, isNew] = rows_.try_emplace(state);
    if (isNew) {
      row->second = table_.row(state);
      std::erase_if(row->second.actions, [](const Action& action) {
        return action.kind == Action::Kind::Accept && action.symbol != kEnd;
      });
    }
    return row->second.cell(terminal);
  }

  /// More reductions in a row than this are going round a cycle.
  size_t longestRun() const { return (next_ + 10) * 4 + grammar_.ruleCount() * 4; }

  std::optional<Run::Outcome> step() {
    if (run_.steps.size() >= kMostParserSteps) return Run::Outcome::TooLong;
    const std::span<const Action> cell = cellOf(stateOf(top_), tokens_[next_].symbol);
    const auto action = std::find_if(cell.begin(), cell.end(), [&](const Action& each) {
      const RuleId rule = each.kind == Action::Kind::Shift ? kNone : each.target;
      return guide_.empty() || guide_[run_.steps.size()] == rule;
    });
    if (action == cell.end()) return Run::Outcome::Rejected;
    if (cell.size() > 1) {
      if (guide_.empty() && ++choicesSinceShift_ > longestRun()) return Run::Outcome::Endless;
      run_.conflictSteps.push_back(run_.steps.size());
    }
    if (action->kind == Action::Kind::Accept) return Run::Outcome::Accepted;
    if (action->kind == Action::Kind::Shift) {
      shift(action->target);
    } else {
      reduce(action->target);
    }
    return std::nullopt;
  }

  void push(Run::Entry entry) {
    entry.below = top_;
    top_ = static_cast<uint32_t>(run_.entries.size());
    run_.entries.push_back(entry);
  }

  void shift(StateId target) {
    push({.symbol = tokens_[next_].symbol, .state = target, .span = tokens_[next_].span});
    run_.steps.push_back({Run::Did::Shift, 0, next_++, top_});
    topAtShift_ = top_;
    choicesSinceShift_ = 0;
  }

  void reduce(RuleId id) {
    const Rule& rule = grammar_.rule(id);
    Span span = top_ == kNone ? Span() : run_.entries[top_].span->atEnd();
    for (size_t i = 0; i < rule.right.size(); ++i) {
      Run::Entry& child = run_.entries[top_];
      child.parent = static_cast<uint32_t>(run_.entries.size());
      if (!child.span->empty()) span.start = child.span->start;
      top_ = child.below;
    }
    const StateId state = table_.after(stateOf(top_), rule.left);
    push({.symbol = rule.left, .rule = id, .state = state, .span = span});
    run_.steps.push_back({Run::Did::Reduce, id, next_, top_});
  }

  /// An entry's last child was pushed just before it, and the others lie below that one.
  void collectTree() {
    for (std::vector<uint32_t> waiting{top_}; !waiting.empty();) {
      const uint32_t index = waiting.back();
      waiting.pop_back();
      const Run::Entry& entry = run_.entries[index];
      run_.tree.push_back({entry.symbol, entry.rule});
      for (uint32_t child = index - 1; child != kNone && run_.entries[child].parent == index;
           child = run_.entries[child].below)
        waiting.push_back(child);
    }
  }

  /// Tries a terminal on the stack as the last shift left it. The row where the parser stopped
  /// would not do, since a table may reduce before it notices an error.
  bool wouldTake(Symbol terminal) {
    uint32_t kept = topAtShift_;
    std::vector<StateId> pushed;
    const auto top = [&] { return pushed.empty() ? stateOf(kept) : pushed.back(); };
    for (size_t count = 0; count < longestRun(); ++count) {
      const std::span<const Action> cell = cellOf(top(), terminal);
      if (cell.empty() || cell[0].kind != Action::Kind::Reduce) return !cell.empty();
      const Rule& rule = grammar_.rule(cell[0].target);
      for (size_t i = 0; i < rule.right.size(); ++i) {
        if (pushed.empty()) kept = run_.entries[kept].below;
        if (!pushed.empty()) pushed.pop_back();
      }
      pushed.push_back(table_.after(top(), rule.left));
    }
    return false;
  }

  const LrTable& table_;
  const Grammar& grammar_;
  const std::vector<InputToken>& tokens_;
  std::vector<RuleId> guide_;
  std::map<StateId, LrRow> rows_;
  Run run_;
  uint32_t next_ = 0;
  uint32_t top_ = kNone;
  uint32_t topAtShift_ = kNone;
  size_t choicesSinceShift_ = 0;
};

}  // namespace

Run runBottomUp(const LrTable& table, const std::vector<InputToken>& tokens, const Tree* guide) {
  return BottomUpParser(table, tokens, guide).run();
}

}  // namespace glassbox::workbench::grammar
