#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "workbench/grammar/rule_set.h"

namespace glassbox::workbench::grammar {

/// Terminals are numbered first, from `kEnd`. The last symbol is the added start, S'.
using Symbol = uint32_t;
using Symbols = std::vector<Symbol>;
/// Rule 0 is the added S' → S.
using RuleId = uint32_t;

/// `$`, the end of the input.
inline constexpr Symbol kEnd = 0;

/// Level 0 is no precedence, and higher levels bind tighter.
struct Precedence {
  uint32_t level = 0;
  Associativity associativity = Associativity::None;
};

struct Rule {
  Symbol left = 0;
  Symbols right;
  Span span;
  Precedence precedence;

  std::span<const Symbol> before(size_t dot) const { return {right.data(), dot}; }
  std::span<const Symbol> from(size_t dot) const {
    return {right.data() + dot, right.size() - dot};
  }
};

/// A rule set, numbered for analysis.
class Grammar {
 public:
  explicit Grammar(const RuleSet& ruleSet);

  uint32_t symbolCount() const { return static_cast<uint32_t>(words_.size()); }
  uint32_t terminalCount() const { return terminalCount_; }
  bool isTerminal(Symbol symbol) const { return symbol < terminalCount_; }
  /// Those that were written, so not S'.
  const Symbols& nonterminals() const { return nonterminals_; }
  Symbol start() const { return rules_[0].right[0]; }
  Symbol addedStart() const { return rules_[0].left; }

  uint32_t ruleCount() const { return static_cast<uint32_t>(rules_.size()); }
  const std::vector<Rule>& rules() const { return rules_; }
  const Rule& rule(RuleId id) const { return rules_[id]; }
  const std::vector<RuleId>& rulesOf(Symbol symbol) const { return rulesOf_[symbol]; }
  /// Takes a rule out of `rulesOf`, and keeps every number as it is.
  void disable(RuleId id);

  const Word& word(Symbol symbol) const { return words_[symbol]; }
  Precedence precedence(Symbol terminal) const { return precedences_[terminal]; }
  /// Between this numbering and the rule set's. A word that no production uses has `kNone`.
  Symbol symbolOf(Name name) const { return symbolOf_[name]; }
  Name nameOf(Symbol symbol) const { return nameOf_[symbol]; }

  /// The word's text, except that a terminal spelt `$` is told from the end of the input.
  std::string text(Symbol symbol) const;
  /// "a B c", or "ε".
  std::string text(std::span<const Symbol> symbols) const;
  /// For messages, in backticks: `E`, and `E → E • + T`.
  std::string show(Symbol symbol) const;
  std::string showRule(RuleId id, uint32_t dot = kNone) const;
  /// Likewise, but "the end of the input" for `$`.
  std::string showLookahead(Symbol terminal) const;
  /// "`A`, `B` and `C`", cut short if there are many.
  std::string showAll(const Symbols& symbols, std::string_view conjunction = "and") const;

 private:
  void number(const RuleSet& ruleSet, Name name);
  void addStartSymbol(const RuleSet& ruleSet);

  std::vector<Word> words_;
  uint32_t terminalCount_ = 0;
  Symbols nonterminals_;
  Symbols symbolOf_;
  Names nameOf_;
  std::vector<Rule> rules_;
  std::vector<std::vector<RuleId>> rulesOf_;
  std::vector<Precedence> precedences_;
};

}  // namespace glassbox::workbench::grammar
