#include "backend/plan/rewrite/loops/unrolling.h"

#include <algorithm>
#include <optional>
#include <unordered_set>

#include "backend/plan/interval_analysis.h"
#include "backend/plan/rewrite/editor.h"
#include "backend/plan/rewrite/loops/changes.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

constexpr uint32_t kMostTurns = 16;
// Sizes count statements and expressions.
constexpr uint32_t kLargestUnrolledLoop = 1200;
constexpr uint32_t kMostAddedByUnrolling = 3000;

/// By the index of a variable, the value that it is sure to have.
using Constants = std::map<uint32_t, int64_t>;

/// For an int or bool that can be worked out from constants alone.
std::optional<int64_t> valueOf(const ir::Program& program, ir::ExprId id, const Constants& known) {
  const ir::Expr& expr = program.exprs[id];
  if (expr.type != ir::kInt && expr.type != ir::kBool) return {};
  if (expr.op == Op::Constant) return expr.integer;
  if (known.contains(expr.variable.index)) return known.at(expr.variable.index);
  if (expr.op < Op::Negate || expr.op > Op::Not) return {};
  const auto last = valueOf(program, expr.operands.back(), known);
  if (!last) return {};
  if (expr.op == Op::Not) return *last == 0;
  const auto first = expr.op == Op::Negate ? 0 : valueOf(program, expr.operands[0], known);
  if (!first) return {};
  const Interval left{*first, *first};
  const Interval right{*last, *last};
  if (expr.op >= Op::Equal) return !satisfying(expr.op, left, right).isEmpty();
  if (expr.op == Op::Remainder) return *last > 0 ? std::optional(*first % *last) : std::nullopt;
  const Interval result = arithmetic(expr.op == Op::Negate ? Op::Subtract : expr.op, left, right);
  return result.low == result.high ? std::optional(result.low) : std::nullopt;
}

/// Whether a `break` in the block leaves the loop that the block is in, `depth` loops further out.
bool breaksOut(const ir::Program& program, const ir::Block& block, uint32_t depth = 0) {
  return std::any_of(block.begin(), block.end(), [&](ir::StmtId id) {
    const ir::Stmt& stmt = program.stmts[id];
    return (stmt.kind == StmtKind::Break && stmt.levels > depth) ||
           breaksOut(program, stmt.body, depth + (isLoop(stmt) ? 1 : 0)) ||
           breaksOut(program, stmt.otherwise, depth);
  });
}

class Unroller {
 public:
  explicit Unroller(ir::Program& program)
      : program_(program), editor_(program), usage_(findUsage(program)) {
    findIntervals(program, usage_, Reach::Program, &starts_);
  }

  void run() {
    for (const ir::StmtId id : program_.routines[program_.entry].body) runOnce_.insert(id.index);
    for (uint32_t i = 0; i < program_.routines.size(); ++i) {
      if (!usage_.routines[i].hasLoop) continue;
      ir::Block body = rewriteBlock(program_, program_.routines[{i}].body,
                                    [&](ir::StmtId id, ir::Block& result) {
                                      if (!tryUnrolling(id, result)) result.push_back(id);
                                    });
      program_.routines[{i}].body = std::move(body);
    }
  }

 private:
  /// A statement that the loop will run, and what is known throughout it.
  struct Visit {
    ir::StmtId stmt;
    Constants known;
  };

  bool tryUnrolling(ir::StmtId id, ir::Block& result) {
    if (!isInnermostLoop(program_, program_.stmts[id]) || runOnce_.contains(id.index) ||
        !isWorthCopying(id))
      return false;
    Constants known;
    for (const auto& [variable, values] : starts_[id.index]) {
      if (values.low == values.high) known[variable] = values.low;
    }
    if (known.empty()) return false;
    const std::vector<Visit> visits = rehearse(turnOf(id), known);
    if (visits.empty()) return false;

    ir::Block body;
    for (const Visit& visit : visits) body.push_back(copyWithConstants(visit));
    if (breaksOut(program_, body)) {
      body.push_back(editor_.add({.kind = StmtKind::Break}));
      body = {editor_.add({.kind = StmtKind::While, .isUnrolled = true, .body = body})};
    }
    result.insert(result.end(), body.begin(), body.end());
    return true;
  }

