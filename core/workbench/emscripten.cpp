// The workbench's whole boundary with JavaScript. wasm_runtime/workbench is its other side.

#include <emscripten/emscripten.h>

#include "api/boundary.h"
#include "workbench/session.h"

/// Answers one request: see `workbench::answer`, and `api::publish` for the result.
extern "C" EMSCRIPTEN_KEEPALIVE const uintptr_t* glassboxAnswer(const char* request,
                                                                size_t requestSize,
                                                                const char* text, size_t textSize) {
  return glassbox::api::publish(
      glassbox::workbench::answer({request, requestSize}, {text, textSize}));
}
