#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// Moves pieces of very long or very deep routines into routines of their own, called parts.
/// Engines refuse a function over some 7 MB, the optimiser's time grows faster than a function's
/// length, and Binaryen recurses over its depth. No ordinary program is changed.
///
/// A part is nested in the routine that it came from, and has that routine's name and spans.
/// Parts are added after all other routines, and every existing id keeps its meaning.
ir::Program splitLargeRoutines(const ir::Program& original);

}  // namespace glassbox::backend
