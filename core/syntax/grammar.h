#pragma once

#include <bitset>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "syntax/token.h"

namespace glassbox::syntax {

/// Lemon's number for a terminal (its `TokenCode`) or, after the terminals, for a nonterminal.
using Symbol = uint16_t;
using TerminalSet = std::bitset<256>;

struct Rule {
  Symbol left = 0;
  std::vector<Symbol> right;
};

/// A language's rules, read back from the names that lemon keeps for tracing.
class Grammar {
 public:
  /// Each of `ruleTexts` reads "left ::= right right…". They must outlive the grammar.
  Grammar(std::span<const char* const> symbolNames, std::span<const char* const> ruleTexts,
          Symbol terminalCount);

  const std::vector<std::string_view>& names() const { return names_; }
  const std::vector<Rule>& rules() const { return analysis().rules; }
  Symbol terminalCount() const { return terminalCount_; }
  bool isTerminal(Symbol symbol) const { return symbol < terminalCount_; }

  Symbol symbolNamed(std::string_view name) const;
  /// Every grammar starts from `program`.
  Symbol start() const { return symbolNamed("program"); }

  /// The terminals that `symbol` can begin with.
  const TerminalSet& first(Symbol symbol) const { return analysis().first[symbol]; }
  /// The fewest tokens that make up `symbols`.
  std::vector<TokenCode> shortestText(std::span<const Symbol> symbols) const;

 private:
  struct Analysis {
    std::vector<Rule> rules;
    std::vector<TerminalSet> first;
    std::vector<std::vector<TokenCode>> shortest;
  };

  /// Made on first use: every edition has a grammar from the start, and most are never used.
  const Analysis& analysis() const;
  std::vector<Rule> readRules() const;
  std::vector<std::vector<TokenCode>> findShortestTexts(const std::vector<Rule>& rules) const;
  std::vector<TerminalSet> findFirstSets(const Analysis& known) const;

  std::vector<std::string_view> names_;
  std::span<const char* const> ruleTexts_;
  Symbol terminalCount_;
  mutable std::optional<Analysis> analysis_;
};

}  // namespace glassbox::syntax
