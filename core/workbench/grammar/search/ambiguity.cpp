#include "workbench/grammar/search/ambiguity.h"

#include <algorithm>

#include "base/text.h"
#include "workbench/grammar/search/twin_parsers.h"

namespace glassbox::workbench::grammar {
namespace {

/// The deepest node outside of which the two trees are alike. It has the same index in both.
uint32_t rootOfDifference(const Grammar& grammar, const std::array<Tree, 2>& trees) {
  const auto isSame = [](TreeNode a, TreeNode b) {
    return a.symbol == b.symbol && a.rule == b.rule;
  };
  const auto& [one, other] = trees;
  const size_t sameAtStart =
      std::mismatch(one.begin(), one.end(), other.begin(), other.end(), isSame).first - one.begin();
  const size_t sameAtEnd =
      std::mismatch(one.rbegin(), one.rend(), other.rbegin(), other.rend(), isSame).first -
      one.rbegin();
  const auto nodesAfter = [&](const Tree& tree, size_t node) {
    for (size_t open = 1; open > 0; ++node) {
      if (tree[node].rule != kNone) open += grammar.rule(tree[node].rule).right.size();
      --open;
    }
    return tree.size() - node;
  };
  const std::vector<uint32_t> parents = parentsIn(grammar, one);
  auto node = static_cast<uint32_t>(sameAtStart);
  while (nodesAfter(one, node) != nodesAfter(other, node) || nodesAfter(one, node) > sameAtEnd)
    node = parents[node];
  return node;
}

std::optional<Ambiguity> proofByTable(const LrTable* table) {
  if (!table || table->conflictCount() > 0) return std::nullopt;
  const std::string_view title = titleOf(table->method());
  if (table->settledCount() == 0) {
    return Ambiguity{"unambiguous",
                     concat("The grammar is unambiguous: it has an ", title, " parser.")};
  }
  return Ambiguity{"settled", concat("Precedence settles every ", title,
                                     " conflict, so the parser gives a sentence one tree. The "
                                     "rules alone may allow more.")};
}

Ambiguity searchProductive(Analysis& analysis) {
  if (analysis.ll1().conflictCount() == 0)
    return {"unambiguous", "The grammar is unambiguous: it has an LL(1) parser."};
  const LrTable* table = analysis.lr(Method::Lalr1);
  if (!table)
    return {"none-found", "No ambiguity was looked for: the grammar has too many states."};
  if (std::optional<Ambiguity> proof = proofByTable(table)) return *proof;

  if (const std::optional<std::array<Tree, 2>> trees = runTwinParsers(analysis, *table)) {
    const uint32_t root = rootOfDifference(analysis.grammar, *trees);
    return {.verdict = "ambiguous",
            .summary = concat("The grammar is ambiguous: one sentence has two trees, which differ "
                              "within ",
                              analysis.grammar.show((*trees)[0][root].symbol), "."),
            .trees = *trees,
            .differAt = {root, root}};
  }
  if (std::optional<Ambiguity> proof = proofByTable(analysis.lr(Method::Lr1))) return *proof;
  return {
      "none-found",
      "No sentence with two trees was found. The search is bounded, so there may still be one."};
}

}  // namespace

Ambiguity findAmbiguity(Analysis& analysis) {
  if (analysis.unproductive().empty()) return searchProductive(analysis);
  // A rule that can never be finished is in no tree, and its conflicts mean nothing.
  Grammar productive = analysis.grammar;
  for (RuleId id = 1; id < productive.ruleCount(); ++id) {
    if (!analysis.shortest.areProductive(productive.rule(id).right)) productive.disable(id);
  }
  Analysis reduced(std::move(productive));
  return searchProductive(reduced);
}

}  // namespace glassbox::workbench::grammar
