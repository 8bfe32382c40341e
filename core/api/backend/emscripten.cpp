// The back end's whole boundary with JavaScript. wasm_runtime/compiler is its other side.

#include <emscripten/emscripten.h>

#include "api/backend/session.h"
#include "api/boundary.h"

/// Answers one request: see `BackEndSession::answer`, and `publish` for what is returned.
extern "C" EMSCRIPTEN_KEEPALIVE const uintptr_t* glassboxAnswer(const char* request,
                                                                size_t requestSize,
                                                                const char* packed,
                                                                size_t packedSize) {
  static glassbox::api::BackEndSession session;
  return glassbox::api::publish(session.answer({request, requestSize}, {packed, packedSize}));
}
