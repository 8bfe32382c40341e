#pragma once

#include <vector>

#include "backend/plan/rewrite/loops/changes.h"
#include "backend/plan/rewrite/loops/prelude.h"

namespace glassbox::backend {

/// Marks as in bounds each subscript of the loop that tests in the prelude can vouch for. It
/// follows one turn, to learn how far each counter can have gone where the subscript is evaluated.
void testSubscriptsAhead(ir::Program& program, ir::StmtId loop, const LoopChanges& changes,
                         const std::vector<Interval>& intervals, Prelude& prelude);

}  // namespace glassbox::backend
