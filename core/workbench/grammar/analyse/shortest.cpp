// A terminal's shortest sentence is itself. A rule's is its symbols' put together, and a
// nonterminal's is the best of its rules'. Going over the rules until nothing improves finds them
// all: with E → E + T | T and T → id, first T gets `id`, then E does, and `id + id` is no better.

#include "workbench/grammar/analyse/shortest.h"

#include <algorithm>
#include <tuple>

#include "workbench/grammar/limits.h"

namespace glassbox::workbench::grammar {
namespace {

/// Sizes can double with each rule, so they stop growing here.
constexpr uint64_t kVast = 1'000'000'000;

}  // namespace

Symbols leavesOf(const Tree& tree) {
  Symbols leaves;
  for (const TreeNode node : tree) {
    if (node.rule == kNone) leaves.push_back(node.symbol);
  }
  return leaves;
}

std::vector<uint32_t> parentsIn(const Grammar& grammar, const Tree& tree) {
  std::vector<uint32_t> parents;
  // A node is here once for each child that is still to come.
  std::vector<uint32_t> waiting{kNone};
  for (uint32_t index = 0; index < tree.size(); ++index) {
    parents.push_back(waiting.back());
    waiting.pop_back();
    if (tree[index].rule != kNone)
      waiting.insert(waiting.end(), grammar.rule(tree[index].rule).right.size(), index);
  }
  return parents;
}

Shortest::Shortest(const Grammar& grammar)
    : grammar_(grammar), sizes_(grammar.symbolCount()), bestRule_(grammar.symbolCount(), kNone) {
  std::fill_n(sizes_.begin(), grammar.terminalCount(), Size{.terminals = 1, .nodes = 1});
  for (bool improved = true; improved;) {
    improved = false;
    // Backwards, since most grammars define a name after they use it.
    for (RuleId id = grammar.ruleCount(); id-- > 0;) {
      const Rule& rule = grammar.rule(id);
      Size size = sizeOf(rule.right);
      if (size.terminals == kEndless) continue;
      ++size.nodes;
      Size& best = sizes_[rule.left];
      if (std::tie(size.terminals, size.nodes, id) >=
          std::tie(best.terminals, best.nodes, bestRule_[rule.left]))
        continue;
      best = size;
      bestRule_[rule.left] = id;
      improved = true;
    }
  }
}

Shortest::Size Shortest::sizeOf(std::span<const Symbol> symbols) const {
  Size total{.terminals = 0, .nodes = 0};
  for (const Symbol symbol : symbols) {
    if (!isProductive(symbol)) return {};
    total.terminals = std::min(total.terminals + sizes_[symbol].terminals, kVast);
    total.nodes = std::min(total.nodes + sizes_[symbol].nodes, kVast);
  }
  return total;
}

bool Shortest::areProductive(std::span<const Symbol> symbols) const {
  return sizeOf(symbols).terminals != kEndless;
}

std::optional<Tree> Shortest::trees(std::span<const Symbol> symbols) const {
  if (sizeOf(symbols).nodes > kMostExampleNodes) return std::nullopt;
  Tree nodes;
  Symbols waiting(symbols.rbegin(), symbols.rend());
  while (!waiting.empty()) {
    const Symbol symbol = waiting.back();
    waiting.pop_back();
    nodes.push_back({symbol, bestRule_[symbol]});
    if (grammar_.isTerminal(symbol)) continue;
    const Symbols& right = grammar_.rule(bestRule_[symbol]).right;
    waiting.insert(waiting.end(), right.rbegin(), right.rend());
  }
  return nodes;
}

std::optional<Symbols> Shortest::sentence(std::span<const Symbol> symbols) const {
  const std::optional<Tree> nodes = trees(symbols);
  if (!nodes) return std::nullopt;
  return leavesOf(*nodes);
}

}  // namespace glassbox::workbench::grammar
