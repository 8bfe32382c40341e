#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// A routine that calls itself as the last thing it does can go back to its start instead. Every
/// few times it still makes the call, so that endless recursion fills the stack and ends in its
/// error.
ir::Program loopTailCalls(ir::Program program);

}  // namespace glassbox::backend
