#include "backend/optimiser.h"

#include <algorithm>

namespace glassbox::backend {
namespace {

/// Passes remove functions, but never add or reorder them.
std::vector<std::string> changedFunctions(const std::vector<FunctionListing>& before,
                                          const std::vector<FunctionListing>& after) {
  std::vector<std::string> names;
  auto next = after.begin();
  for (const FunctionListing& function : before) {
    const bool remains = next != after.end() && next->name == function.name;
    if (!remains || function.listing.text() != next->listing.text()) names.push_back(function.name);
    if (remains) ++next;
  }
  return names;
}

}  // namespace

const Module& Optimiser::moduleAt(size_t stage) {
  stage = std::min(stage, optimiserPasses().size());
  if (!module_ || stage < stage_ || (stage > stage_ && !module_->canAdvance())) {
    module_.reset();
    module_ = std::make_unique<Module>(program_, source_, Build::Compared, stage);
  } else if (stage > stage_) {
    module_->advanceTo(stage);
  }
  stage_ = stage;
  return *module_;
}

OptimiserRun Optimiser::run() {
  std::vector<uint8_t> bytes = moduleAt(0).bytes();
  OptimiserRun run{bytes.size(), moduleAt(0).functions(), {}};
  std::vector<FunctionListing> functions = run.functions;
  for (const ScheduledPass& pass : optimiserPasses()) {
    const Module& module = moduleAt(stage_ + 1);
    std::vector<uint8_t> newBytes = module.bytes();
    std::vector<FunctionListing> newFunctions = module.functions();
    PassEffect effect{pass, newBytes.size(), changedFunctions(functions, newFunctions)};
    effect.changed = newBytes != bytes || !effect.changedFunctions.empty();
    run.passes.push_back(std::move(effect));
    bytes = std::move(newBytes);
    functions = std::move(newFunctions);
  }
  return run;
}

}  // namespace glassbox::backend
