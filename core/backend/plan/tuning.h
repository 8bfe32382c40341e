#pragma once

#include <cstddef>

namespace glassbox::backend {

/// The optimisations that need to know more than Binaryen can see. They are the first passes of
/// -O2.
struct Tuning {
  static constexpr size_t kPasses = 3;

  /// With the first `passes` of them on.
  explicit Tuning(size_t passes)
      : splitsRecords(passes > 0), selects(passes > 1), unrollsRecursion(passes > 2) {}

  bool splitsRecords;
  bool selects;
  bool unrollsRecursion;
};

}  // namespace glassbox::backend
