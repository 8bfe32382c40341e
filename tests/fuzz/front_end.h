#pragma once

#include <cstdio>
#include <cstdlib>

#include "core/invariants.h"

namespace glassbox::tests {

/// Takes the bytes through every phase, up to Binaryen's validator.
inline int fuzz(std::string_view language, const uint8_t* data, size_t size) {
  const std::string text(data, data + size);
  const std::string violation = Invariants(*findLanguage(language), text).violation();
  if (violation.empty()) return 0;
  std::fprintf(stderr, "broken invariant: %s\n", violation.c_str());
  std::abort();
}

}  // namespace glassbox::tests
