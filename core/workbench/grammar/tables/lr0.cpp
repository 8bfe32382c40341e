// The LR(0) automaton. A state is a set of items: the rules that the parser may be in the middle
// of. Its closure adds the rules of every nonterminal that stands after a dot, and an edge moves
// the dot over one symbol. With S → ( S ) | x:
//
//   S' → • S                S → ( • S )     the kernel
//   S → • ( S )    ─(→      S → • ( S )     its closure
//   S → • x                 S → • x
//
// States with the same kernel are the same state. They are numbered as the Dragon Book does.

#include "workbench/grammar/tables/lr0.h"

#include <algorithm>

#include "workbench/grammar/analyse/list_table.h"
#include "workbench/grammar/limits.h"

namespace glassbox::workbench::grammar {
namespace {

/// Closes a kernel, and sorts the items onto edges whose targets are still to be found.
ItemSet closureOf(const Grammar& grammar, std::span<const uint32_t> kernel) {
  ItemSet set{.kernelSize = static_cast<uint32_t>(kernel.size())};
  for (const uint32_t packed : kernel) set.items.push_back(Item::unpack(packed));
  std::vector<uint32_t> edgeOn(grammar.symbolCount(), kNone);
  for (uint32_t index = 0; index < set.items.size(); ++index) {
    const Symbol next = nextSymbol(grammar, set.items[index]);
    if (next == kNone) {
      set.finished.push_back(index);
      continue;
    }
    if (edgeOn[next] == kNone) {
      edgeOn[next] = static_cast<uint32_t>(set.edges.size());
      set.edges.push_back({.symbol = next});
      for (const RuleId rule : grammar.rulesOf(next)) set.items.push_back(Item::at(rule, 0));
    }
    set.edges[edgeOn[next]].moved.push_back(index);
  }

  const auto byItem = [&](uint32_t a, uint32_t b) {
    return set.items[a].packed() < set.items[b].packed();
  };
  std::sort(set.finished.begin(), set.finished.end(), byItem);
  for (ItemSet::Edge& edge : set.edges) std::sort(edge.moved.begin(), edge.moved.end(), byItem);
  return set;
}

}  // namespace

std::optional<std::vector<ItemSet>> buildItemSets(const Grammar& grammar) {
  std::vector<ItemSet> sets;
  ListTable kernels;
  kernels.addTuple({Item::at(0, 0).packed()});
  size_t itemCount = 0;
  std::vector<uint32_t> kernel;
  for (StateId state = 0; state < kernels.size(); ++state) {
    ItemSet& set = sets.emplace_back(closureOf(grammar, kernels[state]));
    for (ItemSet::Edge& edge : set.edges) {
      kernel.clear();
      for (const uint32_t index : edge.moved)
        kernel.push_back(Item::at(set.items[index].rule, set.items[index].dot + 1).packed());
      edge.target = kernels.add(kernel).id;
    }
    itemCount += set.items.size();
    if (kernels.size() > kMostStates || itemCount > kMostItems) return std::nullopt;
  }
  return sets;
}

}  // namespace glassbox::workbench::grammar
