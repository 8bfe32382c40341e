#pragma once

#include <vector>

namespace glassbox::backend {

struct Pass {
  /// As Binaryen knows it, unless it starts with "glassbox".
  const char* name;
  /// One sentence.
  const char* description;
};

/// What -O2 runs, in order: first those of `Tuning`, then those that work on the built module.
const std::vector<Pass>& optimiserPasses();

}  // namespace glassbox::backend
