#include "backend/plan/rewrite/part_locals.h"

#include <map>

#include "backend/plan/rewrite/editor.h"
#include "backend/plan/usage.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

/// Making a copy and storing it back take this many accesses to memory.
constexpr size_t kCostOfCopy = 2;

/// Where a part names one variable.
struct Mentions {
  std::vector<ir::ExprId> uses;
  std::vector<ir::StmtId> declarations;
};

/// The program before it was split.
struct Original {
  uint32_t routineCount = 0;
  std::vector<VariableUsage> variables;
};

class PartRewriter {
 public:
  PartRewriter(ir::Program& program, const Original& original, ir::RoutineId part)
      : program_(program), editor_(program), original_(original), part_(part) {}

  void rewrite() {
    survey();
    if (callsPart_ || exits_ != 1 || !returnsConstant()) return;
    ir::Block body;
    ir::Block ending;
    for (const auto& [index, mentions] : mentions_) {
      const ir::VariableId variable{index};
      if (mentions.uses.size() <= kCostOfCopy || !canCopy(variable)) continue;
      editor_.setSpan(program_.variables[variable].span);
      const ir::VariableId copy = editor_.temporaryLike(variable, part_);
      for (const ir::ExprId use : mentions.uses) program_.exprs[use].variable = copy;
      for (const ir::StmtId stmt : mentions.declarations) program_.stmts[stmt].variable = copy;
      body.push_back(editor_.assigning(copy, editor_.use(variable)));
      ending.push_back(editor_.assigning(variable, editor_.use(copy)));
    }
    const ir::Block& work = program_.routines[part_].body;
    body.insert(body.end(), work.begin(), work.end());
    body.insert(body.end() - 1, ending.begin(), ending.end());
    program_.routines[part_].body = std::move(body);
  }

 private:
  void survey() {
    forEachStmt(program_, program_.routines[part_].body, [&](const ir::Stmt& stmt) {
      if (stmt.kind == StmtKind::Return) ++exits_;
      if (stmt.kind == StmtKind::Declare) {
        mentions_[stmt.variable.index].declarations.push_back(program_.stmts.idOf(stmt));
      }
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        if (expr.op == Op::Call) callsPart_ |= expr.routine.index >= original_.routineCount;
        if (expr.op != Op::Variable) return;
        mentions_[expr.variable.index].uses.push_back(program_.exprs.idOf(expr));
      });
    });
  }

  /// A part made of an expression does its work in its last statement, too late to store back.
  bool returnsConstant() const {
    const ir::Stmt& last = program_.stmts[program_.routines[part_].body.back()];
    return program_.exprs[last.items.front()].op == Op::Constant;
  }

  /// Whether it is a scalar that nothing else can reach while the part runs.
  bool canCopy(ir::VariableId id) const {
    if (id.index >= original_.variables.size()) return false;
    const VariableUsage& usage = original_.variables[id.index];
    return program_.variables[id].owner && isPlainScalar(program_, id) && !usage.captured &&
           !usage.passedByReference;
  }

  ir::Program& program_;
  Editor editor_;
  const Original& original_;
  ir::RoutineId part_;
  /// By the variable's index, in order, so that the result is the same on every platform.
  std::map<uint32_t, Mentions> mentions_;
  uint32_t exits_ = 0;
  bool callsPart_ = false;
};

}  // namespace

ir::Program givePartsLocals(ir::Program split, const ir::Program& original) {
  if (split.routines.size() == original.routines.size()) return split;
  const Original before{original.routines.size(), findVariableUsage(original)};
  for (uint32_t i = original.routines.size(); i < split.routines.size(); ++i) {
    PartRewriter(split, before, {i}).rewrite();
  }
  return split;
}

}  // namespace glassbox::backend
