// `while i < 2 { B }` becomes a loop around "leave unless i < 2; B; leave unless i < 2; B; leave
// unless i < 2". That does the same however many turns there really are. If there are two, interval
// analysis finds that `i` has one value in each copy, and Binaryen then drops the tests and the
// loop.

#include "backend/plan/rewrite/unrolling.h"

#include <unordered_set>

#include "backend/plan/interval_analysis.h"
#include "backend/plan/rewrite/editor.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

constexpr int64_t kMostTurns = 16;
// Sizes count statements and expressions.
constexpr uint32_t kLargestUnrolledLoop = 1200;
constexpr uint32_t kMostAddedByUnrolling = 3000;

bool isTrue(const ir::Expr& condition) {
  return condition.op == Op::Constant && condition.integer != 0;
}

class Unroller {
 public:
  explicit Unroller(ir::Program& program)
      : program_(program),
        editor_(program),
        usage_(findUsage(program)),
        intervals_(findIntervals(program, usage_, Reach::Program)) {}

  void run() {
    for (const ir::StmtId id : program_.routines[program_.entry].body) runOnce_.insert(id.index);
    for (uint32_t i = 0; i < program_.routines.size(); ++i) {
      if (!usage_.routines[i].hasLoop) continue;
      ir::Block body = rewriteBlock(program_, program_.routines[{i}].body,
                                    [&](ir::StmtId id, ir::Block& result) {
                                      tryUnrolling(id);
                                      result.push_back(id);
                                    });
      program_.routines[{i}].body = std::move(body);
    }
    if (!unrolled_.empty()) writeInConstants();
  }

 private:
  void tryUnrolling(ir::StmtId id) {
    if (program_.stmts[id].kind != StmtKind::While || runOnce_.contains(id.index)) return;
    ir::Stmt loop = program_.stmts[id];
    if (loop.value && isTrue(program_.exprs[loop.value])) loop.value = {};
    const uint32_t turns = likelyTurns(loop);
    const uint32_t size = turns == 0 ? 0 : turns * sizeOfTurn(id);
    if (size == 0 || size > kLargestUnrolledLoop || added_ + size > kMostAddedByUnrolling) return;
    added_ += size;

    editor_.setSpan(loop.span);
    ir::Block turn = loop.body;
    if (loop.value) turn.insert(turn.begin(), leavingUnless(loop.value));
    turn.insert(turn.end(), loop.update.begin(), loop.update.end());
    ir::Block body;
    for (uint32_t i = 0; i < turns; ++i) {
      for (const ir::StmtId stmt : turn) body.push_back(editor_.copy(stmt));
    }
    body.push_back(turn.front());
    program_.stmts[id] = {.kind = StmtKind::While, .span = loop.span, .body = std::move(body)};
    unrolled_.push_back(id);
  }

  /// 0 unless the loop starts by comparing a counter with a constant, and ends by stepping it.
  uint32_t likelyTurns(const ir::Stmt& loop) const {
    if (loop.body.empty()) return 0;
    const ir::ExprId condition = loop.value ? loop.value : conditionOfBreak(loop.body.front());
    if (!condition) return 0;
    const ir::Expr& test = program_.exprs[condition];
    if (test.op < Op::Equal || test.op > Op::GreaterEqual) return 0;
    const ir::Expr& counter = program_.exprs[test.operands[0]];
    const ir::StmtId last = (loop.update.empty() ? loop.body : loop.update).back();
    if (!canTrack(program_, usage_, counter) || !assigns(last, counter.variable) ||
        program_.exprs[test.operands[1]].op != Op::Constant)
      return 0;
    const Interval values = intervals_[test.operands[0].index];
    const uint64_t steps = static_cast<uint64_t>(values.high) - static_cast<uint64_t>(values.low);
    return !values.isEmpty() && steps <= kMostTurns ? steps : 0;
  }

  ir::ExprId conditionOfBreak(ir::StmtId id) const {
    const ir::Stmt& stmt = program_.stmts[id];
    const bool onlyBreaks = stmt.kind == StmtKind::If && stmt.otherwise.empty() &&
                            stmt.body.size() == 1 &&
                            program_.stmts[stmt.body[0]].kind == StmtKind::Break;
    return onlyBreaks ? stmt.value : ir::ExprId{};
  }

  bool assigns(ir::StmtId id, ir::VariableId variable) const {
    const ir::Stmt& stmt = program_.stmts[id];
    if (stmt.kind != StmtKind::Evaluate) return false;
    const ir::Expr& expr = program_.exprs[stmt.value];
    return expr.op == Op::Assign && program_.exprs[expr.operands[0]].variable == variable;
  }

  /// 0 if the loop cannot be copied, or would spend its time on input or output anyway.
  uint32_t sizeOfTurn(ir::StmtId loop) const {
    uint32_t size = 0;
    bool canCopy = true;
    forEachStmt(program_, {loop}, [&](const ir::Stmt& stmt) {
      ++size;
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        ++size;
        if (expr.op == Op::Read || expr.op == Op::ReadByte) canCopy = false;
      });
      if (declaresAggregate(program_, stmt) || stmt.kind == StmtKind::Continue ||
          stmt.kind == StmtKind::Write)
        canCopy = false;
    });
    return canCopy ? size : 0;
  }

  ir::StmtId leavingUnless(ir::ExprId condition) {
    const ir::ExprId fails = editor_.operation(Op::Not, ir::kBool, {condition});
    const ir::StmtId leave = editor_.add({.kind = StmtKind::Break});
    return editor_.add({.kind = StmtKind::If, .value = fails, .body = {leave}});
  }

  void writeInConstants() {
    intervals_ = findIntervals(program_, usage_, Reach::Program);
    forEachStmt(program_, unrolled_, [&](const ir::Stmt& stmt) {
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        for (size_t i = expr.op == Op::Assign ? 1 : 0; i < expr.operands.size(); ++i) {
          const Interval values = intervals_[expr.operands[i].index];
          ir::Expr& operand = program_.exprs[expr.operands[i]];
          if (operand.op == Op::Variable && values.low == values.high)
            operand = {.type = ir::kInt, .span = operand.span, .integer = values.low};
        }
      });
    });
  }

  ir::Program& program_;
  Editor editor_;
  Usage usage_;
  std::vector<Interval> intervals_;
  /// The indexes of the main routine's outermost statements, which are not worth the room.
  std::unordered_set<uint32_t> runOnce_;
  ir::Block unrolled_;
  uint32_t added_ = 0;
};

}  // namespace

ir::Program unrollShortLoops(ir::Program program) {
  Unroller(program).run();
  return program;
}

}  // namespace glassbox::backend
