// The whole boundary with JavaScript. wasm_runtime/compiler is its other side.

#include <emscripten/emscripten.h>

#include <array>
#include <cstdint>

#include "api/session.h"

namespace {

glassbox::api::Session& session() {
  static glassbox::api::Session instance;
  return instance;
}

}  // namespace

/// Answers one request: see `Session::answer`. `source` is read only by the query "open".
/// Returns the address of four 32-bit words, valid until the next call: the address and size of
/// the reply's JSON text, then the address and size of its bytes.
extern "C" EMSCRIPTEN_KEEPALIVE const uintptr_t* glassboxAnswer(const char* request,
                                                                size_t requestSize,
                                                                const char* source,
                                                                size_t sourceSize) {
  static glassbox::api::Reply reply;
  static std::array<uintptr_t, 4> words;
  reply = session().answer({request, requestSize}, {source, sourceSize});
  words = {reinterpret_cast<uintptr_t>(reply.json.data()), reply.json.size(),
           reinterpret_cast<uintptr_t>(reply.bytes.data()), reply.bytes.size()};
  return words.data();
}
