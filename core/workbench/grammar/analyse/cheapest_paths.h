#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

#include "workbench/grammar/rule_set.h"

namespace glassbox::workbench::grammar {

/// Dijkstra's algorithm, on a graph that its caller uncovers as it goes: `offer` the start, then
/// take each `next` node and `offer` its neighbours. Nodes are small numbers.
class CheapestPaths {
 public:
  /// An edge, named by the node it leaves and a label of the caller's.
  struct Step {
    uint32_t from = kNone;
    uint32_t label = 0;
  };

  /// `cost` is that of the whole path, which ends with `step`. A start has no `from`.
  void offer(uint32_t node, uint64_t cost, Step step);
  /// The cheapest node not yet taken. Of equals, the lowest.
  std::optional<uint32_t> next();

  bool reaches(uint32_t node) const { return node < best_.size() && cost(node) != UINT64_MAX; }
  uint64_t cost(uint32_t node) const { return best_[node].cost; }
  /// From the start onwards.
  std::vector<Step> pathTo(uint32_t node) const;

 private:
  struct Best {
    uint64_t cost = UINT64_MAX;
    Step step;
  };
  using Waiting = std::pair<uint64_t, uint32_t>;

  std::vector<Best> best_;
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> waiting_;
};

}  // namespace glassbox::workbench::grammar
