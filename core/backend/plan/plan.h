#pragma once

#include <vector>

#include "backend/plan/range.h"
#include "backend/plan/storage.h"
#include "backend/plan/tuning.h"
#include "backend/plan/usage.h"
#include "ir/ir.h"

namespace glassbox::backend {

/// All that is decided about a program before any instruction is chosen.
struct Plan {
  /// The debug build must not be tuned.
  Plan(const ir::Program& original, bool debug, Tuning tuning);

  /// Whether the debugger is told of its calls. It is never told of a part's.
  bool isWatched(ir::RoutineId routine) const { return routine.index < watchedRoutines; }
  Range rangeOf(ir::ExprId id) const { return ranges[id.index]; }
  /// Whether that subscript of the Element could be out of range.
  bool needsCheck(const ir::Expr& element, size_t dimension) const;

  bool debug;
  Tuning tuning;
  uint32_t watchedRoutines;
  /// The original, after its rewrites.
  ir::Program program;
  Usage usage;
  Storage storage;
  std::vector<Range> ranges;
};

}  // namespace glassbox::backend
