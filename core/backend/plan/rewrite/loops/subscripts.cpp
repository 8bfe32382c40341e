#include "backend/plan/rewrite/loops/subscripts.h"

#include <algorithm>
#include <utility>

#include "backend/plan/offsets.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

/// Sums of such ints, and the product of two, cannot wrap. Without that a subscript could leave its
/// bounds and come round to them again.
constexpr Interval kModest{-(1 << 30), 1 << 30};

/// Where a counter is at one point of a turn. Distances are in the direction in which it moves.
struct Position {
  /// It is at least this far past its value before the loop.
  int64_t pastStart = 0;
  /// And at most this far past the limit's: -1 just after `i < limit`.
  int64_t pastLimit = 0;
  /// None until the turn has tested it.
  ir::ExprId limit = {};
  /// The test was `i != limit`, which stops the counter only if it starts short of the limit.
  bool mustMeetLimit = false;
};

/// By the index of a counter.
using Positions = std::map<uint32_t, Position>;

Interval minus(Interval values, int64_t amount) {
  return {values.low - amount, values.high - amount};
}

/// Follows one turn of the loop, in the order of evaluation.
class TurnFollower {
 public:
  TurnFollower(ir::Program& program, const LoopChanges& changes,
               const std::vector<Interval>& intervals, Prelude& prelude)
      : program_(program),
        editor_(program),
        changes_(changes),
        intervals_(intervals),
        prelude_(prelude),
        counters_(changes.counters()) {
    for (const auto& counter : counters_) positions_[counter.first] = {};
  }

  void follow(ir::StmtId id) {
    const ir::Stmt loop = program_.stmts[id];
    editor_.setSpan(loop.span);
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
        if (expr.op != Op::Assign || !isCounter(expr.operands[0])) return;
        Position& position = positions_.at(indexOf(expr.operands[0]));
        position = {.pastStart = position.pastStart, .pastLimit = kModest.high};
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
    if (expr.isPlace()) return isCounter(id);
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
      if (!intervals_[expr.operands[i].index].isWithin(bounds) && vouch(expr.operands[i], bounds))
        markInBounds(program_.exprs[id], i - 1);
    }
    if (expr.op == Op::Assign && isCounter(expr.operands[0])) move(expr);
  }

  void move(const ir::Expr& assignment) {
    const Step step = stepOf(program_, assignment);
    Position& position = positions_.at(indexOf(assignment.operands[0]));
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
    if (!isCounter(counter)) return;
    const std::vector<Step>& steps = counters_.at(indexOf(counter));
    const int64_t direction = directionOf(counter);
    Position& position = positions_.at(indexOf(counter));
    if (direction < 0) op = mirrored(op);

    const bool isFixed = changes_.isInvariant(limit);
    // As in `while i < j { i = i + 1  j = j - 1 }`, where `j` is never above its start.
    const bool approaches = isCounter(limit) && directionOf(limit) != direction;
    const bool meets = op == Op::NotEqual && isFixed && offset == 0 && position.pastLimit == 0 &&
                       steps.size() == 1 && steps[0].length == 1;
    const bool stops = (op == Op::Less || op == Op::LessEqual) && (isFixed || approaches);
    if (position.limit || !(meets || stops)) return;
    position.limit = limit;
    position.pastLimit = (op == Op::LessEqual ? 0 : -1) - offset * direction;
    position.mustMeetLimit = meets;
  }

  /// Returns whether tests in the prelude now make sure that the subscript is within `bounds`.
  bool vouch(ir::ExprId subscript, Interval bounds) {
    if (!bounds.isWithin(kModest)) return false;
    const auto [core, offset] = splitOffset(program_, subscript);
    const Interval values = minus(bounds, offset);
    if (changes_.isInvariant(core)) {
      prelude_.require(core, values);
      return true;
    }
    ir::ExprId factor;
    const ir::ExprId counter = counterIn(core, factor);
    // Under `if j >= w`, the subscript `j - w` is meant to be out of bounds at one end.
    if (!counter || (isGuarded_ && counter != subscript)) return false;
    const Position position = positions_.at(indexOf(counter));
    if (!position.limit) return false;

    requireSteadyCourse(counter, position);
    const int64_t direction = directionOf(counter);
    if (counter == core) {
      prelude_.require(counter, minus(values, position.pastStart * direction));
      requireShortOf(position.limit, direction, minus(values, position.pastLimit * direction));
      return true;
    }
    if (factor) prelude_.require(factor, kModest);
    prelude_.require(replacing(core, counter, counter, position.pastStart * direction), values);
    prelude_.require(replacing(core, counter, position.limit, position.pastLimit * direction),
                     values);
    return true;
  }

  /// The counter, if the expression is made from it by adding and subtracting invariants, and by
  /// multiplying with at most one, which is the `factor`.
  ir::ExprId counterIn(ir::ExprId id, ir::ExprId& factor) const {
    if (isCounter(id)) return id;
    const ir::Expr& expr = program_.exprs[id];
    if (expr.op < Op::Add || expr.op > Op::Multiply) return {};
    const size_t fixed = changes_.isInvariant(expr.operands[0]) ? 0 : 1;
    if (!changes_.isInvariant(expr.operands[fixed])) return {};
    if (expr.op == Op::Multiply && std::exchange(factor, expr.operands[fixed])) return {};
    return counterIn(expr.operands[1 - fixed], factor);
  }

  /// The counter must really go from its start towards its limit, and never wrap.
  void requireSteadyCourse(ir::ExprId counter, const Position& position) {
    for (const ir::ExprId moving : {counter, position.limit}) {
      if (!isCounter(moving)) continue;
      prelude_.require(moving, kModest);
      for (const Step& step : counters_.at(indexOf(moving))) {
        if (step.stride) prelude_.require(step.stride, {0, kModest.high});
      }
    }
    requireShortOf(position.limit, directionOf(counter), kModest);
    if (!position.mustMeetLimit) return;
    const Interval ahead = directionOf(counter) > 0 ? Interval{0, kModest.high}  //
                                                    : Interval{kModest.low, 0};
    prelude_.require(editor_.operation(Op::Subtract, ir::kInt, {position.limit, counter}), ahead);
  }

  /// Only the far end of `values` matters: a limit behind the counter ends the loop at once.
  void requireShortOf(ir::ExprId limit, int64_t direction, Interval values) {
    prelude_.require(
        limit, direction > 0 ? Interval{INT64_MIN, values.high} : Interval{values.low, INT64_MAX});
  }

  /// A copy of `whole` with `value + offset` in place of `part`.
  ir::ExprId replacing(ir::ExprId whole, ir::ExprId part, ir::ExprId value, int64_t offset) {
    if (whole == part) {
      return offset == 0 ? value
                         : editor_.operation(Op::Add, ir::kInt, {value, editor_.constant(offset)});
    }
    ir::Expr expr = program_.exprs[whole];
    for (ir::ExprId& operand : expr.operands) operand = replacing(operand, part, value, offset);
    return program_.exprs.add(std::move(expr));
  }

  uint32_t indexOf(ir::ExprId variable) const { return program_.exprs[variable].variable.index; }
  bool isCounter(ir::ExprId id) const { return counters_.contains(indexOf(id)); }
  int64_t directionOf(ir::ExprId counter) const {
    return counters_.at(indexOf(counter)).front().direction;
  }

  ir::Program& program_;
  Editor editor_;
  const LoopChanges& changes_;
  const std::vector<Interval>& intervals_;
  Prelude& prelude_;
  std::map<uint32_t, std::vector<Step>> counters_;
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
