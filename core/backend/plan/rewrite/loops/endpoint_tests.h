#pragma once

#include "backend/plan/rewrite/loops/counters.h"
#include "backend/plan/rewrite/loops/prelude.h"

namespace glassbox::backend {

/// Adds to a loop's prelude the tests that vouch for a subscript. One that never changes is tested
/// once. One that moves in a straight line with a counter, as `i * n + j` does, is tested where the
/// counter starts and at its limit, and must lie between the two.
class EndpointTests {
 public:
  EndpointTests(ir::Program& program, const LoopChanges& changes, const Counters& counters,
                Prelude& prelude)
      : program_(program),
        editor_(program),
        changes_(changes),
        counters_(counters),
        prelude_(prelude) {}

  /// Returns whether the subscript is now sure to be within `bounds`. `isGuarded` is a hint that it
  /// is reached only for some values of a counter, and so that its tests would seldom pass.
  bool vouch(ir::ExprId subscript, Interval bounds, const Positions& positions, bool isGuarded);

 private:
  ir::ExprId counterIn(ir::ExprId id, ir::ExprId& factor) const;
  void requireSteadyCourse(ir::ExprId counter, const Position& position);
  void requireShortOf(ir::ExprId limit, int64_t direction, Interval values);
  ir::ExprId replacing(ir::ExprId whole, ir::ExprId part, ir::ExprId value, int64_t offset);

  ir::Program& program_;
  Editor editor_;
  const LoopChanges& changes_;
  const Counters& counters_;
  Prelude& prelude_;
};

}  // namespace glassbox::backend
