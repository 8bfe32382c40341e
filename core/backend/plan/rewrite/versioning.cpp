#include "backend/plan/rewrite/versioning.h"

#include <algorithm>
#include <map>

#include "backend/plan/interval_analysis.h"
#include "backend/plan/offsets.h"
#include "backend/plan/rewrite/editor.h"
#include "backend/plan/walk.h"
#include "ir/places.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

// Sizes count statements and expressions.
constexpr uint32_t kLargestLoop = 400;
constexpr uint32_t kMostAddedByVersions = 5000;

/// Ints this far from zero can be added without wrapping.
constexpr int64_t kModest = INT32_MAX;

/// What the turns of a loop do to one variable.
struct Change {
  bool rises = false;
  bool falls = false;
  /// The variables that are added to it or taken from it. They are assumed not to be negative.
  std::vector<ir::VariableId> strides = {};
};

/// `variable op limit` holds whenever a turn gets past the loop's tests.
struct Bound {
  ir::VariableId variable;
  Op op;
  ir::ExprId limit;
};

/// From the index of a variable to the values that it should have.
using Wishes = std::map<uint32_t, Interval>;

void wish(Wishes& wishes, ir::VariableId variable, Interval values) {
  wishes[variable.index] = both(wishes[variable.index], values);
}

/// Works out the test that would let one loop do without its checks.
class LoopStudy {
 public:
  LoopStudy(const ir::Program& program, const Usage& usage, const std::vector<Interval>& intervals,
            ir::StmtId loop)
      : program_(program), usage_(usage), intervals_(intervals) {
    forEachStmt(program_, {loop}, [&](const ir::Stmt& stmt) {
      noteStatement(stmt);
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) { noteExpression(expr); });
    });
    noteTests(program_.stmts[loop]);
  }

  uint32_t size() const { return size_; }

  /// What should hold when the loop starts. Empty if nothing would help.
  Wishes wishesAtStart() const {
    Wishes atStart;
    if (declaresAggregate_ || callsLongRoutine_) return atStart;
    for (const auto& [index, values] : subscripts_) {
      const auto change = changes_.find(index);
      if (values.isEmpty()) continue;
      if (change == changes_.end()) {
        wish(atStart, {index}, values);
      } else if (change->second.rises != change->second.falls) {
        wishForCounter({index}, change->second, values, atStart);
      }
    }
    return atStart;
  }

 private:
  void noteStatement(const ir::Stmt& stmt) {
    ++size_;
    if (stmt.kind == StmtKind::Declare) {
      changes_[stmt.variable.index] = {.rises = true, .falls = true};
      declaresAggregate_ |= declaresAggregate(program_, stmt);
    }
    if (stmt.kind != StmtKind::Receive) return;
    for (const ir::ExprId item : stmt.items) {
      changes_[program_.exprs[item].variable.index] = {.rises = true, .falls = true};
    }
  }

  void noteExpression(const ir::Expr& expr) {
    ++size_;
    if (expr.op == Op::Element) noteSubscripts(expr);
    if (expr.op == Op::Call) {
      const RoutineUsage& callee = usage_.routines[expr.routine.index];
      callsLongRoutine_ |= callee.hasLoop || callee.recursive;
    }
    if (expr.op != Op::Assign) return;
    const ir::Expr& target = program_.exprs[expr.operands[0]];
    if (target.op == Op::Variable)
      noteAssignment(target.variable, program_.exprs[expr.operands[1]]);
  }

  void noteSubscripts(const ir::Expr& element) {
    const ir::Type& array = program_.types[ir::baseOf(program_, element).type];
    for (size_t i = 0; i < array.dimensions.size(); ++i) {
      const ir::ExprId subscript = element.operands[1 + i];
      const Interval bounds{array.dimensions[i].low, array.dimensions[i].high};
      if (intervals_[subscript.index].isWithin(bounds)) continue;
      const auto [core, offset] = splitOffset(program_, subscript);
      if (!isTracked(core) || !bounds.isWithin({-kModest, kModest})) continue;
      wish(subscripts_, program_.exprs[core].variable, {bounds.low - offset, bounds.high - offset});
    }
  }

  void noteAssignment(ir::VariableId variable, const ir::Expr& value) {
    Change& change = changes_[variable.index];
    const bool isStep = (value.op == Op::Add || value.op == Op::Subtract) &&
                        program_.exprs[value.operands[0]].variable == variable;
    const ir::Expr& amount = isStep ? program_.exprs[value.operands[1]] : value;
    if (!isStep || (amount.op != Op::Constant && !isTracked(value.operands[1]))) {
      change.rises = change.falls = true;
      return;
    }
    if (amount.op == Op::Variable) change.strides.push_back(amount.variable);
    ((value.op == Op::Add) == (amount.integer >= 0) ? change.rises : change.falls) = true;
  }

  /// A loop's tests are its condition, and each `if` in its body that ends by leaving.
  void noteTests(const ir::Stmt& loop) {
    if (loop.kind == StmtKind::While && loop.value) noteBounds(loop.value, true);
    for (const ir::StmtId id : loop.body) {
      const ir::Stmt& stmt = program_.stmts[id];
      if (stmt.kind != StmtKind::If || stmt.body.empty()) continue;
      const StmtKind last = program_.stmts[stmt.body.back()].kind;
      if (last == StmtKind::Break || last == StmtKind::Return) noteBounds(stmt.value, false);
    }
  }

  void noteBounds(ir::ExprId condition, bool value) {
    const ir::Expr& expr = program_.exprs[condition];
    if (expr.op == Op::Not) return noteBounds(expr.operands[0], !value);
    if (expr.op == (value ? Op::And : Op::Or)) {
      for (const ir::ExprId operand : expr.operands) noteBounds(operand, value);
    }
    if (expr.op < Op::Less || expr.op > Op::GreaterEqual) return;
    const Op op = value ? expr.op : opposite(expr.op);
    bounds_.push_back({program_.exprs[expr.operands[0]].variable, op, expr.operands[1]});
    bounds_.push_back({program_.exprs[expr.operands[1]].variable, mirrored(op), expr.operands[0]});
  }

  /// A rising counter stays within `values` if it starts high enough and its limit is low enough.
  /// A falling one is the mirror image.
  void wishForCounter(ir::VariableId counter, const Change& change, Interval values,
                      Wishes& atStart) const {
    for (const ir::VariableId stride : change.strides) {
      if (changes_.contains(stride.index)) return;
    }
    for (const Bound& bound : bounds_) {
      const bool isUpper = bound.op == Op::Less || bound.op == Op::LessEqual;
      if (bound.variable != counter || isUpper != change.rises) continue;
      const int64_t slack = bound.op == Op::Less || bound.op == Op::Greater ? 1 : 0;
      const Interval limits = change.rises ? Interval{INT64_MIN, values.high + slack}
                                           : Interval{values.low - slack, INT64_MAX};
      if (!wishForLimit(bound.limit, limits, atStart)) continue;
      wish(atStart, counter,
           change.rises ? Interval{values.low, INT64_MAX} : Interval{INT64_MIN, values.high});
      for (const ir::VariableId stride : change.strides) wish(atStart, stride, {0, kModest});
      return;
    }
  }

  /// Returns whether the limit is within `values` already, or a test before the loop can see to it.
  bool wishForLimit(ir::ExprId limit, Interval values, Wishes& atStart) const {
    if (intervals_[limit.index].isWithin(values)) return true;
    const auto [core, offset] = splitOffset(program_, limit);
    const ir::VariableId variable = program_.exprs[core].variable;
    if (!isTracked(core) || changes_.contains(variable.index)) return false;
    if (offset != 0) {
      values = arithmetic(Op::Subtract, both(values, {-kModest, kModest}), {offset, offset});
    }
    wish(atStart, variable, values);
    return true;
  }

  bool isTracked(ir::ExprId id) const { return canTrack(program_, usage_, program_.exprs[id]); }

  const ir::Program& program_;
  const Usage& usage_;
  const std::vector<Interval>& intervals_;
  uint32_t size_ = 0;
  bool declaresAggregate_ = false;
  /// If so the checks are a small part of a turn, and a second call could keep it from being
  /// inlined.
  bool callsLongRoutine_ = false;
  /// By the index of a variable.
  std::map<uint32_t, Change> changes_;
  /// The values that keep every subscript made from the variable within its bounds.
  Wishes subscripts_;
  std::vector<Bound> bounds_;
};

