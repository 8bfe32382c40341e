#pragma once

#include <optional>
#include <string>

#include "ir/ir.h"

namespace glassbox::ir {

/// The first rule of ir.h that the program breaks, if any. That is a checker's bug, never a user's.
std::optional<std::string> verify(const Program& program);

}  // namespace glassbox::ir
