#pragma once

#include <memory>
#include <string_view>

#include "api/json.h"

namespace glassbox::api {

/// Holds one checked program, and answers the questions about it that need Binaryen. The page
/// loads this half of the compiler after the other, since it is much the larger.
class BackEndSession {
 public:
  BackEndSession();
  BackEndSession(const BackEndSession&) = delete;
  BackEndSession& operator=(const BackEndSession&) = delete;
  ~BackEndSession();

  /// As `Session::answer`. The query "open" takes in `packed` what a Session gave for "packed".
  Reply answer(std::string_view request, std::string_view packed = {});

 private:
  class OpenProgram;
  std::unique_ptr<OpenProgram> open_;
};

}  // namespace glassbox::api
