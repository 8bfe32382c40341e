#pragma once

#include "api/json.h"
#include "ir/ir.h"

namespace glassbox::api {

/// A `MarkedListing`: the unoptimised module as text, and where it keeps each variable. The Memory
/// and Machine views run it. The program must be free of errors.
void writeMachine(Json& json, const ir::Program& program, const Source& source);

}  // namespace glassbox::api
