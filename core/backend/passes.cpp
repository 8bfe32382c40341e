#include "backend/passes.h"

namespace glassbox::backend {
namespace {

constexpr Pass kSplitRecords{
    "glassbox-split-records",
    "Replaces small records with a variable for each field, which can then live in a local."};
constexpr Pass kSelect{
    "glassbox-select",
    "Turns a choice between two values at hand, such as a maximum, from a branch into a `select`."};
constexpr Pass kUnrollRecursion{
    "glassbox-unroll-recursion",
    "Copies a small recursive routine into itself once, which saves half of its calls."};

// The browser's Binaryen holds only the passes that cmake/binaryen/CMakeLists.txt names.
constexpr Pass kDuplicateFunctionElimination{
    "duplicate-function-elimination", "Keeps one of several functions that have the same body."};
constexpr Pass kMemoryPacking{
    "memory-packing", "Leaves long runs of zeros out of the data, since memory starts as zeros."};
constexpr Pass kOnceReduction{
    "once-reduction",
    "Removes repeated calls to a function that does its work only the first time."};
constexpr Pass kDce{"dce", "Removes code that control can never reach."};
constexpr Pass kRemoveUnusedNames{
    "remove-unused-names", "Removes labels that no branch goes to, and loops that never repeat."};
constexpr Pass kRemoveUnusedBrs{"remove-unused-brs",
                                "Simplifies control flow: drops branches to the next instruction, "
                                "and turns an `if` into `br_if` or `select`."};
constexpr Pass kOptimizeInstructions{
    "optimize-instructions",
    "Replaces short patterns with cheaper ones, such as multiplying by 8 with shifting by 3."};
constexpr Pass kPickLoadSigns{
    "pick-load-signs", "Chooses signed or unsigned loads to suit the way their values are used."};
constexpr Pass kPrecompute{"precompute", "Computes now whatever depends only on constants."};
constexpr Pass kCodePushing{
    "code-pushing", "Moves assignments past a branch, so that they are skipped when it is taken."};
constexpr Pass kSimplifyLocalsNostructure{
    "simplify-locals-nostructure",
    "Moves a value to the place that uses it, rather than passing it through a local, and leaves "
    "blocks as they are."};
constexpr Pass kVacuum{"vacuum",
                       "Removes code that has no effect, which other passes leave behind."};
constexpr Pass kReorderLocals{
    "reorder-locals",
    "Drops unused locals, and numbers the rest so that the busiest take the fewest bytes."};
constexpr Pass kCoalesceLocals{"coalesce-locals",
                               "Lets variables that are never needed at the same time share a "
                               "local, as a register allocator does."};
constexpr Pass kSimplifyLocals{"simplify-locals",
                               "Removes needless copies between locals, and lets blocks and `if`s "
                               "give their values directly."};
constexpr Pass kMergeBlocks{"merge-blocks", "Joins nested blocks into one."};
constexpr Pass kRse{"rse", "Removes an assignment when the local already holds that value."};
constexpr Pass kDaeOptimizing{"dae-optimizing",
                              "Removes parameters that are unused or always the same and results "
                              "that are never used, then optimises those functions again."};
constexpr Pass kInliningOptimizing{"inlining-optimizing",
                                   "Replaces calls to small functions, and to those with one "
                                   "caller, with their bodies, then optimises the callers again."};
constexpr Pass kDuplicateImportElimination{"duplicate-import-elimination",
                                           "Keeps one of several imports of the same function."};
constexpr Pass kSimplifyGlobalsOptimizing{"simplify-globals-optimizing",
                                          "Replaces globals that never change with their values, "
                                          "then optimises the code that read them."};
constexpr Pass kRemoveUnusedModuleElements{
    "remove-unused-module-elements",
    "Removes the functions, imports and globals that nothing uses any more."};
constexpr Pass kDirectize{
    "directize", "Turns calls through a table into direct calls where the target is known."};
constexpr Pass kGenerateStackIr{
    "generate-stack-ir",
    "Flattens each tree of instructions into the order in which the binary will hold them."};
constexpr Pass kOptimizeStackIr{"optimize-stack-ir",
                                "Drops blocks and unreachable instructions that the binary can do "
                                "without, which shows only in its size."};

}  // namespace

const std::vector<Pass>& optimiserPasses() {
  static const std::vector<Pass> passes{
      // Ours, made while the code is generated.
      kSplitRecords,
      kSelect,
      kUnrollRecursion,
      // The module as a whole.
      kDuplicateFunctionElimination,
      kMemoryPacking,
      kOnceReduction,
      // Each function. One pass makes work for another, so several run more than once.
      kDce,
      kRemoveUnusedNames,
      kRemoveUnusedBrs,
      kRemoveUnusedNames,
      kOptimizeInstructions,
      kPickLoadSigns,
      kPrecompute,
      kCodePushing,
      kSimplifyLocalsNostructure,
      kVacuum,
      kReorderLocals,
      kRemoveUnusedBrs,
      kCoalesceLocals,
      kSimplifyLocals,
      kVacuum,
      kReorderLocals,
      kCoalesceLocals,
      kReorderLocals,
      kVacuum,
      kMergeBlocks,
      kRemoveUnusedBrs,
      kRemoveUnusedNames,
      kMergeBlocks,
      kPrecompute,
      kOptimizeInstructions,
      kRse,
      kVacuum,
      // Across functions.
      kDaeOptimizing,
      kInliningOptimizing,
      kDuplicateFunctionElimination,
      kDuplicateImportElimination,
      kSimplifyGlobalsOptimizing,
      kRemoveUnusedModuleElements,
      kDirectize,
      kGenerateStackIr,
      kOptimizeStackIr,
  };
  return passes;
}

}  // namespace glassbox::backend
