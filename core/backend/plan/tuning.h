#pragma once

#include <cstddef>
#include <cstdint>

namespace glassbox::backend {

/// The first passes of -O2, in order. They are ours, because they need facts that Binaryen cannot
/// see. The first few rewrite the IR, and the rest change how it is emitted. passes.cpp describes
/// each.
enum class OwnPass : uint8_t {
  SplitRecords,
  InlineResults,
  InlineFormulas,
  InlineInner,
  InlineHelpers,
  FindRemainders,
  Promote,
  FollowArguments,
  UnrollLoops,
  VersionLoops,
  HoistLoads,
  LoopTailCalls,
  ReuseLoads,
  FoldAddresses,
  Branch,
  RotateLoops,
  Select,
  UnrollRecursion,
  MarkLoops,
};

/// Which of our passes are on.
class Tuning {
 public:
  static constexpr size_t kPasses = static_cast<size_t>(OwnPass::MarkLoops) + 1;

  /// Turns on the first `passes` of them.
  explicit Tuning(size_t passes) : passes_(passes) {}

  bool has(OwnPass pass) const { return static_cast<size_t>(pass) < passes_; }

 private:
  size_t passes_;
};

}  // namespace glassbox::backend
