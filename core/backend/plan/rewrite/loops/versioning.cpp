#include "backend/plan/rewrite/loops/versioning.h"

#include "backend/plan/rewrite/loops/hoisting.h"
#include "backend/plan/rewrite/loops/subscripts.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

// Sizes count statements and expressions.
constexpr uint32_t kLargestLoop = 400;
constexpr uint32_t kMostAddedByVersions = 5000;

}  // namespace

ir::Program versionLoops(ir::Program program, bool hoists) {
  const Usage usage = findUsage(program);
  LoopStarts starts;
  const std::vector<Interval> intervals = findIntervals(program, usage, Reach::Program, &starts);
  uint32_t added = 0;
  const auto addVersions = [&](ir::StmtId loop, ir::RoutineId routine, ir::Block& result) {
    LoopChanges changes(program, usage, loop);
    // A second call of a long routine could also keep it from being inlined.
    if (changes.hasLongTurns() || changes.size() > kLargestLoop ||
        added + changes.size() > kMostAddedByVersions)
      return result.push_back(loop);
    const ir::StmtId slow = Editor(program).copy(loop);
    Prelude prelude(program, routine, starts[loop.index]);
    if (hoists) hoistLoads(program, loop, changes, prelude);
    testSubscriptsAhead(program, loop, changes, intervals, prelude);
    if (prelude.hasTests()) added += changes.size();
    prelude.addTo(result, loop, slow);
  };
  for (uint32_t i = 0; i < program.routines.size(); ++i) {
    if (!usage.routines[i].hasLoop) continue;
    ir::Block body =
        rewriteBlock(program, program.routines[{i}].body, [&](ir::StmtId id, ir::Block& result) {
          if (!isInnermostLoop(program, program.stmts[id])) return result.push_back(id);
          addVersions(id, {i}, result);
        });
    program.routines[{i}].body = std::move(body);
  }
  return program;
}

}  // namespace glassbox::backend
