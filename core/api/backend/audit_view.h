#pragma once

#include "api/json.h"
#include "api/request.h"
#include "ir/ir.h"

namespace glassbox::api {

/// The request has the program's `input`, and the course's `integerBits`.
void writeAudit(Json& json, const ir::Program& program, const Request& request);

}  // namespace glassbox::api
