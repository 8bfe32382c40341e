#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// Most of the languages have no `%`, so their programs write `a - a / b * b`. As one operation
/// that takes fewer instructions, and interval analysis knows that it is smaller than `b`.
ir::Program findRemainders(ir::Program program);

}  // namespace glassbox::backend
