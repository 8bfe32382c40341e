#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// Keeps a value that was just loaded or stored in a temporary, if the same place is read again:
/// `if a[i] > 0 { sum = sum + a[i] }` becomes `if (t = a[i]) > 0 { sum = sum + t }`. A subscript
/// that has passed its check is not checked again either.
ir::Program reuseLoads(ir::Program program);

}  // namespace glassbox::backend
