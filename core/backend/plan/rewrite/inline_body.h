#pragma once

#include <optional>
#include <set>
#include <vector>

#include "ir/ir.h"

namespace glassbox::backend {

/// A routine's body, ready to be copied: it has no `return`, and leaves its results in variables.
struct InlineBody {
  ir::Block body = {};
  std::vector<ir::VariableId> results = {};
  /// The indexes of all its own variables.
  std::set<uint32_t> variables = {};
  uint32_t size = 0;
};

/// None if the routine cannot be inlined.
std::optional<InlineBody> inlineBodyOf(ir::Program& program, ir::RoutineId routine);

}  // namespace glassbox::backend
