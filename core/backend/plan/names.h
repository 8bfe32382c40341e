#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>

namespace glassbox::backend {

/// One name space of WebAssembly text.
class Names {
 public:
  /// `wanted` made legal, and numbered if it is taken: `i`, `i.2`, `i.3`. Without the `$`.
  std::string claim(std::string_view wanted);

 private:
  std::unordered_map<std::string, uint32_t> claims_;
};

}  // namespace glassbox::backend
