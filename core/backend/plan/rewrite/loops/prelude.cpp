#include "backend/plan/rewrite/loops/prelude.h"

#include <algorithm>

#include "backend/plan/likeness.h"
#include "ir/places.h"

namespace glassbox::backend {

using ir::Op;

void Prelude::require(ir::ExprId value, Interval values) {
  const Interval known = knownOf(value);
  if (known.low >= values.low) values.low = INT64_MIN;
  if (known.high <= values.high) values.high = INT64_MAX;
  if (values == Interval{}) return;
  for (Item& item : items_) {
    if (item.temporary || !areAlike(program_, item.value, value)) continue;
    item.values = both(item.values, values);
    return;
  }
  items_.push_back({editor_.copy(value), values});
}

ir::VariableId Prelude::load(ir::ExprId place) {
  const ir::Expr& expr = program_.exprs[place];
  editor_.setSpan(expr.span);
  const ir::VariableId temporary = editor_.temporary(
      program_.variables[ir::variableOf(program_, expr)].name, expr.type, routine_);
  items_.push_back({.value = editor_.copy(place), .temporary = temporary});
  return temporary;
}

bool Prelude::hasTests() const {
  return std::any_of(items_.begin(), items_.end(),
                     [](const Item& item) { return !item.temporary; });
}

/// What the expression can be when the loop starts. The intervals of the loop's own expressions
/// would not do, since they rest on the tests that are passed on the way to them.
Interval Prelude::knownOf(ir::ExprId id) const {
  const ir::Expr& expr = program_.exprs[id];
  if (expr.op == Op::Constant) return {expr.integer, expr.integer};
  if (expr.op >= Op::Add && expr.op <= Op::Remainder)
    return arithmetic(expr.op, knownOf(expr.operands[0]), knownOf(expr.operands[1]));
  const auto known = atStart_.find(expr.variable.index);
  return known == atStart_.end() ? Interval{} : known->second;
}

/// `value comparison limit and rest`.
ir::ExprId Prelude::before(ir::ExprId rest, ir::ExprId value, Op comparison, int64_t limit) {
  const ir::ExprId test =
      editor_.operation(comparison, ir::kBool, {editor_.copy(value), editor_.constant(limit)});
  return rest ? editor_.operation(Op::And, ir::kBool, {test, rest}) : test;
}

/// Works backwards. A load that no test follows is a statement, and the rest join the condition.
void Prelude::addTo(ir::Block& result, ir::StmtId fast, ir::StmtId slow) {
  ir::Block body{fast};
  ir::ExprId condition;
  for (size_t i = items_.size(); i-- > 0;) {
    const auto [value, values, temporary] = items_[i];
    editor_.setSpan(temporary ? program_.exprs[value].span : program_.stmts[fast].span);
    if (values.high != INT64_MAX) condition = before(condition, value, Op::LessEqual, values.high);
    if (values.low != INT64_MIN) condition = before(condition, value, Op::GreaterEqual, values.low);
    if (!temporary) continue;
    const ir::ExprId load = editor_.assignment(editor_.use(temporary), value);
    if (condition) {
      condition = editor_.operation(Op::Sequence, ir::kBool, {load, condition});
    } else {
      body.insert(body.begin(), editor_.add({.value = load}));
    }
  }
  editor_.setSpan(program_.stmts[fast].span);
  if (condition) {
    body = {editor_.add(
        {.kind = ir::StmtKind::If, .value = condition, .body = body, .otherwise = {slow}})};
  }
  result.insert(result.end(), body.begin(), body.end());
}

}  // namespace glassbox::backend
