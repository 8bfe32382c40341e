// A top-down parser comes to a nonterminal once it has read everything to its left. So the shortest
// input that reaches B is a cheapest path through the rules: in S → if E then S B, going from S to
// B costs the shortest sentence of `if E then S`.

#include <algorithm>
#include <map>

#include "base/text.h"
#include "workbench/grammar/tables/conflicts.h"

namespace glassbox::workbench::grammar {
namespace {

/// Each nonterminal is two nodes: in any place, and in a place where the lookahead can follow it.
uint32_t nodeOf(Symbol symbol, bool isFollowed) { return symbol * 2 + (isFollowed ? 1 : 0); }

/// A step's label is the item whose dot is before the nonterminal it leads to.
CheapestPaths pathsToNonterminals(const Analysis& analysis, Symbol lookahead) {
  const Grammar& grammar = analysis.grammar;
  CheapestPaths paths;
  paths.offer(nodeOf(grammar.start(), false), 0, {});
  if (lookahead == kEnd) paths.offer(nodeOf(grammar.start(), true), 0, {});
  while (const std::optional<uint32_t> node = paths.next()) {
    for (const RuleId id : grammar.rulesOf(*node / 2)) {
      const Symbols& right = grammar.rule(id).right;
      std::vector<bool> isFollowed(right.size(), *node % 2 == 1);
      for (size_t i = right.size(); i-- > 1;) {
        isFollowed[i - 1] = analysis.sets.first(right[i]).has(lookahead) ||
                            (analysis.sets.isNullable(right[i]) && isFollowed[i]);
      }
      uint64_t cost = paths.cost(*node);
      for (size_t i = 0; i < right.size(); ++i) {
        const CheapestPaths::Step step{*node, Item::at(id, i).packed()};
        paths.offer(nodeOf(right[i], false), cost, step);
        if (isFollowed[i]) paths.offer(nodeOf(right[i], true), cost, step);
        if (!analysis.shortest.isProductive(right[i])) break;
        cost += analysis.shortest.length(right[i]);
      }
    }
  }
  return paths;
}

std::optional<Symbols> inputReaching(const Analysis& analysis, const CheapestPaths& paths,
                                     uint32_t node) {
  if (!paths.reaches(node)) return std::nullopt;
  Symbols passed;
  for (const CheapestPaths::Step step : paths.pathTo(node)) {
    const Item item = Item::unpack(step.label);
    for (const Symbol symbol : analysis.grammar.rule(item.rule).before(item.dot))
      passed.push_back(symbol);
  }
  return analysis.shortest.sentence(passed);
}

void explainCell(const Analysis& analysis, const Ll1Table::Cell& cell, Conflict& conflict) {
  const Grammar& grammar = analysis.grammar;
  std::vector<std::string> starting;
  std::vector<std::string> vanishing;
  bool hasOperatorRule = false;
  for (const RuleId id : cell.rules) {
    const Symbols& right = grammar.rule(id).right;
    auto& shown = analysis.sets.first(right).has(cell.terminal) ? starting : vanishing;
    if (shown.size() < 4) shown.push_back(grammar.showRule(id));
    hasOperatorRule = hasOperatorRule || (right.size() > 1 && right.front() == conflict.row &&
                                          right.back() == conflict.row);
  }
  const std::string terminal = grammar.showLookahead(cell.terminal);
  const std::string left = grammar.show(conflict.row);
  const bool isFirstFirst = starting.size() > 1 || vanishing.size() > 1;
  conflict.kind = isFirstFirst ? "first/first" : "first/follow";
  std::string& text = conflict.explanation;
  if (!starting.empty()) {
    text = concat(listed(starting, "and"), starting.size() > 1 ? " can each" : " can",
                  " start with ", terminal, ". ");
  }
  if (!vanishing.empty()) {
    text += concat(listed(vanishing, "and"), vanishing.size() > 1 ? " can each" : " can",
                   " be empty, and ", terminal, " can follow ", left, ". ");
  }
  const bool isLeftRecursive = analysis.leftRecursion.holds(conflict.row);
  text += isLeftRecursive ? concat(left, " is left-recursive, so no lookahead can choose.")
                          : "One terminal of lookahead cannot choose.";
  conflict.remedy = isFirstFirst ? "left-factor" : "ll1";
  if (isLeftRecursive) conflict.remedy = hasOperatorRule ? "precedence" : "left-recursion";
}

}  // namespace

std::vector<Conflict> ll1Conflicts(Analysis& analysis, uint32_t most) {
  std::vector<Conflict> conflicts;
  std::map<Symbol, CheapestPaths> pathsByLookahead;
  for (const Symbol nonterminal : analysis.grammar.nonterminals()) {
    for (const Ll1Table::Cell& cell : analysis.ll1().row(nonterminal)) {
      if (cell.rules.size() < 2) continue;
      if (conflicts.size() == most) return conflicts;
      Conflict conflict{.lookahead = cell.terminal, .row = nonterminal};
      for (const RuleId id : cell.rules) conflict.choices.push_back({"predict", Item::at(id, 0)});
      explainCell(analysis, cell, conflict);

      // If the nonterminal can start with the lookahead, any place will do, and any search.
      const bool mustFollow = !analysis.sets.first(nonterminal).has(cell.terminal);
      const Symbol key = mustFollow ? cell.terminal : kEnd;
      const auto [paths, isNew] = pathsByLookahead.try_emplace(key);
      if (isNew) paths->second = pathsToNonterminals(analysis, key);
      conflict.input = inputReaching(analysis, paths->second, nodeOf(nonterminal, mustFollow));
      conflicts.push_back(std::move(conflict));
    }
  }
  return conflicts;
}

}  // namespace glassbox::workbench::grammar