bool holdsLoop(const ir::Program& program, const ir::Block& block) {
  return std::any_of(block.begin(), block.end(), [&](ir::StmtId id) {
    const ir::Stmt& stmt = program.stmts[id];
    return isLoop(stmt) || holdsLoop(program, stmt.body) || holdsLoop(program, stmt.otherwise);
  });
}

/// A condition that is true when every wish is.
ir::ExprId testFor(const Wishes& wishes, Editor& editor) {
  ir::ExprId whole;
  const auto add = [&](uint32_t variable, Op op, int64_t limit) {
    const ir::ExprId test =
        editor.operation(op, ir::kBool, {editor.use({variable}), editor.constant(limit)});
    whole = whole ? editor.operation(Op::And, ir::kBool, {whole, test}) : test;
  };
  for (const auto& [variable, values] : wishes) {
    if (values.low != INT64_MIN) add(variable, Op::GreaterEqual, values.low);
    if (values.high != INT64_MAX) add(variable, Op::LessEqual, values.high);
  }
  return whole;
}

}  // namespace

ir::Program versionLoops(ir::Program program) {
  const Usage usage = findUsage(program);
  const std::vector<Interval> intervals = findIntervals(program, usage, Reach::Program);
  Editor editor(program);
  uint32_t added = 0;
  const auto versioned = [&](ir::StmtId loop) {
    const LoopStudy study(program, usage, intervals, loop);
    if (study.size() > kLargestLoop || added + study.size() > kMostAddedByVersions) return loop;
    editor.setSpan(program.stmts[loop].span);
    const ir::ExprId test = testFor(study.wishesAtStart(), editor);
    if (!test) return loop;
    added += study.size();
    return editor.add(
        {.kind = StmtKind::If, .value = test, .body = {editor.copy(loop)}, .otherwise = {loop}});
  };
  for (uint32_t i = 0; i < program.routines.size(); ++i) {
    if (!usage.routines[i].hasLoop) continue;
    ir::Block body =
        rewriteBlock(program, program.routines[{i}].body, [&](ir::StmtId id, ir::Block& result) {
          const ir::Stmt& stmt = program.stmts[id];
          result.push_back(isLoop(stmt) && !holdsLoop(program, stmt.body) ? versioned(id) : id);
        });
    program.routines[{i}].body = std::move(body);
  }
  return program;
}

}  // namespace glassbox::backend