  /// Not if it would spend its time on input, output or the loop of a routine that it calls.
  /// A recursive call is let through, since its turns are these very ones.
  bool isWorthCopying(ir::StmtId loop) const {
    bool isWorthIt = true;
    forEachStmt(program_, {loop}, [&](const ir::Stmt& stmt) {
      isWorthIt &= !declaresAggregate(program_, stmt) && stmt.kind != StmtKind::Continue &&
                   stmt.kind != StmtKind::Write;
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        isWorthIt &= expr.op != Op::Read && expr.op != Op::ReadByte;
        if (expr.op != Op::Call) return;
        const RoutineUsage& callee = usage_.routines[expr.routine.index];
        isWorthIt &= !callee.hasLoop || callee.recursive;
      });
    });
    return isWorthIt;
  }

  /// One turn of any kind of loop, in which each test is an `if` of its own that only breaks.
  ir::Block turnOf(ir::StmtId id) {
    const ir::Stmt loop = program_.stmts[id];
    editor_.setSpan(loop.span);
    ir::Block turn;
    if (loop.kind == StmtKind::While && loop.value) addExits(loop.value, false, turn);
    for (const ir::StmtId stmt : loop.body) {
      if (isExit(program_, program_.stmts[stmt])) {
        addExits(program_.stmts[stmt].value, true, turn);
      } else {
        turn.push_back(stmt);
      }
    }
    turn.insert(turn.end(), loop.update.begin(), loop.update.end());
    if (loop.kind == StmtKind::Repeat) addExits(loop.value, true, turn);
    return turn;
  }

  void addExits(ir::ExprId condition, bool when, ir::Block& turn) {
    const ir::Expr expr = program_.exprs[condition];
    if (expr.op == (when ? Op::Or : Op::And)) {
      for (const ir::ExprId operand : expr.operands) addExits(operand, when, turn);
      return;
    }
    if (!when) condition = editor_.operation(Op::Not, ir::kBool, {condition});
    const ir::StmtId leave = editor_.add({.kind = StmtKind::Break});
    turn.push_back(editor_.add({.kind = StmtKind::If, .value = condition, .body = {leave}}));
  }

  /// Runs the loop on what is known, until one of its exits is sure to be taken. Gives nothing if
  /// that takes too long.
  std::vector<Visit> rehearse(const ir::Block& turn, Constants known) {
    std::vector<LoopChanges> changes;
    for (const ir::StmtId id : turn) changes.emplace_back(program_, usage_, id);
    std::vector<Visit> visits;
    uint32_t size = 0;
    for (size_t step = 0; step < (kMostTurns + 1) * turn.size(); ++step) {
      const size_t at = step % turn.size();
      const ir::Stmt& stmt = program_.stmts[turn[at]];
      size += changes[at].size();
      if (size > kLargestUnrolledLoop || added_ + size > kMostAddedByUnrolling) break;
      if (const auto leaves =
              isExit(program_, stmt) ? valueOf(program_, stmt.value, known) : std::nullopt) {
        if (*leaves == 0) continue;
        added_ += size;
        return visits;
      }
      const Constants learnt = assignedBy(stmt, known);
      std::erase_if(known, [&](const auto& entry) { return changes[at].mayChange({entry.first}); });
      visits.push_back({turn[at], known});
      known.insert(learnt.begin(), learnt.end());
    }
    return {};
  }

  Constants assignedBy(const ir::Stmt& stmt, const Constants& known) const {
    if (stmt.kind != StmtKind::Evaluate) return {};
    const ir::Expr& expr = program_.exprs[stmt.value];
    if (expr.op != Op::Assign) return {};
    const ir::Expr& target = program_.exprs[expr.operands[0]];
    const auto value = valueOf(program_, expr.operands[1], known);
    if (!value || !canTrack(program_, usage_, target)) return {};
    return {{target.variable.index, *value}};
  }

  ir::StmtId copyWithConstants(const Visit& visit) {
    const ir::StmtId copy = editor_.copy(visit.stmt);
    forEachStmt(program_, {copy}, [&](const ir::Stmt& stmt) {
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        if (expr.type != ir::kInt) return;
        const ir::ExprId id = program_.exprs.idOf(expr);
        if (const auto value = valueOf(program_, id, visit.known))
          program_.exprs[id] = {.type = ir::kInt, .span = expr.span, .integer = *value};
      });
    });
    return copy;
  }

  ir::Program& program_;
  Editor editor_;
  Usage usage_;
  LoopStarts starts_;
  /// The indexes of the main routine's outermost statements, which are not worth the room.
  std::unordered_set<uint32_t> runOnce_;
  uint32_t added_ = 0;
};

}  // namespace

ir::Program unrollShortLoops(ir::Program program) {
  Unroller(program).run();
  return program;
}

}  // namespace glassbox::backend
