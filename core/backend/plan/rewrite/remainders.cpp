#include "backend/plan/rewrite/remainders.h"

#include "backend/plan/likeness.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

using ir::Op;

/// The product may be written either way round. The first mention of each operand is the one that
/// stays, since that is where it would fail.
void rewriteIfRemainder(ir::Program& program, ir::Expr& expr) {
  if (expr.op != Op::Subtract || expr.type != ir::kInt) return;
  const ir::Expr& product = program.exprs[expr.operands[1]];
  if (product.op != Op::Multiply) return;
  for (const size_t side : {0, 1}) {
    const ir::Expr& quotient = program.exprs[product.operands[side]];
    if (quotient.op != Op::Divide || !areAlike(program, expr.operands[0], quotient.operands[0]) ||
        !areAlike(program, product.operands[1 - side], quotient.operands[1]))
      continue;
    expr.op = Op::Remainder;
    expr.anchor = quotient.anchor;
    expr.integer = ir::kWrittenAsDivision;
    expr.operands[1] = side == 0 ? quotient.operands[1] : product.operands[0];
    return;
  }
}

}  // namespace

ir::Program findRemainders(ir::Program program) {
  for (const ir::Routine& routine : program.routines) {
    forEachStmt(program, routine.body, [&](const ir::Stmt& stmt) {
      forEachExpr(program, stmt, [&](const ir::Expr& expr) {
        rewriteIfRemainder(program, program.exprs[program.exprs.idOf(expr)]);
      });
    });
  }
  return program;
}

}  // namespace glassbox::backend
