// Arithmetic. On records it is spelled out leaf by leaf: `b2 <--- c2 + d2` becomes
// `t1 := c2.x + d2.x`, `t2 := c2.y + d2.y`, `b2.x := t1`, `b2.y := t2`.

#include "base/limits.h"
#include "languages/bits/checker.h"

namespace glassbox::bits {

BitsChecker::Value BitsChecker::arithmetic(NodeId node, bool isForRecord) {
  if (kind(node) != NodeKind::Binary) {
    const ExprId whole = expression(node);
    return {typeOf(whole), span(node), whole};
  }
  Value left = arithmetic(child(node, Role::Left), isForRecord);
  // Arithmetic on records emits statements. If the right side may do so, the left must go first.
  const NodeId right = child(node, Role::Right);
  if (isForRecord && kind(right) == NodeKind::Binary) evaluateNow(left);
  return combine(node, std::move(left), arithmetic(right, isForRecord));
}

BitsChecker::Value BitsChecker::combine(NodeId node, Value left, Value right) {
  Value result{ir::kError, span(node)};
  if (!hasFields(left.type) && !hasFields(right.type)) {
    result = scalarOperation(node, left.whole, right.whole);
  } else if (left.type != ir::kError && right.type != ir::kError &&
             fitsRecordOperation(node, left, right) && hasRoomForFields(span(node))) {
    result = recordOperation(node, std::move(left), std::move(right));
  } else {
    result.whole = builder_.error(span(node));
  }
  annotate(node, result.type);
  return result;
}

BitsChecker::Value BitsChecker::scalarOperation(NodeId node, ExprId left, ExprId right) {
  const bool isMixed =
      ir::isNumber(typeOf(left)) && ir::isNumber(typeOf(right)) && typeOf(left) != typeOf(right);
  if (isMixed && operatorOf(node) == Op::Divide) {
    report(DiagnosticCode::MixedDivision, tokenSpan(node),
           "by the course's rules `/` cannot mix an `int` and a `real`");
    left = builder_.convert(left, ir::kReal);
    right = builder_.convert(right, ir::kReal);
  }
  const ExprId result = applyBinary(node, left, right);
  return {typeOf(result), span(node), result};
}

bool BitsChecker::fitsRecordOperation(NodeId node, const Value& left, const Value& right) {
  if (rejectUnion(node, left) || rejectUnion(node, right)) return false;
  const Op op = operatorOf(node);
  const std::string sign = quoted(text(node));
  if (op == Op::Add || op == Op::Subtract) {
    if (left.type == right.type) return true;
    Diagnostic& error = report(DiagnosticCode::TypeMismatch, tokenSpan(node),
                               concat("both sides of ", sign, " must have one type, but they are ",
                                      describe(left.type), " and ", describe(right.type)));
    if (isRecord(left.type) && isRecord(right.type))
      error.note("records with different names are different types, whatever their fields");
    return false;
  }
  if (!isRecord(right.type) || (op == Op::Multiply && !isRecord(left.type))) return true;
  report(DiagnosticCode::InvalidOperand, right.span,
         op == Op::Multiply ? "a record can be multiplied only by a number"
                            : "a record cannot be a divisor");
  return false;
}

bool BitsChecker::rejectUnion(NodeId node, const Value& operand) {
  if (!table_.holdsUnion(operand.type)) return false;
  report(DiagnosticCode::InvalidOperand, operand.span,
         concat(quoted(text(node)), " cannot work on ", quoted(written(operand.span)), ", since ",
                isUnion(operand.type) ? "it is a union"
                                      : concat(describe(operand.type), " holds a union")))
      .note("work on its fields one at a time");
  return true;
}

BitsChecker::Value BitsChecker::recordOperation(NodeId node, Value left, Value right) {
  evaluateNow(left);
  evaluateNow(right);
  Value result{isRecord(left.type) ? left.type : right.type, span(node)};
  for (const ir::FieldPath& path : ir::leavesOf(types(), result.type)) {
    if (!hasRoomForFields(span(node))) return {ir::kError, span(node), builder_.error(span(node))};
    const ExprId a = leaf(left, result.leaves.size(), path);
    const ExprId b = leaf(right, result.leaves.size(), path);
    const TypeId leafType = typeOf(isRecord(left.type) ? a : b);
    // An int field that meets a scalar is computed as a real, and then truncated.
    const TypeId working = left.type == right.type ? leafType : ir::kReal;
    const ExprId computed =
        builder_.operation(operatorOf(node), working, span(node), tokenSpan(node),
                           {builder_.convert(a, working), builder_.convert(b, working)});
    result.leaves.push_back(keep(builder_.convert(computed, leafType)));
  }
  return result;
}

/// Emits whatever in the value takes work or can fail. What is left can be used once for each leaf.
void BitsChecker::evaluateNow(Value& value) {
  if (!value.whole) return;
  const Op op = builder_[value.whole].op;
  if (hasFields(value.type)) {
    value.whole = emitTagChecks(value.whole);
  } else if (op != Op::Constant && op != Op::Variable) {
    value.whole = builder_.variable(keep(value.whole), value.span);
  }
}

ExprId BitsChecker::leaf(const Value& value, size_t index, const ir::FieldPath& path) {
  if (!value.whole) return builder_.variable(value.leaves[index], value.span);
  if (isRecord(value.type)) return ir::addPath(ir(), value.whole, path);
  return builder_.add(builder_[value.whole]);
}

/// One short statement on a large record becomes very many operations, so their total is limited.
bool BitsChecker::hasRoomForFields(Span where) {
  if (!outOfRoom_ && ir().exprs.size() > limits::kIrOperations) {
    outOfRoom_ = true;
    diagnostics_.report(
        DiagnosticCode::SourceTooLarge, where,
        concat("with its records spelled out by field, this program is past the limit of ",
               limits::kIrOperations, " operations"));
  }
  return !outOfRoom_;
}

ir::VariableId BitsChecker::keep(ExprId value) {
  const Span where = builder_[value].span;
  const ir::VariableId temporary =
      ir().variables.add({concat("t", ++temporaries_), typeOf(value), ir::VariableKind::Temporary,
                          routine_.id, where});
  builder_.evaluate(builder_.assign(builder_.variable(temporary, where), value, where));
  return temporary;
}

}  // namespace glassbox::bits
