#pragma once

#include <vector>

#include "ir/ir.h"

/// Visits the IR in program order, parents first. Explicit stacks make any depth safe.
namespace glassbox::backend {

inline bool isLoop(const ir::Stmt& stmt) {
  return stmt.kind == ir::StmtKind::While || stmt.kind == ir::StmtKind::Repeat;
}

template <typename Visit>
void forEachStmt(const ir::Program& program, const ir::Block& block, const Visit& visit) {
  std::vector<ir::StmtId> pending(block.rbegin(), block.rend());
  while (!pending.empty()) {
    const ir::Stmt& stmt = program.stmts[pending.back()];
    pending.pop_back();
    visit(stmt);
    pending.insert(pending.end(), stmt.update.rbegin(), stmt.update.rend());
    pending.insert(pending.end(), stmt.otherwise.rbegin(), stmt.otherwise.rend());
    pending.insert(pending.end(), stmt.body.rbegin(), stmt.body.rend());
  }
}

/// Visits the expressions of the statement itself, but not those of the statements inside it.
template <typename Visit>
void forEachExpr(const ir::Program& program, const ir::Stmt& stmt, const Visit& visit) {
  // Enough for most statements, which saves growing the stack several times for each.
  constexpr size_t kUsualDepth = 16;
  std::vector<ir::ExprId> pending;
  pending.reserve(kUsualDepth);
  pending.assign(stmt.items.rbegin(), stmt.items.rend());
  if (stmt.value) pending.push_back(stmt.value);
  while (!pending.empty()) {
    const ir::Expr& expr = program.exprs[pending.back()];
    pending.pop_back();
    visit(expr);
    pending.insert(pending.end(), expr.operands.rbegin(), expr.operands.rend());
  }
}

}  // namespace glassbox::backend
