#pragma once

#include <string>

#include "base/listing.h"
#include "ir/ir.h"

namespace glassbox::ir {

/// The program as indented pseudo-code, one statement a line.
Listing print(const Program& program);

/// With the names of the routines around it: "outer.inner". The entry's name is left out of
/// others'.
std::string qualifiedName(const Program& program, RoutineId id);

}  // namespace glassbox::ir
