#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// Moves the checks on subscripts out of an innermost loop, by making two versions of the loop.
/// With `a` indexed from 0 to 9,
///
///     while i < n { a[i] = 0  i = i + 1 }
///
/// becomes `if 0 <= i and n <= 10 { the loop without its check } else { the loop }`. So an error
/// still comes at the same turn. If `hoists`, unchanging loads leave the first version too.
ir::Program versionLoops(ir::Program program, bool hoists);

}  // namespace glassbox::backend
