#pragma once

#include <memory>
#include <string_view>

#include "api/json.h"

namespace glassbox::api {

/// Holds one program, and answers questions about it, as far as its IR. The query "packed" gives
/// the bytes that a BackEndSession opens to answer the rest.
class Session {
 public:
  Session();
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session();

  /// `request` is `{"query": NAME, …arguments}`, with the names of `Queries` in
  /// wasm_runtime/compiler/results.ts, or "languages", "explanations", "limits", "detect" or
  /// "open". "detect" names the language of `source`, given its file's `extension`.
  /// "open" takes `language` and `strict`, and makes `source` the open program.
  /// A request that makes no sense is answered with `{"error": text}`.
  Reply answer(std::string_view request, std::string_view source = {});

 private:
  class OpenProgram;
  std::unique_ptr<OpenProgram> open_;
};

}  // namespace glassbox::api
