#pragma once

#include <string_view>

#include "api/json.h"

namespace glassbox::workbench {

/// Answers a question about `text`, which is a grammar or some patterns. `request` is
/// `{"query": NAME, …arguments}`, with the names of `WorkbenchQueries` in
/// wasm_runtime/workbench/workbench.ts. A request that makes no sense gets `{"error": text}`.
api::Reply answer(std::string_view request, std::string_view text);

/// The reply `{"error": reason}`.
api::Reply refusal(std::string_view reason);

}  // namespace glassbox::workbench
