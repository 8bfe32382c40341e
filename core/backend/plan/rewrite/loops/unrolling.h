#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// Writes out an innermost loop that is sure to end within a few turns. It is rehearsed on the
/// constants that are known at its start, so `i = 0  while i < 2 { a[i] = x  i = i + 1 }` becomes
/// `i = 0  a[0] = x  i = i + 1  a[1] = x  i = i + 1`. Tests that the constants do not decide stay.
ir::Program unrollShortLoops(ir::Program program);

}  // namespace glassbox::backend
