#pragma once

#include "backend/emit/builder.h"

/// The shape of a tree of instructions, through Binaryen's C API.
namespace glassbox::backend {

/// The instructions directly inside `code`, in the order in which they run.
Codes childrenOf(Code code);

/// Replaces the children of an instruction that the emitter makes, other than a block, loop or
/// `if`.
void setOperands(Code code, const Codes& operands);

}  // namespace glassbox::backend
