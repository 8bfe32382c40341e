// Interval analysis finds the values that each int can have, by "running" each routine on intervals
// in place of numbers. In `i = 0; while i < 10 { a[i] = 1; i = i + 1 }`, `i` starts as [0, 0].
// One turn brings [1, 1] back to the top of the loop. Its high end has moved, so it is widened at
// once to [0, maximum], which another turn does not change. The condition then narrows `i` to
// [0, 9] in the body, and `a[i]` needs no check.

#include "backend/plan/interval_analysis.h"

#include <cassert>
#include <set>
#include <unordered_map>
#include <utility>

#include "backend/plan/aliases.h"
#include "backend/plan/walk.h"
#include "ir/places.h"

namespace glassbox::backend {
namespace {

using ir::Op;

// These limits keep the analysis's time in proportion to the size of the program.
constexpr size_t kTrackedVariables = 96;
constexpr int64_t kVisitsPerNode = 100;
constexpr size_t kDeepestTightenedLoop = 3;

/// An Element's `integer` has a bit for each of this many dimensions.
constexpr size_t kMarkedDimensions = 32;

/// What is known at one point of a routine.
struct State {
  bool isReachable = false;
  /// One for each tracked variable.
  std::vector<Interval> intervals = {};

  void join(const State& other) {
    if (!other.isReachable) return;
    if (!isReachable) *this = other;
    for (size_t i = 0; i < intervals.size(); ++i)
      intervals[i] = either(intervals[i], other.intervals[i]);
  }

  /// Like `join`, but an end that has to move goes to the lowest or highest int. So each end moves
  /// only once, and a loop soon settles. Returns whether any end moved.
  bool widen(const State& other) {
    bool moved = false;
    for (size_t i = 0; other.isReachable && i < intervals.size(); ++i) {
      moved |= !other.intervals[i].isWithin(intervals[i]);
      if (other.intervals[i].low < intervals[i].low) intervals[i].low = INT64_MIN;
      if (other.intervals[i].high > intervals[i].high) intervals[i].high = INT64_MAX;
    }
    return moved;
  }
};

/// What all the calls of a routine can give each parameter. Empty if nothing is known.
using Arguments = std::vector<Interval>;

class Analyser {
 public:
  Analyser(const ir::Program& program, const Usage& usage, Reach reach,
           std::vector<Interval>& results)
      : program_(program), usage_(usage), reach_(reach), results_(results) {}

  void analyse(const ir::Routine& routine, const Arguments& arguments) {
    bool isOfUse =
        reach_ == Reach::Program && usage_.routines[program_.routines.idOf(routine).index].hasLoop;
    std::set<uint32_t> candidates;
    forEachExprIn(routine, [&](const ir::Expr& expr) {
      visitsLeft_ += kVisitsPerNode;
      isOfUse |= expr.op == Op::Element || expr.op == Op::Divide || expr.op == Op::Remainder;
      isOfUse |= reach_ == Reach::Program && expr.op == Op::Call && !expr.operands.empty();
      if (canTrack(program_, usage_, expr)) candidates.insert(expr.variable.index);
    });
    if (!isOfUse) return;
    // In order of index, so that the temporaries of later passes cannot crowd out the rest.
    for (const uint32_t variable : candidates) {
      if (tracked_.size() < kTrackedVariables) tracked_.emplace(variable, tracked_.size());
    }
    forEachStmt(program_, routine.body, [&](const ir::Stmt&) { visitsLeft_ += kVisitsPerNode; });
    state_ = {true, std::vector<Interval>(tracked_.size())};
    for (size_t i = 0; i < arguments.size(); ++i) assign(routine.parameters[i], arguments[i]);
    statements(routine.body);
    if (visitsLeft_ >= 0) return;
    // Intervals that have not settled are only guesses.
    forEachExprIn(routine, [&](const ir::Expr& expr) {
      if (expr.op != Op::Constant) results_[program_.exprs.idOf(expr).index] = {};
    });
  }

