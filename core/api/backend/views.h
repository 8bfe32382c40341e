#pragma once

#include <cstdint>
#include <string_view>

#include "api/json.h"
#include "backend/module.h"
#include "backend/optimiser.h"

/// The back end's answers, each one JSON value as wasm_runtime/compiler/results.ts types it.
/// The program must be free of errors. `level` is 0 or 2.
namespace glassbox::api {

/// A `WasmListing`.
void writeWat(Json& json, const ir::Program& program, const Source& source, int level);
/// The module's bytes.
void writeModule(Json& json, const ir::Program& program, const Source& source, int level,
                 backend::Build build, backend::CallStack callStack);

/// Lives while the program is open.
class OptimiserView {
 public:
  OptimiserView(const ir::Program& program, const Source& source) : optimiser_(program, source) {}

  /// An `OptimiserRun`.
  void writeRun(Json& json);
  /// A `Listing`.
  void writeStage(Json& json, uint32_t stage, std::string_view function);

 private:
  backend::Optimiser optimiser_;
};

}  // namespace glassbox::api
