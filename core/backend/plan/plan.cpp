#include "backend/plan/plan.h"

#include "backend/plan/interval_analysis.h"
#include "backend/plan/rewrite/calls.h"
#include "backend/plan/rewrite/formulas.h"
#include "backend/plan/rewrite/loops/unrolling.h"
#include "backend/plan/rewrite/loops/versioning.h"
#include "backend/plan/rewrite/part_locals.h"
#include "backend/plan/rewrite/promotion.h"
#include "backend/plan/rewrite/records.h"
#include "backend/plan/rewrite/remainders.h"
#include "backend/plan/rewrite/returns.h"
#include "backend/plan/rewrite/reuse.h"
#include "backend/plan/rewrite/split.h"
#include "backend/plan/rewrite/tail_calls.h"

namespace glassbox::backend {
namespace {

ir::Program rewrite(const ir::Program& original, bool debug, Tuning tuning) {
  const uint32_t whole = original.routines.size();
  ir::Program program = splitLargeRoutines(original);
  // The debugger reads variables from memory, so there they must always be current.
  if (!debug) program = givePartsLocals(std::move(program), original);
  if (tuning.has(OwnPass::SplitRecords)) program = splitRecords(std::move(program));
  if (tuning.has(OwnPass::InlineResults)) program = inlineSeveralResults(std::move(program), whole);
  if (tuning.has(OwnPass::InlineFormulas)) program = inlineFormulas(std::move(program));
  if (tuning.has(OwnPass::InlineInner)) program = inlineInnerRoutines(std::move(program), whole);
  if (tuning.has(OwnPass::InlineHelpers)) program = inlineHelpers(std::move(program), whole);
  if (tuning.has(OwnPass::FindRemainders)) program = findRemainders(std::move(program));
  if (tuning.has(OwnPass::Promote)) program = promoteToLocals(std::move(program));
  if (tuning.has(OwnPass::UnrollLoops)) program = unrollShortLoops(std::move(program));
  if (tuning.has(OwnPass::VersionLoops))
    program = versionLoops(std::move(program), tuning.has(OwnPass::HoistLoads));
  if (tuning.has(OwnPass::LoopTailCalls)) program = loopTailCalls(std::move(program));
  if (tuning.has(OwnPass::ReuseLoads)) program = reuseLoads(std::move(program));
  if (tuning.has(OwnPass::Select)) program = mergeReturns(std::move(program));
  return program;
}

}  // namespace

Plan::Plan(const ir::Program& original, Instrumentation instrumentation, Tuning tuning)
    : debug(instrumentation == Instrumentation::Debug),
      polls(instrumentation == Instrumentation::Polls),
      hasSteps(debug || instrumentation == Instrumentation::Marks),
      tuning(tuning),
      wholeRoutines(original.routines.size()),
      watchedRoutines(debug ? wholeRoutines : 0),
      program(rewrite(original, debug, tuning)),
      usage(findUsage(program)),
      storage(planStorage(program, usage, watchedRoutines)),
      intervals(findIntervals(
          program, usage, tuning.has(OwnPass::FollowArguments) ? Reach::Program : Reach::Routine)) {
}

bool Plan::needsCheck(const ir::Expr& element, size_t dimension) const {
  return !intervalOf(element.operands[1 + dimension])
              .isWithin(boundsOf(program, element, dimension));
}

}  // namespace glassbox::backend
