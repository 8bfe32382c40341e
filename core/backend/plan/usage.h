#pragma once

#include <vector>

#include "ir/ir.h"

namespace glassbox::backend {

struct VariableUsage {
  /// Used by a routine inside its owner.
  bool captured = false;
  bool passedByReference = false;
};

struct RoutineUsage {
  /// The routines that it calls. One that it calls in two places is listed twice.
  std::vector<ir::RoutineId> callees = {};
  /// The number of its statements and expressions.
  uint32_t size = 0;
  bool called = false;
  bool hasLoop = false;
  /// Has a Write, or calls a routine that prints.
  bool prints = false;
  /// One of its `return` statements holds a call.
  bool callsWhileReturning = false;
  /// Can call itself, directly or not.
  bool recursive = false;
  /// The same number for all the routines that can call one another.
  uint32_t cycle = 0;
};

/// How a program uses its variables and routines, by the indexes of their ids.
struct Usage {
  std::vector<VariableUsage> variables;
  std::vector<RoutineUsage> routines;
  /// Every routine, each after all that it calls, except within a cycle.
  std::vector<ir::RoutineId> calleesFirst = {};
};

Usage findUsage(const ir::Program& program);
/// The `variables` alone, for a program as the checker made it. This is much quicker.
std::vector<VariableUsage> findVariableUsage(const ir::Program& program);

}  // namespace glassbox::backend
