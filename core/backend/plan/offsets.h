#pragma once

#include <cstdint>

#include "ir/ir.h"

namespace glassbox::backend {

/// An int expression seen as `core + offset`: `i - 1` is `i` and -1, and `i * 2` is itself and 0.
struct Offset {
  ir::ExprId core;
  int64_t offset = 0;
};

/// Takes off only a small constant, so that arithmetic on the offset cannot wrap.
inline Offset splitOffset(const ir::Program& program, ir::ExprId id) {
  constexpr int64_t kLargest = 1 << 16;
  const ir::Expr& expr = program.exprs[id];
  if (expr.op != ir::Op::Add && expr.op != ir::Op::Subtract) return {id};
  const ir::Expr& right = program.exprs[expr.operands[1]];
  if (right.op != ir::Op::Constant || right.integer < -kLargest || right.integer > kLargest)
    return {id};
  return {expr.operands[0], expr.op == ir::Op::Add ? right.integer : -right.integer};
}

}  // namespace glassbox::backend
