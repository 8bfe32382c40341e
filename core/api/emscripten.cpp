// The front end's whole boundary with JavaScript. wasm_runtime/compiler is its other side.

#include <emscripten/emscripten.h>

#include "api/boundary.h"
#include "api/session.h"

/// Answers one request: see `Session::answer`, and `publish` for what is returned.
extern "C" EMSCRIPTEN_KEEPALIVE const uintptr_t* glassboxAnswer(const char* request,
                                                                size_t requestSize,
                                                                const char* source,
                                                                size_t sourceSize) {
  static glassbox::api::Session session;
  return glassbox::api::publish(session.answer({request, requestSize}, {source, sourceSize}));
}
