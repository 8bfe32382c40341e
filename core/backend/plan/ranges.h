#pragma once

#include <cstdint>

#include "ir/ir.h"

namespace glassbox::backend {

/// The values that an int may have, both ends included.
struct Range {
  int64_t low = INT64_MIN;
  int64_t high = INT64_MAX;

  bool contains(int64_t value) const { return low <= value && value <= high; }
  bool isWithin(ir::Bounds bounds) const { return bounds.low <= low && high <= bounds.high; }
};

inline Range rangeOf(const ir::Expr& expr) {
  return expr.op == ir::Op::Constant ? Range{expr.integer, expr.integer} : Range{};
}

}  // namespace glassbox::backend
