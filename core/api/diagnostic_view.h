#pragma once

#include <string_view>

#include "api/json.h"
#include "base/diagnostics.h"

namespace glassbox::api {

/// The members of a `Diagnostic` in wasm_runtime/compiler/results.ts. `code` names its kind.
void writeDiagnostic(Json& json, const Diagnostic& diagnostic, std::string_view code);

}  // namespace glassbox::api
