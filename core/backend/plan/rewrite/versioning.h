#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// Moves the checks on subscripts out of an innermost loop, by making two versions of the loop.
/// With `a` indexed from 0 to 9,
///
///     while i < n { a[i] = 0  i = i + 1 }
///
/// becomes `if 0 <= i and n <= 10 { the loop } else { the loop }`. This pass removes no check.
/// Interval analysis later finds that the first copy needs none, and the second keeps its own. So
/// a badly chosen test can only make a program slower, and an error still comes at the same turn.
ir::Program versionLoops(ir::Program program);

}  // namespace glassbox::backend
