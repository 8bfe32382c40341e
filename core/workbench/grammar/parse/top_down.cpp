// The LL(1) parser. Its stack holds what it still expects. A terminal on top must match the input,
// and a nonterminal is replaced by the rule in its table cell. With S → ( S ) | x:
//
//   S        ( x )      predict S → ( S )
//   ( S )    ( x )      match
//   S )      x )        predict S → x

#include "workbench/grammar/limits.h"
#include "workbench/grammar/parse/run.h"

namespace glassbox::workbench::grammar {
namespace {

class TopDownParser {
 public:
  TopDownParser(Analysis& analysis, const std::vector<InputToken>& tokens, const Tree* guide)
      : analysis_(analysis), grammar_(analysis.grammar), tokens_(tokens), guide_(guide) {}

  Run run() {
    run_.entries.push_back({.symbol = grammar_.start()});
    std::optional<Run::Outcome> outcome;
    while (!outcome) outcome = step();
    run_.outcome = *outcome;
    const bool isAccepted = outcome == Run::Outcome::Accepted;
    run_.steps.push_back({isAccepted ? Run::Did::Accept : Run::Did::Fail, 0, next_, top_});
    if (!isAccepted) findExpected();
    widenSpans();
    return std::move(run_);
  }

 private:
  std::optional<Run::Outcome> step() {
    const InputToken token = tokens_[next_];
    if (top_ == kNone)
      return token.symbol == kEnd ? Run::Outcome::Accepted : Run::Outcome::Rejected;
    if (run_.steps.size() + run_.entries.size() / 2 >= kMostParserSteps)
      return Run::Outcome::TooLong;
    const Symbol wanted = run_.entries[top_].symbol;
    if (wanted == token.symbol) {
      match();
      return std::nullopt;
    }
    const std::vector<RuleId> rules = analysis_.ll1().rulesFor(wanted, token.symbol);
    if (rules.empty()) return Run::Outcome::Rejected;
    if (!guide_ && isPredictedAgain(wanted)) return Run::Outcome::Endless;
    if (rules.size() > 1) run_.conflictSteps.push_back(run_.steps.size());
    predict(guide_ ? (*guide_)[run_.tree.size()].rule : rules[0]);
    return std::nullopt;
  }

  void match() {
    Run::Entry& entry = run_.entries[top_];
    entry.span = tokens_[next_].span;
    run_.tree.push_back({entry.symbol});
    topAtMatch_ = top_ = entry.below;
    run_.steps.push_back({Run::Did::Shift, 0, next_++, top_});
  }

  void predict(RuleId id) {
    const uint32_t parent = top_;
    const Symbols& right = grammar_.rule(id).right;
    run_.entries[parent].span = tokens_[next_].span.atStart();
    run_.tree.push_back({run_.entries[parent].symbol, id});
    const uint32_t under = run_.entries[parent].below;
    const auto first = static_cast<uint32_t>(run_.entries.size());
    for (uint32_t i = 0; i < right.size(); ++i) {
      run_.entries.push_back({.symbol = right[i],
                              .below = i + 1 < right.size() ? first + i + 1 : under,
                              .parent = parent,
                              .born = static_cast<uint32_t>(run_.steps.size() + 1)});
    }
    top_ = right.empty() ? under : first;
    run_.steps.push_back({Run::Did::Reduce, id, next_, top_});
  }

  /// Left recursion: the symbol is inside itself, and nothing has been read in between.
  bool isPredictedAgain(Symbol symbol) const {
    const uint32_t here = tokens_[next_].span.start;
    for (uint32_t up = run_.entries[top_].parent; up != kNone; up = run_.entries[up].parent) {
      if (run_.entries[up].span->start != here) return false;
      if (run_.entries[up].symbol == symbol) return true;
    }
    return false;
  }

  /// From the stack as the last match left it, since predictions of ε may have lost some.
  void findExpected() {
    Symbols stack;
    for (uint32_t entry = topAtMatch_; entry != kNone; entry = run_.entries[entry].below)
      stack.push_back(run_.entries[entry].symbol);
    stack.push_back(kEnd);
    run_.expected = analysis_.sets.first(stack).members();
  }

  void widenSpans() {
    for (size_t index = run_.entries.size(); index-- > 1;) {
      const Run::Entry& entry = run_.entries[index];
      std::optional<Span>& outer = run_.entries[entry.parent].span;
      if (entry.span && !entry.span->empty()) outer = cover(*outer, *entry.span);
    }
  }

  Analysis& analysis_;
  const Grammar& grammar_;
  const std::vector<InputToken>& tokens_;
  const Tree* guide_;
  Run run_;
  uint32_t next_ = 0;
  uint32_t top_ = 0;
  uint32_t topAtMatch_ = 0;
};

}  // namespace

Run runTopDown(Analysis& analysis, const std::vector<InputToken>& tokens, const Tree* guide) {
  return TopDownParser(analysis, tokens, guide).run();
}

}  // namespace glassbox::workbench::grammar
