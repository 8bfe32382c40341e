#pragma once

#include "backend/plan/ranges.h"
#include "backend/plan/storage.h"
#include "backend/plan/usage.h"
#include "ir/ir.h"

namespace glassbox::backend {

/// All that is decided about a program before any instruction is chosen.
struct Plan {
  /// `program` must outlive the plan.
  Plan(const ir::Program& program, bool debug)
      : program(program),
        debug(debug),
        usage(findUsage(program)),
        storage(planStorage(program, usage, debug)) {}

  const ir::Program& program;
  bool debug;
  Usage usage;
  Storage storage;
};

}  // namespace glassbox::backend
