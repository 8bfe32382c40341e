#include "backend/plan/rewrite/tail_calls.h"

#include "backend/plan/rewrite/editor.h"
#include "backend/plan/usage.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

constexpr int64_t kTurnsPerCall = 8;

class TailCallRewriter {
 public:
  TailCallRewriter(ir::Program& program, const Usage& usage, ir::RoutineId routine)
      : program_(program), editor_(program), usage_(usage), routine_(routine) {}

  void rewrite() {
    if (!canReuseItsCall()) return;
    const bool isProcedure = program_.routines[routine_].results.empty();
    ir::Block body = program_.routines[routine_].body;
    rewriteCallsIn(body, isProcedure);
    if (!turns_) return;
    editor_.setSpan(program_.routines[routine_].nameSpan);
    body.push_back(editor_.add({.kind = StmtKind::Break}));
    program_.routines[routine_].body = {
        editor_.assigning(turns_, editor_.constant(0)),
        editor_.add({.kind = StmtKind::While, .body = std::move(body)})};
  }

 private:
  /// Nothing may point at its variables. One that prints is left too, since endless recursion is
  /// told from endless output by how deep it is.
  bool canReuseItsCall() const {
    bool isSuitable = !usage_.routines[routine_.index].prints;
    const auto note = [&](ir::VariableId id) {
      const VariableUsage& use = usage_.variables[id.index];
      isSuitable &= isPlainScalar(program_, id) && !use.captured && !use.passedByReference;
    };
    for (const ir::VariableId parameter : program_.routines[routine_].parameters) note(parameter);
    forEachStmt(program_, program_.routines[routine_].body, [&](const ir::Stmt& stmt) {
      if (stmt.kind == StmtKind::Declare) note(stmt.variable);
    });
    return isSuitable;
  }

  /// `returnsAfter` says whether the routine returns, with no value, once the block is done.
  void rewriteCallsIn(ir::Block& block, bool returnsAfter) {
    for (size_t i = 0; i < block.size(); ++i) {
      const bool isLast = i + 1 == block.size() ? returnsAfter : isBareReturn(block[i + 1]);
      ir::Stmt stmt = program_.stmts[block[i]];
      if (stmt.kind == StmtKind::If) {
        rewriteCallsIn(stmt.body, isLast);
        rewriteCallsIn(stmt.otherwise, isLast);
        program_.stmts[block[i]] = std::move(stmt);
      } else if (stmt.kind == StmtKind::Evaluate && isLast && callsItself(stmt.value)) {
        block[i] = loopingInsteadOf(block[i], stmt.value);
      } else if (stmt.kind == StmtKind::Return && stmt.items.size() == 1 &&
                 callsItself(stmt.items[0])) {
        block[i] = loopingInsteadOf(block[i], stmt.items[0]);
      }
    }
  }

  bool isBareReturn(ir::StmtId id) const {
    return program_.stmts[id].kind == StmtKind::Return && program_.stmts[id].items.empty();
  }

  bool callsItself(ir::ExprId id) const {
    return program_.exprs[id].op == Op::Call && program_.exprs[id].routine == routine_;
  }

  /// All the arguments are evaluated before any parameter changes.
  ir::StmtId loopingInsteadOf(ir::StmtId calling, ir::ExprId call) {
    editor_.setSpan(program_.stmts[calling].span);
    if (!turns_) turns_ = editor_.temporary("turns", ir::kInt, routine_);
    const std::vector<ir::VariableId>& parameters = program_.routines[routine_].parameters;
    ir::Block again;
    ir::Block passing;
    for (size_t i = 0; i < parameters.size(); ++i) {
      const ir::VariableId next = editor_.temporaryLike(parameters[i], routine_);
      again.push_back(editor_.assigning(next, editor_.copy(program_.exprs[call].operands[i])));
      passing.push_back(editor_.assigning(parameters[i], editor_.use(next)));
    }
    again.insert(again.end(), passing.begin(), passing.end());
    again.push_back(editor_.assigning(
        turns_, editor_.operation(Op::Add, ir::kInt, {editor_.use(turns_), editor_.constant(1)})));
    again.push_back(editor_.add({.kind = StmtKind::Continue}));
    const ir::ExprId mayLoop = editor_.operation(
        Op::Less, ir::kBool, {editor_.use(turns_), editor_.constant(kTurnsPerCall - 1)});
    return editor_.add(
        {.kind = StmtKind::If, .value = mayLoop, .body = std::move(again), .otherwise = {calling}});
  }

  ir::Program& program_;
  Editor editor_;
  const Usage& usage_;
  ir::RoutineId routine_;
  ir::VariableId turns_;
};

}  // namespace

ir::Program loopTailCalls(ir::Program program) {
  const Usage usage = findUsage(program);
  for (uint32_t i = 0; i < program.routines.size(); ++i) {
    if (usage.routines[i].recursive) TailCallRewriter(program, usage, {i}).rewrite();
  }
  return program;
}

}  // namespace glassbox::backend
