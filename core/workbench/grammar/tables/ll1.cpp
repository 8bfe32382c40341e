#include "workbench/grammar/tables/ll1.h"

namespace glassbox::workbench::grammar {

Ll1Table::Ll1Table(const Grammar& grammar, const Sets& sets) : grammar_(grammar) {
  for (const Rule& rule : grammar.rules()) {
    TerminalSet& terminals = takenOn_.emplace_back(sets.first(rule.right));
    if (sets.areNullable(rule.right)) terminals.addAll(sets.follow(rule.left));
  }
  for (const Symbol nonterminal : grammar.nonterminals()) {
    TerminalSet filled;
    TerminalSet filledTwice;
    for (const RuleId id : grammar.rulesOf(nonterminal)) {
      filledTwice.addAll(filled.sharedWith(takenOn_[id]), [&](Symbol) { ++conflictCount_; });
      filled.addAll(takenOn_[id]);
    }
  }
}

std::vector<RuleId> Ll1Table::rulesFor(Symbol nonterminal, Symbol terminal) const {
  std::vector<RuleId> rules;
  for (const RuleId id : grammar_.rulesOf(nonterminal)) {
    if (takenOn_[id].has(terminal)) rules.push_back(id);
  }
  return rules;
}

std::vector<Ll1Table::Cell> Ll1Table::row(Symbol nonterminal) const {
  TerminalSet filled;
  for (const RuleId id : grammar_.rulesOf(nonterminal)) filled.addAll(takenOn_[id]);
  std::vector<Cell> cells;
  for (const Symbol terminal : filled.members())
    cells.push_back({terminal, rulesFor(nonterminal, terminal)});
  return cells;
}

}  // namespace glassbox::workbench::grammar
