#pragma once

#include <cstdint>
#include <vector>

namespace glassbox::backend {

struct Pass {
  /// As Binaryen knows it, unless it starts with "glassbox".
  const char* name;
  /// One sentence.
  const char* description;
};

/// One turn of a pass, which may have several.
struct ScheduledPass : Pass {
  /// Share links name the turn by this, so it never changes. A new turn takes the next free number.
  uint32_t id;
};

/// What -O2 runs, in order: first those of `Tuning`, then those that work on the built module.
const std::vector<ScheduledPass>& optimiserPasses();

}  // namespace glassbox::backend
