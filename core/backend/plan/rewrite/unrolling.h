#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// Writes out each turn of a loop that counts through only a few values, as over a cell's
/// neighbours. The counter is then a constant in each copy, and the processor learns each copy's
/// branches apart from the others'.
ir::Program unrollShortLoops(ir::Program program);

}  // namespace glassbox::backend
