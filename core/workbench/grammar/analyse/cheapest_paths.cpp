#include "workbench/grammar/analyse/cheapest_paths.h"

#include <algorithm>

namespace glassbox::workbench::grammar {

void CheapestPaths::offer(uint32_t node, uint64_t cost, Step step) {
  if (node >= best_.size()) best_.resize(node + 1);
  if (cost >= best_[node].cost) return;
  best_[node] = {cost, step};
  waiting_.emplace(cost, node);
}

std::optional<uint32_t> CheapestPaths::next() {
  while (!waiting_.empty()) {
    const auto [cost, node] = waiting_.top();
    waiting_.pop();
    if (cost == best_[node].cost) return node;
  }
  return std::nullopt;
}

std::vector<CheapestPaths::Step> CheapestPaths::pathTo(uint32_t node) const {
  std::vector<Step> path;
  for (; best_[node].step.from != kNone; node = path.back().from) path.push_back(best_[node].step);
  std::reverse(path.begin(), path.end());
  return path;
}

}  // namespace glassbox::workbench::grammar
