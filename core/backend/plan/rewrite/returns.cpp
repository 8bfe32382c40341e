#include "backend/plan/rewrite/returns.h"

#include "backend/plan/rewrite/editor.h"

namespace glassbox::backend {
namespace {

/// The scalar that the block returns, if that is all it does and the value takes no arithmetic.
ir::ExprId simpleResultOf(const ir::Program& program, const ir::Block& block) {
  if (block.size() != 1) return {};
  const ir::Stmt& stmt = program.stmts[block[0]];
  if (stmt.kind != ir::StmtKind::Return || stmt.items.size() != 1) return {};
  const ir::Expr& result = program.exprs[stmt.items[0]];
  const bool isSimple = result.isPlace() || result.op == ir::Op::Constant;
  return isSimple && !program.types[result.type].isAggregate() ? stmt.items[0] : ir::ExprId{};
}

void mergeLastReturns(ir::Program& program, ir::Block& body) {
  if (body.empty()) return;
  // The second `return` is either the last statement, or the `else` of the last statement.
  const bool hasElse = program.stmts[body.back()].kind == ir::StmtKind::If;
  const size_t merged = hasElse ? 1 : 2;
  if (body.size() < merged) return;
  const ir::Stmt& choice = program.stmts[body[body.size() - merged]];
  if (choice.kind != ir::StmtKind::If || (!hasElse && !choice.otherwise.empty())) return;
  const ir::ExprId ifTrue = simpleResultOf(program, choice.body);
  const ir::ExprId ifFalse =
      simpleResultOf(program, hasElse ? choice.otherwise : ir::Block{body.back()});
  if (!ifTrue || !ifFalse) return;

  Editor editor(program);
  editor.setSpan(choice.span);
  const ir::ExprId result = editor.operation(ir::Op::Conditional, program.exprs[ifTrue].type,
                                             {choice.value, ifTrue, ifFalse});
  body.resize(body.size() - merged);
  body.push_back(editor.add({.kind = ir::StmtKind::Return, .items = {result}}));
}

}  // namespace

ir::Program mergeReturns(ir::Program program) {
  for (uint32_t i = 0; i < program.routines.size(); ++i) {
    mergeLastReturns(program, program.routines[{i}].body);
  }
  return program;
}

}  // namespace glassbox::backend
