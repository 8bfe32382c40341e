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
  const bool isFirst =
      expr.op == ir::Op::Add && program.exprs[expr.operands[0]].op == ir::Op::Constant;
  const ir::Expr& amount = program.exprs[expr.operands[isFirst ? 0 : 1]];
  if (amount.op != ir::Op::Constant || amount.integer < -kLargest || amount.integer > kLargest)
    return {id};
  return {expr.operands[isFirst ? 1 : 0],
          expr.op == ir::Op::Add ? amount.integer : -amount.integer};
}

}  // namespace glassbox::backend
