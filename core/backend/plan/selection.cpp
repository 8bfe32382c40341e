#include "backend/plan/selection.h"

#include <algorithm>

#include "backend/plan/likeness.h"
#include "backend/plan/offsets.h"
#include "ir/places.h"

namespace glassbox::backend {
namespace {

using ir::Op;

/// Judges the code that would run whichever way one comparison goes.
class Judge {
 public:
  Judge(const Plan& plan, ir::ExprId condition) : plan_(plan), exprs_(plan.program.exprs) {
    const ir::Expr& test = exprs_[condition];
    const bool compares = test.op >= Op::Equal && test.op <= Op::GreaterEqual;
    for (const ir::ExprId operand : compares ? test.operands : std::vector{condition})
      compared_.push_back(withoutKeeping(operand));
    const bool readsOnly =
        std::all_of(compared_.begin(), compared_.end(), [&](ir::ExprId id) { return isPlain(id); });
    isComparison_ = compares && readsOnly;
    isFlag_ = !compares && readsOnly;
  }

  /// Whether both values can be computed, whichever of them the comparison chooses.
  bool allows(ir::ExprId ifTrue, ir::ExprId ifFalse) const {
    const bool pays = isComparison_ || (isFlag_ && isOneMore(plan_, ifTrue, ifFalse));
    return pays && isSafe(ifTrue) && isSafe(ifFalse);
  }

  /// Whether the expression is small and has no effects.
  bool isPlain(ir::ExprId id, int depth = 0) const {
    const ir::Expr& expr = exprs_[id];
    const bool isArithmetic = expr.op >= Op::Negate && expr.op <= Op::Multiply;
    if (depth > kDeepest || !(isArithmetic || expr.isPlace() || expr.op == Op::Constant))
      return false;
    return std::all_of(expr.operands.begin(), expr.operands.end(),
                       [&](ir::ExprId operand) { return isPlain(operand, depth + 1); });
  }

  /// Whether finding the place needs no check, at any depth.
  bool cannotFail(ir::ExprId id) const {
    const ir::Expr& expr = exprs_[id];
    for (size_t i = 0; i < expr.operands.size(); ++i) {
      if (expr.op == Op::Element && i > 0 && plan_.needsCheck(expr, i - 1)) return false;
      if (!cannotFail(expr.operands[i])) return false;
    }
    return true;
  }

 private:
  static constexpr int kDeepest = 3;

  /// `a[i]` for `t = a[i]`.
  ir::ExprId withoutKeeping(ir::ExprId id) const {
    const ir::Expr& expr = exprs_[id];
    const bool keeps = expr.op == Op::Assign && expr.integer == ir::kKeepsValue;
    return keeps ? withoutKeeping(expr.operands[1]) : id;
  }

  bool isSafe(ir::ExprId id) const {
    const ir::Expr& expr = exprs_[id];
    if (!isPlain(id) || plan_.program.types[expr.type].isAggregate()) return false;
    if (!expr.isPlace()) {
      return std::all_of(expr.operands.begin(), expr.operands.end(),
                         [&](ir::ExprId operand) { return isSafe(operand); });
    }
    // A subscript could fail, so an element is safe only if the comparison has just read it.
    return !ir::isInElement(plan_.program, expr) ||
           std::any_of(compared_.begin(), compared_.end(),
                       [&](ir::ExprId read) { return areAlike(plan_.program, id, read); });
  }

  const Plan& plan_;
  const Store<ir::Expr>& exprs_;
  bool isComparison_ = false;
  /// The condition is just a bool that is read.
  bool isFlag_ = false;
  std::vector<ir::ExprId> compared_;
};

/// For two expressions that are alike. The intervals in each arm of an `if` hold only there, and
/// they decide how an address is computed, so one arm's can serve both only if they agree.
bool haveSameIntervals(const Plan& plan, ir::ExprId a, ir::ExprId b) {
  const std::vector<ir::ExprId>& left = plan.program.exprs[a].operands;
  return std::equal(left.begin(), left.end(), plan.program.exprs[b].operands.begin(),
                    [&](ir::ExprId x, ir::ExprId y) {
                      return plan.intervalOf(x) == plan.intervalOf(y) &&
                             haveSameIntervals(plan, x, y);
                    });
}

/// Null unless the block is just one assignment.
const ir::Expr* onlyAssignment(const ir::Program& program, const ir::Block& block) {
  if (block.size() != 1 || program.stmts[block[0]].kind != ir::StmtKind::Evaluate) return nullptr;
  const ir::Expr& expr = program.exprs[program.stmts[block[0]].value];
  return expr.op == Op::Assign ? &expr : nullptr;
}

}  // namespace

bool canSelect(const Plan& plan, const ir::Expr& conditional) {
  return Judge(plan, conditional.operands[0])
      .allows(conditional.operands[1], conditional.operands[2]);
}

bool isOneMore(const Plan& plan, ir::ExprId more, ir::ExprId less) {
  const auto [core, offset] = splitOffset(plan.program, more);
  return offset == 1 && areAlike(plan.program, core, less);
}

std::optional<SelectedStore> asSelectedStore(const Plan& plan, const ir::Stmt& choice) {
  const ir::Expr* then = onlyAssignment(plan.program, choice.body);
  const ir::Expr* otherwise = onlyAssignment(plan.program, choice.otherwise);
  if (then == nullptr || (otherwise == nullptr && !choice.otherwise.empty())) return std::nullopt;

  const ir::Expr& test = plan.program.exprs[choice.value];
  const bool isGuarded = test.op == Op::And && otherwise == nullptr;
  const ir::ExprId condition = isGuarded ? test.operands[1] : choice.value;
  const Judge judge(plan, condition);
  const ir::ExprId place = then->operands[0];
  const SelectedStore store{.guard = isGuarded ? test.operands[0] : ir::ExprId{},
                            .condition = condition,
                            .place = place,
                            .ifTrue = then->operands[1],
                            .ifFalse = otherwise ? otherwise->operands[1] : place};
  if (!judge.isPlain(place) || !judge.cannotFail(place)) return std::nullopt;
  if (otherwise != nullptr) {
    const ir::ExprId other = otherwise->operands[0];
    if (!areAlike(plan.program, place, other) || !haveSameIntervals(plan, place, other))
      return std::nullopt;
  }
  if (!judge.allows(store.ifTrue, store.ifFalse)) return std::nullopt;
  return store;
}

}  // namespace glassbox::backend
