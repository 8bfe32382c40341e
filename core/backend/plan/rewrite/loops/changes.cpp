#include "backend/plan/rewrite/loops/changes.h"

#include <algorithm>
#include <cstdlib>

#include "backend/plan/likeness.h"
#include "backend/plan/offsets.h"
#include "backend/plan/walk.h"
#include "ir/places.h"

namespace glassbox::backend {
namespace {

using ir::Op;

bool holdsLoop(const ir::Program& program, const ir::Block& block) {
  return std::any_of(block.begin(), block.end(), [&](ir::StmtId id) {
    const ir::Stmt& stmt = program.stmts[id];
    if (isLoop(stmt)) return !stmt.isUnrolled;
    return holdsLoop(program, stmt.body) || holdsLoop(program, stmt.otherwise);
  });
}

}  // namespace

bool isInnermostLoop(const ir::Program& program, const ir::Stmt& stmt) {
  return isLoop(stmt) && !stmt.isUnrolled && !holdsLoop(program, stmt.body);
}

Step stepOf(const ir::Program& program, const ir::Expr& assignment) {
  const ir::Expr& target = program.exprs[assignment.operands[0]];
  const ir::Expr& sum = program.exprs[assignment.operands[1]];
  const bool isStep = target.op == Op::Variable && target.type == ir::kInt &&
                      (sum.op == Op::Add || sum.op == Op::Subtract) &&
                      program.exprs[sum.operands[0]].variable == target.variable;
  if (!isStep) return {};
  const int64_t offset = splitOffset(program, assignment.operands[1]).offset;
  if (offset != 0) return {.direction = offset > 0 ? 1 : -1, .length = std::abs(offset)};
  return {.direction = sum.op == Op::Add ? 1 : -1, .stride = sum.operands[1]};
}

LoopChanges::LoopChanges(const ir::Program& program, const Usage& usage, ir::StmtId loop)
    : program_(program), usage_(usage), aliases_(program, usage) {
  forEachStmt(program_, {loop}, [&](const ir::Stmt& stmt) {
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

bool LoopChanges::mayChangeUnseen(ir::ExprId place) const {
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

std::map<uint32_t, std::vector<Step>> LoopChanges::counters() const {
  std::map<uint32_t, std::vector<Step>> counters;
  for (const Write& write : writes_) {
    counters[write.variable.index].push_back(
        write.assignment ? stepOf(program_, program_.exprs[write.assignment]) : Step{});
  }
  std::erase_if(counters, [&](const auto& counter) {
    const std::vector<Step>& steps = counter.second;
    return aliases_.isShared({counter.first}) ||
           std::any_of(steps.begin(), steps.end(), [&](const Step& step) {
             return step.direction == 0 || step.direction != steps[0].direction ||
                    (step.stride && !isInvariant(step.stride));
           });
  });
  return counters;
}

}  // namespace glassbox::backend
