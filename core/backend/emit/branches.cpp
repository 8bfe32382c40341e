// Conditions as branches. At -O0, `if a and b { … }` makes the value of `a and b` and then tests
// it. At -O2 each operand branches to where it leads: "unless a go to else; unless b go to else".

#include "backend/emit/emitter.h"
#include "base/text.h"

namespace glassbox::backend {

using ir::Op;

bool Emitter::isWorthBranching(ir::ExprId condition) const {
  const ir::Expr& expr = program_.exprs[condition];
  if (!plan_.tuning.has(OwnPass::Branch)) return false;
  if (expr.op == Op::Not || expr.op == Op::Sequence) return isWorthBranching(expr.operands.back());
  return expr.op == Op::And || expr.op == Op::Or;
}

void Emitter::branchOn(ir::ExprId condition, bool when, const std::string& label, Codes& code) {
  const ir::Expr& expr = program_.exprs[condition];
  if (!isWorthBranching(condition)) {
    Code test = when ? value(condition) : wasm_.isZero(value(condition));
    code.push_back(wasm_.from(expr.span, wasm_.branchIf(label, test)));
  } else if (expr.op == Op::Not) {
    branchOn(expr.operands[0], !when, label, code);
  } else if (expr.op == Op::Sequence) {
    allButLast(expr, code);
    branchOn(expr.operands.back(), when, label, code);
  } else if (when == (expr.op == Op::Or)) {
    // Either operand is enough to decide: a true one in an `or`, or a false one in an `and`.
    for (const ir::ExprId operand : expr.operands) branchOn(operand, when, label, code);
  } else {
    const std::string skip = concat("skip_", ++branchCount_);
    Codes both;
    branchOn(expr.operands[0], !when, skip, both);
    branchOn(expr.operands[1], when, label, both);
    code.push_back(wasm_.from(expr.span, wasm_.block(skip, std::move(both))));
  }
}

/// The value of a chain such as `a and b or c`, which has only one place that makes each answer.
Code Emitter::valueByBranching(const ir::Expr& logic) {
  const bool isOr = logic.op == Op::Or;
  const std::string endLabel = concat("logic_", ++branchCount_, "_end");
  const std::string decidedLabel = concat("logic_", branchCount_, isOr ? "_true" : "_false");
  Codes code;
  branchOn(logic.operands[0], isOr, decidedLabel, code);
  code.push_back(wasm_.branch(endLabel, value(logic.operands[1])));
  return wasm_.block(
      endLabel, {wasm_.block(decidedLabel, std::move(code)), wasm_.i32(isOr ? 1 : 0)}, Value::I32);
}

Code Emitter::chooseByBranching(const ir::Stmt& stmt) {
  const std::string endLabel = concat("if_", ++branchCount_, "_end");
  const std::string elseLabel =
      stmt.otherwise.empty() ? endLabel : concat("if_", branchCount_, "_else");
  Codes code;
  branchOn(stmt.value, false, elseLabel, code);
  statements(stmt.body, code);
  if (!stmt.otherwise.empty()) {
    code.push_back(wasm_.branch(endLabel));
    code = {wasm_.block(elseLabel, std::move(code))};
    statements(stmt.otherwise, code);
  }
  return wasm_.block(endLabel, std::move(code));
}

}  // namespace glassbox::backend
