#include "backend/plan/rewrite/editor.h"

#include "backend/plan/usage.h"

namespace glassbox::backend {
namespace {

ir::VariableId renamed(ir::VariableId variable, const Editor::Renaming& renaming) {
  const auto found = renaming.find(variable.index);
  return found == renaming.end() ? variable : found->second;
}

}  // namespace

ir::VariableId Editor::temporary(std::string name, ir::TypeId type, ir::RoutineId owner) {
  return program_.variables.add({std::move(name), type, ir::VariableKind::Temporary, owner, span_});
}

ir::VariableId Editor::temporaryLike(ir::VariableId original, ir::RoutineId owner) {
  return temporary(program_.variables[original].name, program_.variables[original].type, owner);
}

ir::ExprId Editor::constant(int64_t value) {
  return program_.exprs.add({.type = ir::kInt, .span = span_, .integer = value});
}

ir::ExprId Editor::use(ir::VariableId variable) {
  const ir::TypeId type = program_.variables[variable].type;
  return program_.exprs.add(
      {.op = ir::Op::Variable, .type = type, .span = span_, .variable = variable});
}

ir::ExprId Editor::operation(ir::Op op, ir::TypeId type, std::vector<ir::ExprId> operands) {
  return program_.exprs.add({op, type, span_, span_, std::move(operands)});
}

ir::ExprId Editor::assignment(ir::ExprId place, ir::ExprId value) {
  return operation(ir::Op::Assign, program_.exprs[place].type, {place, value});
}

ir::StmtId Editor::add(ir::Stmt stmt) {
  stmt.span = span_;
  return program_.stmts.add(std::move(stmt));
}

ir::StmtId Editor::assigning(ir::VariableId variable, ir::ExprId value) {
  return add({.value = assignment(use(variable), value)});
}

void Editor::replace(ir::ExprId id, ir::VariableId variable) {
  ir::Expr& expr = program_.exprs[id];
  expr = {.op = ir::Op::Variable, .type = expr.type, .span = expr.span, .variable = variable};
}

ir::ExprId Editor::copy(ir::ExprId id, const Renaming& renaming) {
  ir::Expr expr = program_.exprs[id];
  expr.variable = renamed(expr.variable, renaming);
  for (ir::ExprId& operand : expr.operands) operand = copy(operand, renaming);
  return program_.exprs.add(std::move(expr));
}

ir::StmtId Editor::copy(ir::StmtId id, const Renaming& renaming) {
  ir::Stmt stmt = program_.stmts[id];
  stmt.variable = renamed(stmt.variable, renaming);
  if (stmt.value) stmt.value = copy(stmt.value, renaming);
  for (ir::ExprId& item : stmt.items) item = copy(item, renaming);
  for (ir::Block* block : {&stmt.body, &stmt.otherwise, &stmt.update}) {
    *block = copy(std::move(*block), renaming);
  }
  return program_.stmts.add(std::move(stmt));
}

ir::Block Editor::copy(ir::Block block, const Renaming& renaming) {
  for (ir::StmtId& id : block) id = copy(id, renaming);
  return block;
}

void Editor::emptyUnlessCalled(const std::set<uint32_t>& routines) {
  if (routines.empty()) return;
  const Usage usage = findUsage(program_);
  for (const uint32_t index : routines) {
    if (usage.routines[index].called) continue;
    program_.routines[{index}].body.clear();
    program_.routines[{index}].results.clear();
  }
}

bool isPlainScalar(const ir::Program& program, ir::VariableId id) {
  const ir::Variable& variable = program.variables[id];
  return variable.kind != ir::VariableKind::Reference &&
         !program.types[variable.type].isAggregate();
}

}  // namespace glassbox::backend
