#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "workbench/grammar/rewrite/draft.h"

/// The rewrites. Each keeps the language, and tells what it did in the draft's `steps`.
namespace glassbox::workbench::grammar {

/// The start symbol must be productive.
void removeLeftRecursion(Draft& draft);

/// Factors common prefixes, through nonterminals too where that comes to an end.
void factorPrefixes(Draft& draft);
/// Also moves what follows a nonterminal into it, where its end cannot be told: with A → a | ε,
/// `A a` becomes `a a | a`, which can be factored.
void factorAcrossEnds(Draft& draft);

/// A level of precedence, by the names of its operators.
struct NamedLevel {
  Associativity associativity = Associativity::Left;
  std::vector<std::string> operators;
};

/// "left", "right", "nonassoc" or "none".
std::string_view nameOf(Associativity associativity);
/// The nonterminals with an ambiguous operator rule, such as E → E + E.
Names operatorRules(const Draft& draft);
/// Loosest first: those in `wanted` (a line for each, as "left + -"), else those that the grammar
/// declares, else the usual ones.
std::vector<NamedLevel> chooseLevels(const Draft& draft, std::string_view wanted);
void layerOperators(Draft& draft, const std::vector<NamedLevel>& levels);

}  // namespace glassbox::workbench::grammar
