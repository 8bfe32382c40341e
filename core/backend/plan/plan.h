#pragma once

#include <vector>

#include "backend/plan/ranges.h"
#include "backend/plan/split.h"
#include "backend/plan/storage.h"
#include "backend/plan/usage.h"
#include "ir/ir.h"

namespace glassbox::backend {

/// All that is decided about a program before any instruction is chosen.
struct Plan {
  Plan(const ir::Program& original, bool debug)
      : debug(debug),
        watchedRoutines(debug ? original.routines.size() : 0),
        program(splitLargeRoutines(original)),
        usage(findUsage(program)),
        storage(planStorage(program, usage, watchedRoutines)),
        ranges(findRanges(program, usage)) {}

  /// Whether the debugger is told of its calls. It is never told of a part's.
  bool isWatched(ir::RoutineId routine) const { return routine.index < watchedRoutines; }
  Range rangeOf(ir::ExprId id) const { return ranges[id.index]; }

  bool debug;
  uint32_t watchedRoutines;
  ir::Program program;
  Usage usage;
  Storage storage;
  std::vector<Range> ranges;
};

}  // namespace glassbox::backend
