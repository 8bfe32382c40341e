#include "backend/plan/interval.h"

#include <optional>

namespace glassbox::backend {
namespace {

using ir::Op;

constexpr Interval kEmpty{1, 0};

/// `a op b`, or nothing if that would wrap. A divisor is never zero here.
std::optional<int64_t> apply(Op op, int64_t a, int64_t b) {
  int64_t result = 0;
  if (op == Op::Add && !__builtin_add_overflow(a, b, &result)) return result;
  if (op == Op::Subtract && !__builtin_sub_overflow(a, b, &result)) return result;
  if (op == Op::Multiply && !__builtin_mul_overflow(a, b, &result)) return result;
  if (op == Op::Divide && (a != INT64_MIN || b != -1)) return a / b;
  return std::nullopt;
}

/// A remainder has the dividend's sign. It is nearer to zero than the divisor, and no further from
/// zero than the dividend.
Interval remainder(Interval dividend, Interval divisor) {
  const int64_t largest =
      std::max(std::max<int64_t>(divisor.high, 1) - 1, -(std::min<int64_t>(divisor.low, -1) + 1));
  return both(either(dividend, {0, 0}), {-largest, largest});
}

}  // namespace

Interval arithmetic(Op op, Interval left, Interval right) {
  if (op == Op::Remainder) return remainder(left, right);
  if (op == Op::Divide) {
    // Dividing by zero gives no result at all.
    if (right.low == 0 && right.high > 0) right.low = 1;
    if (right.contains(0)) return {};
  }
  // Each of these operations is monotonic in either operand, so its extremes are at the corners.
  Interval result{INT64_MAX, INT64_MIN};
  for (const int64_t a : {left.low, left.high}) {
    for (const int64_t b : {right.low, right.high}) {
      const std::optional<int64_t> corner = apply(op, a, b);
      if (!corner) return {};
      result = either(result, {*corner, *corner});
    }
  }
  return result;
}

Interval satisfying(Op comparison, Interval left, Interval right) {
  switch (comparison) {
    case Op::Equal: return both(left, right);
    case Op::LessEqual: return both(left, {INT64_MIN, right.high});
    case Op::GreaterEqual: return both(left, {right.low, INT64_MAX});
    case Op::Less:
      return right.high == INT64_MIN ? kEmpty : both(left, {INT64_MIN, right.high - 1});
    case Op::Greater:
      return right.low == INT64_MAX ? kEmpty : both(left, {right.low + 1, INT64_MAX});
    default: break;
  }
  // Being unequal to one value helps only if that value is at an end.
  if (right.low != right.high) return left;
  if (left.low == right.low) return satisfying(Op::Greater, left, right);
  return left.high == right.low ? satisfying(Op::Less, left, right) : left;
}

Op opposite(Op comparison) {
  switch (comparison) {
    case Op::Equal: return Op::NotEqual;
    case Op::NotEqual: return Op::Equal;
    case Op::Less: return Op::GreaterEqual;
    case Op::LessEqual: return Op::Greater;
    case Op::Greater: return Op::LessEqual;
    default: return Op::Less;
  }
}

Op mirrored(Op comparison) {
  switch (comparison) {
    case Op::Less: return Op::Greater;
    case Op::LessEqual: return Op::GreaterEqual;
    case Op::Greater: return Op::Less;
    case Op::GreaterEqual: return Op::LessEqual;
    default: return comparison;
  }
}

}  // namespace glassbox::backend
