#pragma once

#include <string>
#include <vector>

#include "backend/emit/builder.h"

namespace glassbox::backend {

/// One instruction without its operands: `local.get $i`, `i64.load offset=1024`, `loop $top`.
std::string instructionText(Code code, const std::vector<std::string>& locals,
                            const Remarks& remarks);

}  // namespace glassbox::backend
