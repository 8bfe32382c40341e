#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "backend/emit/builder.h"
#include "backend/emit/children.h"

/// Reading a module back through Binaryen's C API.
namespace glassbox::backend {

/// Binaryen's name for the function whose inlined body has this label, or else empty.
std::string_view inlinedFunctionOf(const char* label);

/// The name that the local had in each `local.get`, `local.set` and `local.tee`. Passes renumber
/// locals but mostly keep the instructions, so this tells which variables a local stands for.
using VariableAccesses = CodeMap<const std::string*>;
VariableAccesses findVariableAccesses(BinaryenModuleRef module, const Remarks& remarks);

/// A name for each local of an optimised function, such as `i/j` for one that two variables share.
std::vector<std::string> inferLocalNames(BinaryenFunctionRef function,
                                         const VariableAccesses& accesses);

}  // namespace glassbox::backend
