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
#include <utility>

#include "workbench/grammar/analyse/list_table.h"
#include "workbench/grammar/limits.h"

namespace glassbox::workbench::grammar {
namespace {

/// Closes kernels, and sorts their items onto edges whose targets are still to be found.
class Closer {
 public:
  explicit Closer(const Grammar& grammar)
      : grammar_(grammar), edgeOn_(grammar.symbolCount(), kNone) {}

  /// Valid until the next call. One set is used again and again, so that its lists grow only once.
  const ItemSet& close(std::span<const uint32_t> kernel) {
    startWith(kernel);
    addClosure();
    sortOntoEdges();
    return set_;
  }

 private:
  void startWith(std::span<const uint32_t> kernel) {
    for (const ItemSet::Edge& edge : set_.edges) edgeOn_[edge.symbol] = kNone;
    set_.edges.clear();
    set_.finished.clear();
    set_.items.clear();
    for (const uint32_t packed : kernel) set_.items.push_back(Item::unpack(packed));
    set_.kernelSize = static_cast<uint32_t>(kernel.size());
  }

  void addClosure() {
    for (uint32_t index = 0; index < set_.items.size(); ++index) {
      const Symbol next = nextSymbol(grammar_, set_.items[index]);
      if (next == kNone) {
        set_.finished.push_back(index);
        continue;
      }
      if (edgeOn_[next] == kNone) {
        edgeOn_[next] = static_cast<uint32_t>(set_.edges.size());
        set_.edges.push_back({.symbol = next});
        for (const RuleId rule : grammar_.rulesOf(next)) set_.items.push_back(Item::at(rule, 0));
      }
      ++set_.edges[edgeOn_[next]].movedCount;
    }
  }

  /// A counting sort: each edge is given its stretch of `moved`, and its items are dealt into it.
  void sortOntoEdges() {
    uint32_t total = 0;
    for (ItemSet::Edge& edge : set_.edges) {
      edge.firstMoved = total;
      total += std::exchange(edge.movedCount, 0);
    }
    set_.moved.resize(total);
    for (uint32_t index = 0; index < set_.items.size(); ++index) {
      const Symbol next = nextSymbol(grammar_, set_.items[index]);
      if (next == kNone) continue;
      ItemSet::Edge& edge = set_.edges[edgeOn_[next]];
      set_.moved[edge.firstMoved + edge.movedCount++] = index;
    }

    sortByItem(set_.finished);
    for (const ItemSet::Edge& edge : set_.edges)
      sortByItem({set_.moved.data() + edge.firstMoved, edge.movedCount});
  }

  void sortByItem(std::span<uint32_t> indexes) const {
    if (indexes.size() < 2) return;
    std::sort(indexes.begin(), indexes.end(), [&](uint32_t a, uint32_t b) {
      return set_.items[a].packed() < set_.items[b].packed();
    });
  }

  const Grammar& grammar_;
  /// For each symbol, its edge in `set_`, or `kNone`.
  std::vector<uint32_t> edgeOn_;
  ItemSet set_;
};

}  // namespace

std::optional<std::vector<ItemSet>> buildItemSets(const Grammar& grammar) {
  std::vector<ItemSet> sets;
  Closer closer(grammar);
  ListTable kernels;
  kernels.addTuple({Item::at(0, 0).packed()});
  size_t itemCount = 0;
  std::vector<uint32_t> kernel;
  for (StateId state = 0; state < kernels.size(); ++state) {
    ItemSet& set = sets.emplace_back(closer.close(kernels[state]));
    for (ItemSet::Edge& edge : set.edges) {
      kernel.clear();
      for (const uint32_t index : set.movedAlong(edge))
        kernel.push_back(Item::at(set.items[index].rule, set.items[index].dot + 1).packed());
      edge.target = kernels.add(kernel).id;
    }
    itemCount += set.items.size();
    if (kernels.size() > kMostStates || itemCount > kMostItems) return std::nullopt;
  }
  return sets;
}

}  // namespace glassbox::workbench::grammar
