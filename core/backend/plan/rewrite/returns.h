#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// A routine that ends `if x < y { return x } return y` comes to end `return x < y ? x : y`, which
/// can then become a `select`.
ir::Program mergeReturns(ir::Program program);

}  // namespace glassbox::backend
