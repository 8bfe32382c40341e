#pragma once

#include <algorithm>
#include <vector>

#include "ir/ir.h"

/// Visits the IR in program order, parents first. Explicit stacks make any depth safe.
namespace glassbox::backend {

inline bool isLoop(const ir::Stmt& stmt) {
  return stmt.kind == ir::StmtKind::While || stmt.kind == ir::StmtKind::Repeat;
}

/// One that has been unrolled does not count.
inline bool holdsLoop(const ir::Program& program, const ir::Block& block) {
  return std::any_of(block.begin(), block.end(), [&](ir::StmtId id) {
    const ir::Stmt& stmt = program.stmts[id];
    if (isLoop(stmt)) return !stmt.isUnrolled;
    return holdsLoop(program, stmt.body) || holdsLoop(program, stmt.otherwise);
  });
}

inline bool isInnermostLoop(const ir::Program& program, const ir::Stmt& stmt) {
  return isLoop(stmt) && !stmt.isUnrolled && !holdsLoop(program, stmt.body);
}

/// Whether the statement is just `if c { break }`.
inline bool isExit(const ir::Program& program, const ir::Stmt& stmt) {
  if (stmt.kind != ir::StmtKind::If || !stmt.otherwise.empty() || stmt.body.size() != 1)
    return false;
  const ir::Stmt& only = program.stmts[stmt.body[0]];
  return only.kind == ir::StmtKind::Break && only.levels == 1;
}

inline bool declaresAggregate(const ir::Program& program, const ir::Stmt& stmt) {
  return stmt.kind == ir::StmtKind::Declare &&
         program.types[program.variables[stmt.variable].type].isAggregate();
}

/// So that they come off the stack in order. For the usual two or three, `insert` is much slower.
template <typename Item>
void pushInReverse(std::vector<Item>& stack, const std::vector<Item>& items) {
  for (size_t i = items.size(); i-- > 0;) stack.push_back(items[i]);
}

template <typename Visit>
void forEachStmt(const ir::Program& program, const ir::Block& block, const Visit& visit) {
  std::vector<ir::StmtId> pending(block.rbegin(), block.rend());
  while (!pending.empty()) {
    const ir::Stmt& stmt = program.stmts[pending.back()];
    pending.pop_back();
    visit(stmt);
    pushInReverse(pending, stmt.update);
    pushInReverse(pending, stmt.otherwise);
    pushInReverse(pending, stmt.body);
  }
}

/// Visits the expressions of the statement itself, but not those of the statements inside it.
template <typename Visit>
void forEachExpr(const ir::Program& program, const ir::Stmt& stmt, const Visit& visit) {
  // Enough for most statements, which saves growing the stack several times for each.
  constexpr size_t kUsualDepth = 16;
  std::vector<ir::ExprId> pending;
  pending.reserve(kUsualDepth);
  pushInReverse(pending, stmt.items);
  if (stmt.value) pending.push_back(stmt.value);
  while (!pending.empty()) {
    const ir::Expr& expr = program.exprs[pending.back()];
    pending.pop_back();
    visit(expr);
    pushInReverse(pending, expr.operands);
  }
}

}  // namespace glassbox::backend
