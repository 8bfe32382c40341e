#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// A WebAssembly function has one result, so several travel through memory. Binaryen can inline
/// such a call, but cannot tell that the stores and loads are then needless. So a small routine
/// with several results is inlined here, where its results are still plain variables.
ir::Program inlineSeveralResults(ir::Program program);

}  // namespace glassbox::backend
