#pragma once

#include "ir/ir.h"

/// Copies a small routine in place of each statement that only calls it, or only stores what it
/// gives. Routines past the first `wholeRoutines` are parts of others (see split.h), and stay
/// apart.
namespace glassbox::backend {

/// A WebAssembly function has one result, so several travel through memory. Binaryen can inline
/// such a call, but cannot tell that the stores and loads are then needless.
ir::Program inlineSeveralResults(ir::Program program, uint32_t wholeRoutines);

/// The variables that an inner routine uses live in memory, where Binaryen's inlining would leave
/// them. Once the routine is inlined here, they can be locals.
ir::Program inlineInnerRoutines(ir::Program program, uint32_t wholeRoutines);

}  // namespace glassbox::backend