  void addLoopStartsTo(LoopStarts& loopStarts) const {
    if (visitsLeft_ < 0) return;
    for (const auto& [loop, states] : loopStates_) {
      for (const auto& [variable, place] : tracked_) {
        const Interval values = states.entry.intervals[place];
        if (values != Interval{}) loopStarts[program_.stmts.idOf(*loop).index][variable] = values;
      }
    }
  }

 private:
  /// What is known just before a loop, and at the top of each turn.
  struct LoopStates {
    State entry = {};
    State head = {};
  };

  struct Loop {
    State atBreak = {};
    State atContinue = {};
  };

  template <typename Visit>
  void forEachExprIn(const ir::Routine& routine, const Visit& visit) const {
    forEachStmt(program_, routine.body,
                [&](const ir::Stmt& stmt) { forEachExpr(program_, stmt, visit); });
  }

  Interval* intervalOf(ir::VariableId variable, State& state) const {
    const auto found = tracked_.find(variable.index);
    return found == tracked_.end() ? nullptr : &state.intervals[found->second];
  }

  void assign(ir::VariableId variable, Interval interval) {
    ++assignments_;
    if (Interval* known = intervalOf(variable, state_)) *known = interval;
  }

  /// From here on, the value that `id` just gave is known to lie in `interval`.
  void learn(ir::ExprId id, Interval interval, State& state) const {
    const ir::Expr& expr = program_.exprs[id];
    if (expr.op == Op::Assign) return learn(expr.operands[0], interval, state);
    const bool isOffset = (expr.op == Op::Add || expr.op == Op::Subtract) &&
                          program_.exprs[expr.operands[1]].op == Op::Constant &&
                          program_.exprs[expr.operands[0]].op == Op::Variable;
    if (isOffset && !interval.isEmpty()) {
      const Op undo = expr.op == Op::Add ? Op::Subtract : Op::Add;
      learn(expr.operands[0], arithmetic(undo, interval, results_[expr.operands[1].index]), state);
    }
    Interval* known = expr.op == Op::Variable ? intervalOf(expr.variable, state) : nullptr;
    if (known == nullptr) return;
    if (both(*known, interval).isEmpty()) {
      state.isReachable = false;
    } else {
      *known = both(*known, interval);
    }
  }

  void statements(const ir::Block& block) {
    for (const ir::StmtId id : block) {
      if (!state_.isReachable || --visitsLeft_ < 0) return;
      statement(program_.stmts[id]);
    }
  }

  void statement(const ir::Stmt& stmt) {
    switch (stmt.kind) {
      case ir::StmtKind::Declare: assign(stmt.variable, {0, 0}); return;
      case ir::StmtKind::Evaluate:
      case ir::StmtKind::Write:
      case ir::StmtKind::Receive:
        value(stmt.value);
        for (const ir::ExprId place : stmt.items) assign(program_.exprs[place].variable, {});
        return;
      case ir::StmtKind::If: choose(stmt); return;
      case ir::StmtKind::While:
      case ir::StmtKind::Repeat: loop(stmt); return;
      case ir::StmtKind::Break: loops_[loops_.size() - stmt.levels].atBreak.join(state_); break;
      case ir::StmtKind::Continue: loops_.back().atContinue.join(state_); break;
      case ir::StmtKind::Return:
        for (const ir::ExprId item : stmt.items) value(item);
        break;
    }
    state_.isReachable = false;
  }

  void choose(const ir::Stmt& stmt) {
    State other = test(stmt.value);
    statements(stmt.body);
    std::swap(state_, other);
    statements(stmt.otherwise);
    state_.join(other);
  }

  void loop(const ir::Stmt& stmt) {
    auto& [entry, head] = loopStates_[&stmt];
    entry = state_;
    // An inner loop goes on from where it settled on the last turn of the outer one.
    head.join(entry);
    loops_.emplace_back();
    do {
      state_ = head;
      turn(stmt);
    } while (head.widen(state_) && visitsLeft_ >= 0);
    // Widening overshoots. What really comes round again is as safe a start, and may be tighter.
    state_.join(entry);
    if (state_.intervals != head.intervals && loops_.size() <= kDeepestTightenedLoop) turn(stmt);
    state_ = std::move(loops_.back().atBreak);
    state_.intervals.resize(tracked_.size());
    loops_.pop_back();
  }

