#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "ir/ir.h"

namespace glassbox::ir {

/// A routine's basic blocks, in terms of source statements. `&&` and `||` stay inside their block.
struct FlowGraph {
  static constexpr uint32_t kEntry = 0;
  static constexpr uint32_t kExit = 1;

  struct BasicBlock {
    /// An `if` or a loop is cut off at the end of its condition.
    std::vector<Span> statements;
    bool reachable = false;
  };

  struct Edge {
    uint32_t from = 0;
    uint32_t to = 0;
    /// The value of the condition that ends `from`, if one does.
    std::optional<bool> when;
  };

  std::vector<BasicBlock> blocks;
  std::vector<Edge> edges;
};

FlowGraph flowGraph(const Program& program, RoutineId routine);

}  // namespace glassbox::ir
