#pragma once

#include <algorithm>
#include <cstdint>

#include "ir/ir.h"

namespace glassbox::backend {

/// The values that an int may have, both ends included. By default, any.
struct Interval {
  int64_t low = INT64_MIN;
  int64_t high = INT64_MAX;

  bool isEmpty() const { return low > high; }
  bool contains(int64_t value) const { return low <= value && value <= high; }
  bool isWithin(Interval outer) const { return outer.low <= low && high <= outer.high; }

  friend bool operator==(Interval, Interval) = default;
};

inline Interval either(Interval a, Interval b) {
  return {std::min(a.low, b.low), std::max(a.high, b.high)};
}
inline Interval both(Interval a, Interval b) {
  return {std::max(a.low, b.low), std::min(a.high, b.high)};
}

/// The results of Add, Subtract, Multiply, Divide or Remainder. Any, if it could wrap.
Interval arithmetic(ir::Op op, Interval left, Interval right);

/// The values of `left` for which `left op right` can be true. May be empty.
Interval satisfying(ir::Op comparison, Interval left, Interval right);
/// `a op b` is false exactly when `a opposite(op) b` is true.
ir::Op opposite(ir::Op comparison);
/// `a op b` is `b mirrored(op) a`.
ir::Op mirrored(ir::Op comparison);

}  // namespace glassbox::backend
