#pragma once

#include "ir/ir.h"

/// Copies a small routine in place of each call that its statement is sure to reach. Routines past
/// the first `wholeRoutines` are parts of others (see split.h), and stay apart.
namespace glassbox::backend {

/// A WebAssembly function has one result, so several travel through memory. Binaryen can inline
/// such a call, but cannot tell that the stores and loads are then needless.
ir::Program inlineSeveralResults(ir::Program program, uint32_t wholeRoutines);

/// The variables that an inner routine uses live in memory, where Binaryen's inlining would leave
/// them. Once the routine is inlined here, they can be locals.
ir::Program inlineInnerRoutines(ir::Program program, uint32_t wholeRoutines);

/// A helper, such as `swap`, has no loop and no recursion. Once it is inlined, later passes see
/// what it changes, and the variables that it took by reference can be locals.
ir::Program inlineHelpers(ir::Program program, uint32_t wholeRoutines);

}  // namespace glassbox::backend
