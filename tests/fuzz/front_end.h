#pragma once

#include <cstdio>
#include <cstdlib>

#include "core/invariants.h"

namespace glassbox::tests {

/// Takes the bytes through every phase, up to Binaryen's validator, in each edition of a family.
inline int fuzz(std::string_view family, const uint8_t* data, size_t size) {
  const std::string text(data, data + size);
  for (const Language& language : languages()) {
    if (language.familyId() != family) continue;
    const std::string violation = Invariants(language, text).violation();
    if (violation.empty()) continue;
    std::fprintf(stderr, "broken invariant in %s: %s\n", std::string(language.id).c_str(),
                 violation.c_str());
    std::abort();
  }
  return 0;
}

}  // namespace glassbox::tests
