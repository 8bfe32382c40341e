#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// A global, or a variable that inner routines share, lives in memory. While a loop runs, a local
/// can stand in for it if nothing that the loop calls would notice:
///
///     while i < n { i = i + 1 }   becomes   i' = i  n' = n  while i' < n' { i' = i' + 1 }  i = i'
///
/// That saves the loads and stores, and lets interval analysis follow the variable. A run-time
/// error skips the last store, but it also ends the program.
ir::Program promoteToLocals(ir::Program program);

}  // namespace glassbox::backend
