#include "backend/plan/rewrite/inline_body.h"

#include <algorithm>

#include "backend/plan/rewrite/editor.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

/// In statements and expressions.
constexpr uint32_t kLargestInlined = 300;

class BodyMaker {
 public:
  BodyMaker(ir::Program& program, ir::RoutineId routine)
      : program_(program), editor_(program), routine_(routine) {}

  std::optional<InlineBody> make() {
    if (!survey()) return {};
    const ir::Routine& routine = program_.routines[routine_];
    editor_.setSpan(routine.nameSpan);
    for (const ir::TypeId type : routine.results) {
      made_.results.push_back(editor_.temporary("result", type, routine_));
      made_.variables.insert(made_.results.back().index);
    }
    if (!addWithoutReturns(routine.body, made_.body)) return {};
    return std::move(made_);
  }

 private:
  /// Whether it is small, keeps only scalars, and calls neither itself nor a routine inside it.
  bool survey() {
    const ir::Routine& routine = program_.routines[routine_];
    bool isSuitable =
        std::none_of(routine.results.begin(), routine.results.end(),
                     [&](ir::TypeId type) { return program_.types[type].isAggregate(); });
    const auto note = [&](ir::VariableId id) {
      ++made_.size;
      if (!id || program_.variables[id].owner != routine_) return;
      made_.variables.insert(id.index);
      isSuitable &= !program_.types[program_.variables[id].type].isAggregate();
    };
    for (const ir::VariableId parameter : routine.parameters) note(parameter);
    forEachStmt(program_, routine.body, [&](const ir::Stmt& stmt) {
      note(stmt.variable);
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        note(expr.variable);
        if (expr.op != Op::Call) return;
        isSuitable &=
            expr.routine != routine_ && program_.routines[expr.routine].parent != routine_;
      });
    });
    return isSuitable && made_.size <= kLargestInlined;
  }

  /// What follows `if c { … return }` becomes its `else`. Fails at a `return` in any other place,
  /// as in a loop, and if a function could end without one.
  // NOLINTNEXTLINE(performance-unnecessary-value-param): adding statements would move the original.
  bool addWithoutReturns(ir::Block block, ir::Block& result) {
    const auto exit =
        std::find_if(block.begin(), block.end(), [&](ir::StmtId id) { return holdsReturn(id); });
    result.insert(result.end(), block.begin(), exit);
    if (exit == block.end()) return made_.results.empty();

    ir::Stmt stmt = program_.stmts[*exit];
    editor_.setSpan(stmt.span);
    if (stmt.kind == StmtKind::Return) {
      for (size_t i = 0; i < stmt.items.size(); ++i)
        result.push_back(editor_.assigning(made_.results[i], stmt.items[i]));
      return true;
    }
    if (stmt.kind != StmtKind::If) return false;
    const bool leaves =
        !stmt.body.empty() && program_.stmts[stmt.body.back()].kind == StmtKind::Return;
    if (!leaves && exit + 1 != block.end()) return false;
    stmt.otherwise.insert(stmt.otherwise.end(), exit + 1, block.end());
    ir::Stmt choice{.kind = StmtKind::If, .span = stmt.span, .value = stmt.value};
    if (!addWithoutReturns(stmt.body, choice.body) ||
        !addWithoutReturns(stmt.otherwise, choice.otherwise))
      return false;
    result.push_back(program_.stmts.add(std::move(choice)));
    return true;
  }

  bool holdsReturn(ir::StmtId id) const {
    bool found = false;
    forEachStmt(program_, {id},
                [&](const ir::Stmt& stmt) { found |= stmt.kind == StmtKind::Return; });
    return found;
  }

  ir::Program& program_;
  Editor editor_;
  ir::RoutineId routine_;
  InlineBody made_;
};

}  // namespace

std::optional<InlineBody> inlineBodyOf(ir::Program& program, ir::RoutineId routine) {
  return BodyMaker(program, routine).make();
}

}  // namespace glassbox::backend
