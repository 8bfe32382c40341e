#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// A formula is a small function with no loop and no call, whose body can be written as one
/// expression: `mod`, `max`, `isFree`. That expression takes the place of each call. Binaryen would
/// inline these too, but only after our other passes, which cannot see into a call.
ir::Program inlineFormulas(ir::Program program);

}  // namespace glassbox::backend
