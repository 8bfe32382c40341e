#include "backend/plan/rewrite/loops/endpoint_tests.h"

#include <utility>

#include "backend/plan/offsets.h"

namespace glassbox::backend {
namespace {

using ir::Op;

/// Sums of such ints, and the product of two, cannot wrap. Without that a subscript could leave its
/// bounds and come round to them again.
constexpr Interval kModest{-(1 << 30), 1 << 30};

Interval minus(Interval values, int64_t amount) {
  return {values.low - amount, values.high - amount};
}

}  // namespace

bool EndpointTests::vouch(ir::ExprId subscript, Interval bounds, const Positions& positions,
                          bool isGuarded) {
  editor_.setSpan(program_.exprs[subscript].span);
  if (!bounds.isWithin(kModest)) return false;
  const auto [core, offset] = splitOffset(program_, subscript);
  const Interval values = minus(bounds, offset);
  if (changes_.isInvariant(core)) {
    prelude_.require(core, values);
    return true;
  }
  ir::ExprId factor;
  const ir::ExprId counter = counterIn(core, factor);
  // Under `if j >= w`, the subscript `j - w` is meant to be out of bounds at one end.
  if (!counter || (isGuarded && counter != subscript)) return false;
  const Position position = positions.at(counters_.indexOf(counter));
  if (!position.limit) return false;

  requireSteadyCourse(counter, position);
  const int64_t direction = counters_.directionOf(counter);
  if (counter == core) {
    prelude_.require(counter, minus(values, position.pastStart * direction));
    requireShortOf(position.limit, direction, minus(values, position.pastLimit * direction));
    return true;
  }
  if (factor) prelude_.require(factor, kModest);
  prelude_.require(replacing(core, counter, counter, position.pastStart * direction), values);
  prelude_.require(replacing(core, counter, position.limit, position.pastLimit * direction),
                   values);
  return true;
}

/// The counter, if the expression is made from it by adding and subtracting invariants, and by
/// multiplying with at most one, which is the `factor`.
ir::ExprId EndpointTests::counterIn(ir::ExprId id, ir::ExprId& factor) const {
  if (counters_.has(id)) return id;
  const ir::Expr& expr = program_.exprs[id];
  if (expr.op < Op::Add || expr.op > Op::Multiply) return {};
  const size_t fixed = changes_.isInvariant(expr.operands[0]) ? 0 : 1;
  if (!changes_.isInvariant(expr.operands[fixed])) return {};
  if (expr.op == Op::Multiply && std::exchange(factor, expr.operands[fixed])) return {};
  return counterIn(expr.operands[1 - fixed], factor);
}

/// The counter must really go from its start towards its limit, and never wrap.
void EndpointTests::requireSteadyCourse(ir::ExprId counter, const Position& position) {
  for (const ir::ExprId moving : {counter, position.limit}) {
    if (!counters_.has(moving)) continue;
    prelude_.require(moving, kModest);
    for (const Step& step : counters_.stepsOf(moving)) {
      if (step.stride) prelude_.require(step.stride, {0, kModest.high});
    }
  }
  requireShortOf(position.limit, counters_.directionOf(counter), kModest);
  if (!position.mustMeetLimit) return;
  const bool rises = counters_.directionOf(counter) > 0;
  const Interval ahead = rises ? Interval{0, kModest.high} : Interval{kModest.low, 0};
  prelude_.require(editor_.operation(Op::Subtract, ir::kInt, {position.limit, counter}), ahead);
}

/// Only the far end of `values` matters: a limit behind the counter ends the loop at once.
void EndpointTests::requireShortOf(ir::ExprId limit, int64_t direction, Interval values) {
  prelude_.require(
      limit, direction > 0 ? Interval{INT64_MIN, values.high} : Interval{values.low, INT64_MAX});
}

/// A copy of `whole` with `value + offset` in place of `part`.
ir::ExprId EndpointTests::replacing(ir::ExprId whole, ir::ExprId part, ir::ExprId value,
                                    int64_t offset) {
  if (whole == part) {
    return offset == 0 ? value
                       : editor_.operation(Op::Add, ir::kInt, {value, editor_.constant(offset)});
  }
  ir::Expr expr = program_.exprs[whole];
  for (ir::ExprId& operand : expr.operands) operand = replacing(operand, part, value, offset);
  return program_.exprs.add(std::move(expr));
}

}  // namespace glassbox::backend
