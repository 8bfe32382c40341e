#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// The parts of a routine (see split.h) share its variables through memory, which is slow. Here a
/// part gets local copies of the scalars that it uses most, and stores them back as it ends.
/// `split` is what `splitLargeRoutines` made of `original`.
ir::Program givePartsLocals(ir::Program split, const ir::Program& original);

}  // namespace glassbox::backend
