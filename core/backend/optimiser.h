#pragma once

#include <memory>
#include <string>
#include <vector>

#include "backend/module.h"

namespace glassbox::backend {

struct PassEffect {
  ScheduledPass pass;
  /// The size of the module after the pass.
  size_t bytes = 0;
  /// Those whose text differs, or which are gone.
  std::vector<std::string> changedFunctions = {};
  bool changed = false;
};

struct OptimiserRun {
  size_t initialBytes = 0;
  /// Before any pass.
  std::vector<FunctionListing> functions;
  std::vector<PassEffect> passes;
};

/// -O2, one pass at a time. Stage 0 is the module before any pass, and stage `i + 1` follows pass
/// `i`. The program and its source must outlive it.
class Optimiser {
 public:
  Optimiser(const ir::Program& program, const Source& source)
      : program_(program), source_(source) {}

  /// Only the current stage is kept, so going back runs the earlier passes again.
  /// A stage past the last is the last.
  const Module& moduleAt(size_t stage);
  OptimiserRun run();

 private:
  const ir::Program& program_;
  const Source& source_;
  std::unique_ptr<Module> module_;
  size_t stage_ = 0;
};

}  // namespace glassbox::backend
