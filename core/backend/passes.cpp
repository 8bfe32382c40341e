#include "backend/passes.h"

namespace glassbox::backend {
namespace {

constexpr Pass kSplitRecords{
    "glassbox-split-records",
    "Replaces small records with a variable for each field, which can then live in a local."};
constexpr Pass kInlineResults{"glassbox-inline-results",
                              "Copies a small routine with several results into its callers, so "
                              "that they need not travel through memory."};
constexpr Pass kInlineFormulas{"glassbox-inline-formulas",
                               "Writes out a small function, such as `max`, in place of each call, "
                               "where the next passes can see what it does."};
constexpr Pass kInlineInner{"glassbox-inline-inner",
                            "Copies a small inner routine into its callers, so that the variables "
                            "it shares can leave memory."};
constexpr Pass kInlineHelpers{"glassbox-inline-helpers",
                              "Copies a small routine with no loop, such as `swap`, into its "
                              "callers, where the next passes can see what it changes."};
constexpr Pass kFindRemainders{"glassbox-find-remainders",
                               "Replaces `a - a / b * b` with one remainder."};
constexpr Pass kPromote{
    "glassbox-promote",
    "Keeps a global, or a variable that routines share, in a local while a loop runs."};
constexpr Pass kFollowArguments{
    "glassbox-follow-arguments",
    "Drops a check in a routine if all its callers give it values that are sure to pass."};
constexpr Pass kVersionLoops{"glassbox-version-loops",
                             "Tests once, before a loop, whether its subscripts will stay in "
                             "bounds, and if so runs a copy with no checks."};
constexpr Pass kHoistLoads{"glassbox-hoist-loads",
                           "Reads a value once, before a loop, if every turn would read the same."};
constexpr Pass kUnrollLoops{"glassbox-unroll-loops",
                            "Writes out each turn of a loop that has only a few, so that its "
                            "counter becomes a constant."};
constexpr Pass kLoopTailCalls{
    "glassbox-loop-tail-calls",
    "Lets a routine that ends by calling itself go back to its start instead."};
constexpr Pass kReuseLoads{"glassbox-reuse-loads",
                           "Keeps a value that was just loaded or stored in a local, rather than "
                           "check and read it again."};
constexpr Pass kFoldAddresses{"glassbox-fold-addresses",
                              "Moves the constants of a subscript, such as the 1 in `a[i + 1]`, "
                              "into the offset of the load or store."};
constexpr Pass kBranch{"glassbox-branch",
                       "Lets each half of an `and` or `or` branch straight to where it leads, "
                       "rather than make a value to test."};
constexpr Pass kRotateLoops{"glassbox-rotate-loops",
                            "Moves the test of an innermost loop to its end, with a copy before "
                            "the loop for the first turn."};
constexpr Pass kSelect{
    "glassbox-select",
    "Turns a choice between two values at hand, such as a maximum, from a branch into a `select`."};
constexpr Pass kUnrollRecursion{
    "glassbox-unroll-recursion",
    "Copies a small recursive routine into itself once, which saves half of its calls."};
constexpr Pass kMarkLoops{
    "glassbox-mark-loops",
    "Puts a call in each loop, so that later passes cannot delete one that might never end."};
constexpr Pass kUnmarkLoops{"glassbox-unmark-loops",
                            "Takes out the calls that protected the loops, now that it is safe."};

// The browser's Binaryen holds only the passes that cmake/binaryen/CMakeLists.txt names.
constexpr Pass kDuplicateFunctionElimination{
    "duplicate-function-elimination", "Keeps one of several functions that have the same body."};
constexpr Pass kInlining{
    "inlining",
    "Replaces calls to small functions, and to those with one caller, with their bodies."};
constexpr Pass kDae{
    "dae",
    "Removes parameters that are unused or always the same, and results that are never used."};
constexpr Pass kSimplifyGlobals{"simplify-globals",
                                "Replaces globals that never change with their values."};
constexpr Pass kDce{"dce", "Removes code that control can never reach."};
constexpr Pass kRemoveUnusedNames{
    "remove-unused-names", "Removes labels that no branch goes to, and loops that never repeat."};
constexpr Pass kRemoveUnusedBrs{"remove-unused-brs",
                                "Simplifies control flow: drops branches to the next instruction, "
                                "and turns an `if` into `br_if` or `select`."};
constexpr Pass kOptimizeInstructions{
    "optimize-instructions",
    "Replaces short patterns with cheaper ones, such as multiplying by 8 with shifting by 3."};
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
constexpr Pass kRemoveUnusedModuleElements{
    "remove-unused-module-elements",
    "Removes the functions, imports and globals that nothing uses any more."};

}  // namespace

const std::vector<ScheduledPass>& optimiserPasses() {
  static const std::vector<ScheduledPass> passes{
      // Ours, made while the code is generated.
      {kSplitRecords, 0},
      {kInlineResults, 34},
      {kInlineFormulas, 41},
      {kInlineInner, 45},
      {kInlineHelpers, 50},
      {kFindRemainders, 43},
      {kPromote, 35},
      {kFollowArguments, 44},
      {kUnrollLoops, 42},
      {kVersionLoops, 36},
      {kHoistLoads, 47},
      {kLoopTailCalls, 46},
      {kReuseLoads, 48},
      {kFoldAddresses, 37},
      {kBranch, 38},
      {kRotateLoops, 49},
      {kSelect, 1},
      {kUnrollRecursion, 2},
      {kMarkLoops, 39},
      // Across functions. These come first, so that what they make is optimised only once.
      {kInlining, 3},
      {kDae, 4},
      {kSimplifyGlobals, 5},
      // Each function. One pass makes work for another, so several run more than once.
      {kDce, 6},
      {kRemoveUnusedNames, 7},
      {kRemoveUnusedBrs, 8},
      {kRemoveUnusedNames, 9},
      {kOptimizeInstructions, 10},
      {kPrecompute, 11},
      {kCodePushing, 12},
      {kSimplifyLocalsNostructure, 13},
      {kVacuum, 14},
      {kReorderLocals, 15},
      {kRemoveUnusedBrs, 16},
      {kCoalesceLocals, 17},
      {kSimplifyLocals, 18},
      {kVacuum, 19},
      {kReorderLocals, 20},
      {kCoalesceLocals, 21},
      {kReorderLocals, 22},
      {kVacuum, 23},
      {kMergeBlocks, 24},
      {kRemoveUnusedBrs, 25},
      {kRemoveUnusedNames, 26},
      {kMergeBlocks, 27},
      {kPrecompute, 28},
      {kOptimizeInstructions, 29},
      {kRse, 30},
      {kVacuum, 31},
      // No later pass deletes or moves a loop.
      {kUnmarkLoops, 40},
      // Removing what has become a duplicate, or unused.
      {kDuplicateFunctionElimination, 32},
      {kRemoveUnusedModuleElements, 33},
  };
  return passes;
}

}  // namespace glassbox::backend
