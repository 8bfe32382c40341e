#pragma once

#include <vector>

#include "backend/plan/rewrite/loops/changes.h"
#include "backend/plan/rewrite/loops/prelude.h"

namespace glassbox::backend {

/// Marks as in bounds each subscript of the loop that tests in the prelude can vouch for. One that
/// never changes is tested once. One that moves in a straight line with a counter, as `i * n + j`
/// does, is tested where the counter starts and at its limit, and must lie between the two.
void testSubscriptsAhead(ir::Program& program, ir::StmtId loop, const LoopChanges& changes,
                         const std::vector<Interval>& intervals, Prelude& prelude);

}  // namespace glassbox::backend
