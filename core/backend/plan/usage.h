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
  /// Once for each call.
  std::vector<ir::RoutineId> callees = {};
  /// Its statements and expressions.
  uint32_t size = 0;
  bool called = false;
  /// Some `return` of its holds a call.
  bool callsWhileReturning = false;
  /// Can call itself, directly or not.
  bool recursive = false;
};

/// How a program uses its variables and routines, by the indexes of their ids.
struct Usage {
  std::vector<VariableUsage> variables;
  std::vector<RoutineUsage> routines;
};

Usage findUsage(const ir::Program& program);

}  // namespace glassbox::backend
