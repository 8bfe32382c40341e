// A fact is logged when it is first found, with the rule that showed it. What it rests on was found
// earlier, so following the log backwards never goes round in a circle.

#include "workbench/grammar/analyse/reasons.h"

#include "base/text.h"

namespace glassbox::workbench::grammar {

Reasons::Reasons(const Grammar& grammar) : grammar_(grammar), factsAbout_(grammar.symbolCount()) {
  const Sets sets(grammar, &facts_);
  for (uint32_t i = 0; i < facts_.size(); ++i) factsAbout_[facts_[i].symbol].push_back(i);
}

std::vector<Fact> Reasons::chain(SetName set, Symbol symbol, Symbol terminal) const {
  std::vector<Fact> found;
  std::vector<bool> isTold(facts_.size());
  std::vector<Fact> wanted{{.set = set, .symbol = symbol, .terminal = terminal}};
  for (size_t next = 0; next < wanted.size(); ++next) {
    const Fact claim = wanted[next];
    for (const uint32_t index : factsAbout_[claim.symbol]) {
      const Fact& fact = facts_[index];
      if (fact.set != claim.set || fact.terminal != claim.terminal || isTold[index]) continue;
      isTold[index] = true;
      found.push_back(fact);
      for (const Fact& premise : premisesOf(fact)) wanted.push_back(premise);
    }
  }
  return found;
}

/// Only their sets, symbols and terminals are filled in.
std::vector<Fact> Reasons::premisesOf(const Fact& fact) const {
  const Rule& rule = grammar_.rule(fact.rule);
  if (fact.position != kNone)
    return {
        {.set = SetName::First, .symbol = rule.right[fact.position], .terminal = fact.terminal}};
  if (fact.set == SetName::Follow)
    return {{.set = SetName::Follow, .symbol = rule.left, .terminal = fact.terminal}};
  std::vector<Fact> premises;
  for (const Symbol symbol : rule.right)
    premises.push_back({.set = SetName::Nullable, .symbol = symbol});
  return premises;
}

std::string Reasons::explain(const Fact& fact) const {
  if (fact.set == SetName::First) return explainFirst(fact);
  if (fact.set == SetName::Follow) return explainFollow(fact);
  if (grammar_.rule(fact.rule).right.empty())
    return concat("There is a rule ", grammar_.showRule(fact.rule), ".");
  return concat("Everything on the right of ", grammar_.showRule(fact.rule), " is nullable.");
}

std::string Reasons::explainFirst(const Fact& fact) const {
  const Rule& rule = grammar_.rule(fact.rule);
  const Symbol source = rule.right[fact.position];
  std::string text = concat(grammar_.show(source), fact.position == 0 ? " starts " : " can start ",
                            grammar_.showRule(fact.rule));
  if (fact.position > 0)
    text += concat(", as ", quoted(grammar_.text(rule.before(fact.position))), " is nullable");
  if (grammar_.isTerminal(source)) return text + ".";
  return concat(text, ", and ", grammar_.show(fact.terminal), " is in FIRST(",
                grammar_.show(source), ").");
}

std::string Reasons::explainFollow(const Fact& fact) const {
  const Rule& rule = grammar_.rule(fact.rule);
  const std::string symbol = grammar_.show(fact.symbol);
  const std::string terminal = grammar_.show(fact.terminal);
  const std::string shownRule = grammar_.showRule(fact.rule);
  if (fact.rule == 0)
    return concat(symbol, " is the start symbol, so the end of the input follows it.");

  const size_t end = fact.position == kNone ? rule.right.size() : fact.position;
  size_t after = end;
  while (rule.right[after - 1] != fact.symbol) --after;
  const std::span<const Symbol> between = rule.from(after).first(end - after);
  const std::string skipped =
      between.empty() ? "" : concat(", as ", quoted(grammar_.text(between)), " is nullable");

  if (fact.position == kNone) {
    return concat(symbol, between.empty() ? " ends " : " can end ", shownRule, skipped, ", and ",
                  terminal, " is in FOLLOW(", grammar_.show(rule.left), ").");
  }
  const Symbol source = rule.right[fact.position];
  const std::string text =
      concat(grammar_.show(source), between.empty() ? " comes after " : " can come after ", symbol,
             " in ", shownRule, skipped);
  if (grammar_.isTerminal(source)) return text + ".";
  return concat(text, ", and ", terminal, " is in FIRST(", grammar_.show(source), ").");
}

}  // namespace glassbox::workbench::grammar
