#include "backend/plan/rewrite/loops/changes.h"

#include <algorithm>

#include "backend/plan/likeness.h"
#include "backend/plan/walk.h"
#include "ir/places.h"

namespace glassbox::backend {

using ir::Op;

LoopChanges::LoopChanges(const ir::Program& program, const Usage& usage, ir::StmtId root)
    : program_(program), usage_(usage), aliases_(program, usage) {
  forEachStmt(program_, {root}, [&](const ir::Stmt& stmt) {
    noteStatement(stmt);
    forEachExpr(program_, stmt, [&](const ir::Expr& expr) { noteExpression(expr); });
  });
}

void LoopChanges::noteStatement(const ir::Stmt& stmt) {
  ++size_;
  hasLongTurns_ |= declaresAggregate(program_, stmt);
  if (stmt.kind == ir::StmtKind::Declare) writes_.push_back({stmt.variable});
  if (stmt.kind != ir::StmtKind::Receive) return;
  for (const ir::ExprId item : stmt.items) writes_.push_back({program_.exprs[item].variable});
}

void LoopChanges::noteExpression(const ir::Expr& expr) {
  ++size_;
  if (expr.op == Op::Assign)
    writes_.push_back(
        {ir::variableOf(program_, program_.exprs[expr.operands[0]]), program_.exprs.idOf(expr)});
  if (expr.op != Op::Call) return;
  const RoutineUsage& callee = usage_.routines[expr.routine.index];
  hasLongTurns_ |= callee.hasLoop || callee.recursive;
  calls_ = true;
}

bool LoopChanges::mayChange(ir::VariableId variable) const {
  if (calls_ && aliases_.isShared(variable)) return true;
  return std::any_of(writes_.begin(), writes_.end(), [&](const Write& write) {
    return aliases_.mayOverlap(write.variable, variable);
  });
}

bool LoopChanges::mayChangeOtherwise(ir::ExprId place) const {
  const ir::VariableId variable = ir::variableOf(program_, program_.exprs[place]);
  if (calls_ && aliases_.isShared(variable)) return true;
  return std::any_of(writes_.begin(), writes_.end(), [&](const Write& write) {
    return aliases_.mayOverlap(write.variable, variable) &&
           !(write.assignment &&
             areAlike(program_, program_.exprs[write.assignment].operands[0], place));
  });
}

bool LoopChanges::isInvariant(ir::ExprId id) const {
  const ir::Expr& expr = program_.exprs[id];
  if (expr.op == Op::Constant) return true;
  if (expr.op == Op::Variable) return !mayChange(expr.variable);
  if (expr.op < Op::Negate || expr.op > Op::Remainder) return false;
  if (expr.op == Op::Divide || expr.op == Op::Remainder) {
    const ir::Expr& divisor = program_.exprs[expr.operands[1]];
    if (divisor.op != Op::Constant || divisor.integer == 0) return false;
  }
  return std::all_of(expr.operands.begin(), expr.operands.end(),
                     [&](ir::ExprId operand) { return isInvariant(operand); });
}

}  // namespace glassbox::backend
