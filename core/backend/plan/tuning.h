#pragma once

#include <cstddef>

namespace glassbox::backend {

/// The first passes of -O2. They are ours, because they need facts that Binaryen cannot see, and
/// they act while the code is generated. passes.cpp describes each.
struct Tuning {
  static constexpr size_t kPasses = 4;

  /// Turns on the first `passes` of them.
  explicit Tuning(size_t passes)
      : splitsRecords(passes > 0),
        selects(passes > 1),
        unrollsRecursion(passes > 2),
        marksLoops(passes > 3) {}

  bool splitsRecords;
  bool selects;
  bool unrollsRecursion;
  bool marksLoops;
};

}  // namespace glassbox::backend
