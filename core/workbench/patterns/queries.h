#pragma once

#include <optional>
#include <string_view>

#include "api/json.h"
#include "api/request.h"

namespace glassbox::workbench::patterns {

/// Answers the queries that wasm_runtime/workbench/patterns.ts types, and gives nothing for any
/// other.
std::optional<api::Reply> answer(const api::Request& request, std::string_view text);

}  // namespace glassbox::workbench::patterns
