#include "backend/plan/rewrite/loops/subscripts.h"

#include <algorithm>
#include <utility>

#include "backend/plan/offsets.h"
#include "backend/plan/rewrite/loops/endpoint_tests.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

constexpr int64_t kUnknownDistance = INT32_MAX;

/// Follows one turn of the loop, in the order of evaluation.
class TurnFollower {
 public:
  TurnFollower(ir::Program& program, const LoopChanges& changes,
               const std::vector<Interval>& intervals, Prelude& prelude)
      : program_(program),
        changes_(changes),
        intervals_(intervals),
        counters_(program, changes),
        endpointTests_(program, changes, counters_, prelude),
        positions_(counters_.atTopOfTurn()) {}

  void follow(ir::StmtId id) {
    const ir::Stmt loop = program_.stmts[id];
    if (loop.kind == StmtKind::While && loop.value) test(loop.value, true);
    statements(loop.body);
    if (loop.kind == StmtKind::Repeat) expression(loop.value);
  }

 private:
  void statements(const ir::Block& block) {
    for (const ir::StmtId id : block) {
      const ir::Stmt stmt = program_.stmts[id];
      if (stmt.kind == StmtKind::If) {
        choice(stmt);
      } else if (stmt.isUnrolled) {
        unrolledLoop(stmt);
      } else {
        mayHaveContinued_ |= stmt.kind == StmtKind::Continue;
        if (stmt.value) expression(stmt.value);
        for (const ir::ExprId item : stmt.items) expression(item);
      }
    }
  }

