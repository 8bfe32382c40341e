#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/span.h"

namespace glassbox::workbench::grammar {

/// Stands for no name, symbol, rule or state. As a signed number it is -1.
inline constexpr uint32_t kNone = UINT32_MAX;

/// An index into `RuleSet::words`.
using Name = uint32_t;
using Names = std::vector<Name>;

/// A terminal or nonterminal, and how its author writes it.
struct Word {
  /// Without quotes or angle brackets.
  std::string text;
  bool isNonterminal = false;
  /// A nonterminal that stands for a piece of EBNF.
  bool isHelper = false;
  bool isAngled = false;
  /// The quotation mark around a terminal, or 0.
  char quote = 0;
  /// A nonterminal's first definition, or a terminal's first use.
  Span place;
};

struct Production {
  Name left = 0;
  Names right;
  Span span;
  /// The terminal after `%prec`.
  Name precedence = kNone;
};

enum class Associativity { Left, Right, Nonassoc, None };

struct PrecedenceLevel {
  Associativity associativity = Associativity::Left;
  Names operators;
};

/// `NUM = /[0-9]+/`, or with no terminal, `%skip /#.*/`.
struct TokenPattern {
  Name terminal = kNone;
  /// What is between the slashes.
  Span span;
};

/// Plain BNF, in the order written. The reader makes one, and a rewrite makes another.
struct RuleSet {
  std::vector<Word> words;
  std::vector<Production> productions;
  Name start = 0;
  /// Loosest first.
  std::vector<PrecedenceLevel> levels;
  std::vector<TokenPattern> patterns;
};

}  // namespace glassbox::workbench::grammar
