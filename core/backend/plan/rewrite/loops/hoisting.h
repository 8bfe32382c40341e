#pragma once

#include "backend/plan/rewrite/loops/changes.h"
#include "backend/plan/rewrite/loops/prelude.h"

namespace glassbox::backend {

/// Moves to the prelude each load that would give the same value in every turn, as `a[i]` does in a
/// loop over `j` that stores nothing in `a`. The loop may never have reached that load, so the
/// prelude tests its subscripts first and cannot fail. The load in `c[i] = c[i] + b[j]` moves too:
/// the store stays, and also updates the temporary.
void hoistLoads(ir::Program& program, ir::StmtId loop, LoopChanges& changes, Prelude& prelude);

}  // namespace glassbox::backend
