#pragma once

#include <binaryen-c.h>

/// Binaryen assumes that every loop ends, so it deletes `while n > 0 { }` as code with no effect,
/// or moves output to before it. To stop that, -O2 starts by putting a mark in each loop: a call
/// of the import `may_not_end`, which Binaryen has to keep. The marks are taken out at the end, so
/// they cost nothing. Endless recursion needs no mark, since Binaryen keeps every call.
namespace glassbox::backend {

void removeLoopMarks(BinaryenModuleRef module);

}  // namespace glassbox::backend