  /// Goes from the top of the loop to the point where it starts again.
  void turn(const ir::Stmt& stmt) {
    loops_.back() = {};
    if (stmt.kind == ir::StmtKind::While && stmt.value) loops_.back().atBreak = test(stmt.value);
    statements(stmt.body);
    state_.join(loops_.back().atContinue);
    statements(stmt.update);
    if (stmt.kind != ir::StmtKind::Repeat) return;
    State again = test(stmt.value);
    loops_.back().atBreak.join(state_);
    state_ = std::move(again);
  }

  /// Leaves the state in which the condition is true, and returns that in which it is false.
  State test(ir::ExprId id) {
    const ir::Expr& expr = program_.exprs[id];
    if (expr.op == Op::Not || expr.op == Op::And || expr.op == Op::Or) return testLogic(expr);
    if (expr.op == Op::Sequence) {
      for (size_t i = 0; i + 1 < expr.operands.size(); ++i) value(expr.operands[i]);
      return test(expr.operands.back());
    }
    const bool compares = expr.op >= Op::Equal && expr.op <= Op::GreaterEqual;
    if (compares) return testComparison(expr);
    value(id);
    return state_;
  }

  State testLogic(const ir::Expr& expr) {
    State ifFalse = test(expr.operands[0]);
    if (expr.op == Op::And) {
      ifFalse.join(test(expr.operands[1]));
      return ifFalse;
    }
    State ifTrue = std::exchange(state_, std::move(ifFalse));
    if (expr.op == Op::Not) return ifTrue;
    ifFalse = test(expr.operands[1]);
    state_.join(ifTrue);
    return ifFalse;
  }

  State testComparison(const ir::Expr& expr) {
    const Interval left = value(expr.operands[0]);
    const uint64_t assignmentsBefore = assignments_;
    const Interval right = value(expr.operands[1]);
    const auto assume = [&](Op op, State& state) {
      if (assignments_ == assignmentsBefore)
        learn(expr.operands[0], satisfying(op, left, right), state);
      learn(expr.operands[1], satisfying(mirrored(op), right, left), state);
    };
    State ifFalse = state_;
    assume(expr.op, state_);
    assume(opposite(expr.op), ifFalse);
    return ifFalse;
  }

  Interval value(ir::ExprId id) {
    --visitsLeft_;
    const ir::Expr& expr = program_.exprs[id];
    Interval interval;
    switch (expr.op) {
      case Op::Constant: return results_[id.index];
      case Op::Variable:
        if (const Interval* known = intervalOf(expr.variable, state_)) interval = *known;
        break;
      case Op::Element: subscripts(expr); break;
      case Op::Negate: interval = arithmetic(Op::Subtract, {0, 0}, value(expr.operands[0])); break;
      case Op::Add:
      case Op::Subtract:
      case Op::Multiply:
      case Op::Divide:
      case Op::Remainder:
        interval = value(expr.operands[0]);
        interval = arithmetic(expr.op, interval, value(expr.operands[1]));
        break;
      case Op::And:
      case Op::Or:
      case Op::Conditional: interval = branchingValue(expr); break;
      case Op::Assign:
        value(expr.operands[0]);
        interval = value(expr.operands[1]);
        assign(program_.exprs[expr.operands[0]].variable, interval);
        break;
      case Op::Sequence:
        for (const ir::ExprId operand : expr.operands) interval = value(operand);
        break;
      case Op::ReadByte: interval = {0, 255}; break;
      default:
        for (const ir::ExprId operand : expr.operands) value(operand);
    }
    return results_[id.index] = expr.type == ir::kInt ? interval : Interval{};
  }

