// Recursion is a loop in a graph of nonterminals. For left recursion, A has an edge to B when B can
// come first in a rule of A; for a cycle, when B can be all of it. So S → A a and A → B S, with B
// nullable, make the loop S, A, S. Kosaraju's algorithm finds the groups that share loops.

#include "workbench/grammar/analyse/structure.h"

#include <algorithm>
#include <utility>

#include "workbench/grammar/analyse/cheapest_paths.h"

namespace glassbox::workbench::grammar {

std::vector<bool> reachableFrom(const Grammar& grammar, Symbol root) {
  std::vector<bool> isReached(grammar.symbolCount());
  isReached[root] = true;
  for (Symbols waiting{root}; !waiting.empty();) {
    const Symbol left = waiting.back();
    waiting.pop_back();
    for (const RuleId id : grammar.rulesOf(left)) {
      for (const Symbol symbol : grammar.rule(id).right) {
        if (!isReached[symbol]) waiting.push_back(symbol);
        isReached[symbol] = true;
      }
    }
  }
  return isReached;
}

Recursion::Recursion(const Grammar& grammar, const Sets& sets, Kind kind)
    : edges_(grammar.symbolCount()), groupOf_(grammar.symbolCount(), kNone) {
  for (RuleId id = 1; id < grammar.ruleCount(); ++id) {
    const Rule& rule = grammar.rule(id);
    size_t nullableFrom = rule.right.size();
    while (nullableFrom > 0 && sets.isNullable(rule.right[nullableFrom - 1])) --nullableFrom;
    for (size_t i = 0; i < rule.right.size(); ++i) {
      if (kind == Kind::Left || i + 1 >= nullableFrom)
        edges_[rule.left].push_back({rule.right[i], id});
      if (!sets.isNullable(rule.right[i])) break;
    }
  }
  findGroups();
}

/// The order in which a depth-first search leaves the symbols.
Symbols Recursion::inFinishingOrder() const {
  Symbols finished;
  std::vector<bool> isSeen(edges_.size());
  std::vector<std::pair<Symbol, size_t>> path;
  const auto enter = [&](Symbol symbol) {
    if (!isSeen[symbol]) path.emplace_back(symbol, 0);
    isSeen[symbol] = true;
  };
  for (Symbol root = 0; root < edges_.size(); ++root) {
    for (enter(root); !path.empty();) {
      auto& [symbol, edgesTaken] = path.back();
      if (edgesTaken < edges_[symbol].size()) {
        enter(edges_[symbol][edgesTaken++].to);
      } else {
        finished.push_back(symbol);
        path.pop_back();
      }
    }
  }
  return finished;
}

void Recursion::findGroups() {
  std::vector<Symbols> sources(edges_.size());
  for (Symbol from = 0; from < edges_.size(); ++from) {
    for (const Edge edge : edges_[from]) sources[edge.to].push_back(from);
  }
  Symbols order = inFinishingOrder();
  std::reverse(order.begin(), order.end());
  std::vector<bool> isPlaced(edges_.size());
  for (const Symbol root : order) {
    if (isPlaced[root]) continue;
    // The root joins its own group only if a loop leads back to it.
    Symbols group;
    for (Symbols waiting = sources[root]; !waiting.empty();) {
      const Symbol symbol = waiting.back();
      waiting.pop_back();
      if (isPlaced[symbol]) continue;
      isPlaced[symbol] = true;
      group.push_back(symbol);
      waiting.insert(waiting.end(), sources[symbol].begin(), sources[symbol].end());
    }
    isPlaced[root] = true;
    std::sort(group.begin(), group.end());
    if (!group.empty()) groups_.push_back(std::move(group));
  }
  std::sort(groups_.begin(), groups_.end());
  for (uint32_t index = 0; index < groups_.size(); ++index) {
    for (const Symbol member : groups_[index]) groupOf_[member] = index;
  }
}

Symbols Recursion::members() const {
  Symbols all;
  for (Symbol symbol = 0; symbol < groupOf_.size(); ++symbol) {
    if (holds(symbol)) all.push_back(symbol);
  }
  return all;
}

std::vector<RuleId> Recursion::loopOf(Symbol member) const {
  const auto backAgain = static_cast<uint32_t>(edges_.size());
  CheapestPaths paths;
  paths.offer(member, 0, {});
  for (auto from = paths.next(); from && *from != backAgain; from = paths.next()) {
    for (const Edge edge : edges_[*from]) {
      paths.offer(edge.to == member ? backAgain : edge.to, paths.cost(*from) + 1,
                  {*from, edge.rule});
    }
  }
  std::vector<RuleId> rules;
  for (const CheapestPaths::Step step : paths.pathTo(backAgain)) rules.push_back(step.label);
  return rules;
}

}  // namespace glassbox::workbench::grammar
