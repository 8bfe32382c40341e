// Whatever an LR parser has on its stack can be finished. Take an item of the top state, read the
// rest of its rule, reduce, and go on from the state that this uncovers: `( E +` is finished by T,
// then by `)`. The choice of items is a cheapest path.

#include "workbench/grammar/search/completion.h"

#include "workbench/grammar/analyse/cheapest_paths.h"
#include "workbench/grammar/limits.h"

namespace glassbox::workbench::grammar {

std::vector<Item> shortestCompletion(const LrTable& table, const Shortest& shortest,
                                     const std::vector<StateId>& stack) {
  const Grammar& grammar = table.grammar();
  // A node is how many of the stack's states are left, and one more that lies on top of them.
  ListTable nodes;
  CheapestPaths paths;
  paths.offer(nodes.addTuple({static_cast<uint32_t>(stack.size() - 1), stack.back()}).id, 0, {});
  const uint32_t goal = nodes.addTuple({1, table.after(0, grammar.start())}).id;

  for (auto node = paths.next(); node && *node != goal; node = paths.next()) {
    const uint32_t kept = nodes[*node][0];
    const ItemSet& top = table.itemSet(nodes[*node][1]);
    for (uint32_t index = 0; index < top.kernelSize; ++index) {
      const Item item = top.items[index];
      const Rule& rule = grammar.rule(item.rule);
      const uint32_t left = kept + 1 - item.dot;
      paths.offer(nodes.addTuple({left, table.after(stack[left - 1], rule.left)}).id,
                  paths.cost(*node) + shortest.length(rule.from(item.dot)), {*node, item.packed()});
    }
  }
  std::vector<Item> items;
  for (const CheapestPaths::Step step : paths.pathTo(goal))
    items.push_back(Item::unpack(step.label));
  return items;
}

void TreeStack::shift(Symbol symbol) {
  const std::optional<Tree> tree = isTooLarge() ? std::nullopt : shortest_.trees({&symbol, 1});
  nodeCount_ += tree ? tree->size() : kMostExampleNodes + 1;
  trees_.push_back(tree.value_or(Tree()));
}

void TreeStack::reduce(RuleId rule) {
  Tree tree{{grammar_.rule(rule).left, rule}};
  const size_t first = trees_.size() - grammar_.rule(rule).right.size();
  for (size_t i = first; i < trees_.size(); ++i)
    tree.insert(tree.end(), trees_[i].begin(), trees_[i].end());
  trees_.resize(first);
  trees_.push_back(std::move(tree));
}

void TreeStack::finish(Item item) {
  for (const Symbol symbol : grammar_.rule(item.rule).from(item.dot)) shift(symbol);
  reduce(item.rule);
}

bool TreeStack::isTooLarge() const { return nodeCount_ > kMostExampleNodes; }

}  // namespace glassbox::workbench::grammar
