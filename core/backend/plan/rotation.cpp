#include "backend/plan/rotation.h"

#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

/// In expressions, for each test.
constexpr uint32_t kLargestCopied = 30;

bool isSmall(const ir::Program& program, const ir::Stmt& test) {
  uint32_t size = 0;
  forEachExpr(program, test,
              [&](const ir::Expr& expr) { size += expr.op == ir::Op::Call ? kLargestCopied : 1; });
  return size < kLargestCopied;
}

}  // namespace

std::optional<size_t> statementsToRotate(const Plan& plan, const ir::Stmt& loop) {
  const ir::Program& program = plan.program;
  if (loop.kind != ir::StmtKind::While || !isInnermostLoop(program, loop) ||
      !isSmall(program, loop))
    return {};
  std::optional<size_t> count;
  if (loop.value && program.exprs[loop.value].op != ir::Op::Constant) count = 0;
  for (size_t i = 0; i < loop.body.size(); ++i) {
    const ir::Stmt& stmt = program.stmts[loop.body[i]];
    if (isExit(program, stmt) && isSmall(program, stmt)) {
      count = i + 1;
    } else if (stmt.kind != ir::StmtKind::Declare || declaresAggregate(program, stmt)) {
      break;
    }
  }
  return count;
}

}  // namespace glassbox::backend
