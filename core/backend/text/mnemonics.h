#pragma once

#include <binaryen-c.h>

/// How the text format writes the operators that we emit and those that the optimiser makes of
/// them.
namespace glassbox::backend {

const char* unaryMnemonic(BinaryenOp op);
const char* binaryMnemonic(BinaryenOp op);
/// Null for the type of an instruction that gives no value.
const char* typeName(BinaryenType type);

}  // namespace glassbox::backend