  /// The program gets past a subscript only if it is within the bounds.
  void subscripts(const ir::Expr& element) {
    value(element.operands[0]);
    for (size_t i = 0; i + 1 < element.operands.size(); ++i) {
      const ir::ExprId subscript = element.operands[1 + i];
      const Interval bounds = boundsOf(program_, element, i);
      const Interval passing = both(value(subscript), bounds);
      const bool isMarked = i < kMarkedDimensions && (element.integer >> i & 1) != 0;
      if (isMarked && !passing.isEmpty()) results_[subscript.index] = passing;
      learn(subscript, bounds, state_);
    }
  }

  Interval branchingValue(const ir::Expr& expr) {
    const bool isLogic = expr.op != Op::Conditional;
    State other = isLogic ? testLogic(expr) : test(expr.operands[0]);
    Interval interval;
    if (!isLogic) {
      interval = value(expr.operands[1]);
      std::swap(state_, other);
      interval = either(interval, value(expr.operands[2]));
    }
    state_.join(other);
    return interval;
  }

  const ir::Program& program_;
  const Usage& usage_;
  Reach reach_;
  std::vector<Interval>& results_;
  /// From a variable's index to its place in a state.
  std::unordered_map<uint32_t, size_t> tracked_;
  State state_;
  std::vector<Loop> loops_;
  std::unordered_map<const ir::Stmt*, LoopStates> loopStates_;
  uint64_t assignments_ = 0;
  int64_t visitsLeft_ = 0;
};

/// A recursive routine is left out, since it is analysed before some of its calls are.
void noteArguments(const ir::Program& program, const Usage& usage, const ir::Routine& caller,
                   const std::vector<Interval>& intervals, std::vector<Arguments>& arguments) {
  forEachStmt(program, caller.body, [&](const ir::Stmt& stmt) {
    forEachExpr(program, stmt, [&](const ir::Expr& call) {
      if (call.op != Op::Call || usage.routines[call.routine.index].recursive) return;
      Arguments& known = arguments[call.routine.index];
      for (size_t i = 0; i < call.operands.size(); ++i) {
        const Interval given = intervals[call.operands[i].index];
        if (i == known.size()) known.push_back(given);
        known[i] = either(known[i], given);
      }
    });
  });
}

}  // namespace

bool canTrack(const ir::Program& program, const Usage& usage, const ir::Expr& expr) {
  return expr.op == Op::Variable && expr.type == ir::kInt &&
         !Aliases(program, usage).isShared(expr.variable);
}

Interval boundsOf(const ir::Program& program, const ir::Expr& element, size_t dimension) {
  const ir::Bounds bounds = program.types[ir::baseOf(program, element).type].dimensions[dimension];
  return {bounds.low, bounds.high};
}

void markInBounds(ir::Expr& element, size_t dimension) {
  assert(element.op == Op::Element);
  if (dimension < kMarkedDimensions) element.integer |= int64_t{1} << dimension;
}

std::vector<Interval> findIntervals(const ir::Program& program, const Usage& usage, Reach reach,
                                    LoopStarts* loopStarts) {
  std::vector<Interval> intervals;
  intervals.reserve(program.exprs.size());
  for (const ir::Expr& expr : program.exprs) {
    const bool isKnown = expr.op == Op::Constant && expr.type == ir::kInt;
    intervals.push_back(isKnown ? Interval{expr.integer, expr.integer} : Interval{});
  }
  std::vector<Arguments> arguments(program.routines.size());
  for (auto id = usage.calleesFirst.rbegin(); id != usage.calleesFirst.rend(); ++id) {
    const ir::Routine& routine = program.routines[*id];
    Analyser analyser(program, usage, reach, intervals);
    analyser.analyse(routine, arguments[id->index]);
    if (loopStarts != nullptr) analyser.addLoopStartsTo(*loopStarts);
    if (reach == Reach::Program) noteArguments(program, usage, routine, intervals, arguments);
  }
  return intervals;
}

}  // namespace glassbox::backend
