#pragma once

#include <algorithm>

#include "ir/ir.h"

namespace glassbox::backend {

/// Whether two small expressions are written alike and have no effects, and so have the same value.
inline bool areAlike(const ir::Program& program, ir::ExprId a, ir::ExprId b, int depth = 0) {
  constexpr int kDeepest = 3;
  const ir::Expr& x = program.exprs[a];
  const ir::Expr& y = program.exprs[b];
  const bool isArithmetic = x.op >= ir::Op::Negate && x.op <= ir::Op::Remainder;
  if (depth > kDeepest || !(isArithmetic || x.isPlace() || x.op == ir::Op::Constant)) return false;
  return x.op == y.op && x.type == y.type && x.variable == y.variable &&
         (x.integer == y.integer || x.op == ir::Op::Element) && x.real == y.real &&
         x.text == y.text &&
         std::equal(x.operands.begin(), x.operands.end(), y.operands.begin(), y.operands.end(),
                    [&](ir::ExprId left, ir::ExprId right) {
                      return areAlike(program, left, right, depth + 1);
                    });
}

}  // namespace glassbox::backend
