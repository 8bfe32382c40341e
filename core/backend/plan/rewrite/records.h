#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// Replaces each small record with a variable for each of its scalars, which can then live in a
/// local: `line` becomes `line.from.x`, `line.from.y`, and so on. Record parameters and results
/// become several. Routines keep their ids.
ir::Program splitRecords(ir::Program program);

}  // namespace glassbox::backend
