#pragma once

#include "backend/emit/builder.h"
#include "backend/plan/usage.h"
#include "backend/text/tree.h"

namespace glassbox::backend {

/// Runs Binaryen's pass `inlining`, with limits that suit the program. Unless `remarks` is empty,
/// each copied instruction gets the remark and the variable of its original.
void inlineCalls(BinaryenModuleRef module, const Usage& usage, Remarks& remarks,
                 VariableAccesses& accesses);

}  // namespace glassbox::backend
