#pragma once

#include <string>
#include <vector>

#include "ir/ir.h"

namespace glassbox::backend {

/// Where each variable lives in an ordinary build, by the index of its id: "local $i",
/// "static 1024", "frame +16". The front end's module shows this, so it must not need Binaryen.
std::vector<std::string> describeStorage(const ir::Program& program);

}  // namespace glassbox::backend