  /// It can be left at any point, so a counter that it moves could be anywhere afterwards.
  void unrolledLoop(const ir::Stmt& loop) {
    const bool wasInBranch = std::exchange(isInBranch_, true);
    const bool wasGuarded = isGuarded_;
    Positions before = positions_;
    statements(loop.body);
    positions_ = std::move(before);
    forEachStmt(program_, loop.body, [&](const ir::Stmt& stmt) {
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        if (expr.op != Op::Assign || !counters_.has(expr.operands[0])) return;
        Position& position = positions_.at(counters_.indexOf(expr.operands[0]));
        position = {.pastStart = position.pastStart, .pastLimit = kUnknownDistance};
      });
    });
    isInBranch_ = wasInBranch;
    isGuarded_ = wasGuarded;
  }

  void choice(const ir::Stmt& stmt) {
    const bool bodyLeaves = leaves(stmt.body);
    if (bodyLeaves || leaves(stmt.otherwise)) {
      test(stmt.value, !bodyLeaves);
      isGuarded_ |= isInBranch_ && looksAtCounter(stmt.value);
      statements(bodyLeaves ? stmt.otherwise : stmt.body);
      return;
    }
    branch(
        stmt.value, [&] { statements(stmt.body); }, [&] { statements(stmt.otherwise); });
  }

  /// Whether no other turn can follow the block.
  bool leaves(const ir::Block& block) const {
    if (block.empty()) return false;
    const StmtKind last = program_.stmts[block.back()].kind;
    bool continues = false;
    forEachStmt(program_, block,
                [&](const ir::Stmt& stmt) { continues |= stmt.kind == StmtKind::Continue; });
    return (last == StmtKind::Break || last == StmtKind::Return) && !continues;
  }

  template <typename First, typename Second>
  void branch(ir::ExprId condition, const First& first, const Second& second) {
    expression(condition);
    const bool wasInBranch = std::exchange(isInBranch_, true);
    const bool wasGuarded = std::exchange(isGuarded_, isGuarded_ || looksAtCounter(condition));
    Positions other = positions_;
    first();
    std::swap(positions_, other);
    second();
    join(other);
    isInBranch_ = wasInBranch;
    isGuarded_ = wasGuarded;
  }

  void join(const Positions& other) {
    for (auto& [index, position] : positions_) {
      const Position& second = other.at(index);
      position.pastStart = std::min(position.pastStart, second.pastStart);
      position.pastLimit = std::max(position.pastLimit, second.pastLimit);
      if (!second.limit) position.limit = {};
    }
  }

  /// At the counter itself, and not just at an element that it picks.
  bool looksAtCounter(ir::ExprId id) const {
    const ir::Expr& expr = program_.exprs[id];
    if (expr.isPlace()) return counters_.has(id);
    return std::any_of(expr.operands.begin(), expr.operands.end(),
                       [&](ir::ExprId operand) { return looksAtCounter(operand); });
  }

  void expression(ir::ExprId id) {
    const ir::Expr expr = program_.exprs[id];
    const auto operand = [&](size_t i) {
      if (i < expr.operands.size()) expression(expr.operands[i]);
    };
    if (expr.op == Op::And || expr.op == Op::Or || expr.op == Op::Conditional) {
      return branch(
          expr.operands[0], [&] { operand(1); }, [&] { operand(2); });
    }
    for (size_t i = 0; i < expr.operands.size(); ++i) {
      operand(i);
      if (expr.op != Op::Element || i == 0) continue;
      const Interval bounds = boundsOf(program_, expr, i - 1);
      if (!intervals_[expr.operands[i].index].isWithin(bounds) &&
          endpointTests_.vouch(expr.operands[i], bounds, positions_, isGuarded_))
        markInBounds(program_.exprs[id], i - 1);
    }
    if (expr.op == Op::Assign && counters_.has(expr.operands[0])) move(expr);
  }

  void move(const ir::Expr& assignment) {
    const Step step = stepOf(program_, assignment);
    Position& position = positions_.at(counters_.indexOf(assignment.operands[0]));
    position.pastStart += step.length;
    position.pastLimit += step.length;
    if (step.stride) position.limit = {};
  }

  /// The turn goes on only if the condition has this value.
  void test(ir::ExprId condition, bool value) {
    const ir::Expr expr = program_.exprs[condition];
    if (expr.op == Op::Not) return test(expr.operands[0], !value);
    if (expr.op == (value ? Op::And : Op::Or)) {
      for (const ir::ExprId operand : expr.operands) test(operand, value);
      return;
    }
    expression(condition);
    // A counter that some turns do not test could run on until it wraps.
    if (expr.op < Op::Equal || expr.op > Op::GreaterEqual || isInBranch_ || mayHaveContinued_)
      return;
    const Op op = value ? expr.op : opposite(expr.op);
    noteLimit(expr.operands[0], op, expr.operands[1]);
    noteLimit(expr.operands[1], mirrored(op), expr.operands[0]);
  }

  /// `tested op limit` holds.
  void noteLimit(ir::ExprId tested, Op op, ir::ExprId limit) {
    const auto [counter, offset] = splitOffset(program_, tested);
    if (!counters_.has(counter)) return;
    const std::vector<Step>& steps = counters_.stepsOf(counter);
    const int64_t direction = counters_.directionOf(counter);
    Position& position = positions_.at(counters_.indexOf(counter));
    if (direction < 0) op = mirrored(op);

    const bool isFixed = changes_.isInvariant(limit);
    // As in `while i < j { i = i + 1  j = j - 1 }`, where `j` is never above its start.
    const bool approaches = counters_.has(limit) && counters_.directionOf(limit) != direction;
    const bool meets = op == Op::NotEqual && isFixed && offset == 0 && position.pastLimit == 0 &&
                       steps.size() == 1 && steps[0].length == 1;
    const bool stops = (op == Op::Less || op == Op::LessEqual) && (isFixed || approaches);
    if (position.limit || !(meets || stops)) return;
    position.limit = limit;
    position.pastLimit = (op == Op::LessEqual ? 0 : -1) - offset * direction;
    position.mustMeetLimit = meets;
  }

  ir::Program& program_;
  const LoopChanges& changes_;
  const std::vector<Interval>& intervals_;
  Counters counters_;
  EndpointTests endpointTests_;
  Positions positions_;
  bool isInBranch_ = false;
  /// In a branch whose condition looks at a counter.
  bool isGuarded_ = false;
  bool mayHaveContinued_ = false;
};

}  // namespace

void testSubscriptsAhead(ir::Program& program, ir::StmtId loop, const LoopChanges& changes,
                         const std::vector<Interval>& intervals, Prelude& prelude) {
  TurnFollower(program, changes, intervals, prelude).follow(loop);
}

}  // namespace glassbox::backend
