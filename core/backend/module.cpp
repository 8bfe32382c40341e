#include "backend/module.h"

#include <binaryen-c.h>

#include <cstdlib>

#include "backend/emit/emitter.h"
#include "backend/emit/sections.h"
#include "backend/inlining.h"
#include "backend/loop_marks.h"
#include "backend/text/printer.h"

namespace glassbox::backend {
namespace {

/// An invalid module is a fault of ours and must not be handed out. Binaryen prints what is wrong.
void validate(BinaryenModuleRef module) {
  if (!BinaryenModuleValidate(module)) std::abort();
}

Instrumentation instrumentationOf(Build build) {
  if (build == Build::Debug) return Instrumentation::Debug;
  if (build == Build::Marked) return Instrumentation::Marks;
  return build == Build::Interruptible ? Instrumentation::Polls : Instrumentation::None;
}

bool isListed(Build build) {
  return build == Build::Listed || build == Build::Compared || build == Build::Marked;
}

}  // namespace

struct Module::State {
  State(const ir::Program& program, const Source& source, Build build, size_t passes)
      : source(source),
        passes(std::min(passes, Tuning::kPasses)),
        plan(program, instrumentationOf(build), Tuning(build == Build::Debug ? 0 : passes)),
        wasm(module.get(), isListed(build) ? &remarks : nullptr),
        library(wasm),
        data(plan.storage.staticEnd) {}

  Printable printable() const {
    return {module.get(), source, remarks, variables ? &*variables : nullptr};
  }

  Listing textOf(BinaryenFunctionRef function) const {
    Listing listing;
    printFunction(printable(), function, 0, listing);
    return listing;
  }

  const Source& source;
  /// How many passes have run.
  size_t passes;
  Plan plan;
  std::unique_ptr<wasm::Module, void (*)(BinaryenModuleRef)> module{BinaryenModuleCreate(),
                                                                    BinaryenModuleDispose};
  Remarks remarks;
  Builder wasm;
  Library library;
  Data data;
  std::vector<Site> sites;
  /// Present if the listing is of optimised code, or must look like it.
  std::optional<VariableAccesses> variables;
};

Module::Module(const ir::Program& program, const Source& source, Build build, size_t passes,
               CallStack callStack)
    : state_(std::make_unique<State>(program, source, build, passes)) {
  State& state = *state_;
  BinaryenModuleRef module = state.module.get();
  BinaryenModuleSetFeatures(module, BinaryenFeatureBulkMemory() | BinaryenFeatureMutableGlobals() |
                                        BinaryenFeatureNontrappingFPToInt());
  // A debug build always has the own stack's data, so that both kinds have the same addresses.
  std::optional<OwnStack> stackData;
  if (callStack == CallStack::Own || build == Build::Debug)
    stackData.emplace(state.plan, source, state.wasm, state.library, state.data);
  OwnStack* ownStack = callStack == CallStack::Own ? &*stackData : nullptr;
  const ModuleContext context{state.plan, source,      state.wasm, state.library,
                              state.data, state.sites, ownStack};
  Names names;
  for (const ir::Routine& routine : state.plan.program.routines) {
    Emitter(context, state.plan.program.routines.idOf(routine)).define(names.claim(routine.name));
  }
  if (ownStack != nullptr) ownStack->finish();
  BinaryenAddFunctionExport(module, functionNameOf(program.entry).c_str(), "main");
  state.library.finish(state.data, state.plan.storage.staticEnd - kFirstStatic, names);
  validate(module);
  if (passes > 0 || build == Build::Compared)
    state.variables = findVariableAccesses(module, state.remarks);
  if (passes > Tuning::kPasses) advanceTo(passes);
}

Module::~Module() = default;

bool Module::canAdvance() const { return state_->passes >= Tuning::kPasses; }

void Module::advanceTo(size_t passes) {
  State& state = *state_;
  // Binaryen's options are global, so they are set before each use.
  BinaryenSetOptimizeLevel(2);
  BinaryenSetShrinkLevel(0);
  for (; state.passes < passes; ++state.passes) {
    const char* name = optimiserPasses()[state.passes].name;
    if (std::string_view(name) == "inlining") {
      inlineCalls(state.module.get(), state.plan.usage, state.remarks, *state.variables);
    } else if (std::string_view(name) == "glassbox-unmark-loops") {
      removeLoopMarks(state.module.get());
    } else {
      BinaryenModuleRunPasses(state.module.get(), &name, 1);
    }
  }
  if (passes == optimiserPasses().size()) validate(state.module.get());
}

std::vector<uint8_t> Module::bytes() const {
  const State& state = *state_;
  BinaryenSetDebugInfo(false);
  const auto written = BinaryenModuleAllocateAndWrite(state.module.get(), nullptr);
  const auto* start = static_cast<const uint8_t*>(written.binary);
  std::vector<uint8_t> bytes(start, start + written.binaryBytes);
  std::free(written.binary);
  appendRoutinesSection(bytes, state.module.get(), state.plan, state.source);
  if (state.plan.debug) {
    appendDebugSection(bytes, state.plan, state.source, state.sites, state.library.stackBase());
  }
  return bytes;
}

const Plan& Module::plan() const { return state_->plan; }

Listing Module::text() const {
  return printModule(state_->printable(), state_->library, state_->data);
}

std::vector<FunctionListing> Module::functions() const {
  std::vector<FunctionListing> functions;
  for (BinaryenFunctionRef function : definedFunctions(state_->module.get())) {
    const FunctionRemark& remark = state_->remarks.functions.at(BinaryenFunctionGetName(function));
    functions.push_back({remark.name, remark.origin, state_->textOf(function)});
  }
  return functions;
}

Listing Module::function(std::string_view name) const {
  for (BinaryenFunctionRef function : definedFunctions(state_->module.get())) {
    if (state_->remarks.functions.at(BinaryenFunctionGetName(function)).name == name) {
      return state_->textOf(function);
    }
  }
  return {};
}

}  // namespace glassbox::backend
