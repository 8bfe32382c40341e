#pragma once

#include <vector>

#include "backend/plan/interval.h"
#include "backend/plan/storage.h"
#include "backend/plan/tuning.h"
#include "backend/plan/usage.h"
#include "ir/ir.h"

namespace glassbox::backend {

/// What a module does besides running the program.
enum class Instrumentation : uint8_t {
  None,
  Polls,  // calls the import `poll` now and then; see emit/polling.cpp
  Marks,  // has a `nop` at each step, so that the page can step it with the debugger
  Debug,  // reports each step and call to the debugger
};

/// All that is decided about a program before any instruction is chosen.
struct Plan {
  /// A debug build must have no tuning.
  Plan(const ir::Program& original, Instrumentation instrumentation, Tuning tuning);

  /// Whether the debugger is told when the routine is called. It is never told of the parts that
  /// a large routine is split into.
  bool isWatched(ir::RoutineId routine) const { return routine.index < watchedRoutines; }
  bool isPart(ir::RoutineId routine) const { return routine.index >= wholeRoutines; }
  Interval intervalOf(ir::ExprId id) const { return intervals[id.index]; }
  /// Whether the Element's subscript for that dimension could be outside the array's bounds.
  bool needsCheck(const ir::Expr& element, size_t dimension) const;

  bool debug;
  bool polls;
  /// Whether steps are counted or marked.
  bool hasSteps;
  Tuning tuning;
  /// How many routines the program had before any was split.
  uint32_t wholeRoutines;
  uint32_t watchedRoutines;
  /// A copy of the program, with large routines and small records split.
  ir::Program program;
  Usage usage;
  Storage storage;
  std::vector<Interval> intervals;
};

}  // namespace glassbox::backend
