#include "base/limits.h"
#include "ir/places.h"
#include "languages/bits/checker.h"

namespace glassbox::bits {

ExprId BitsChecker::onExpression(NodeId node) {
  return kind(node) == NodeKind::Field ? field(node) : ExprId{};
}

ExprId BitsChecker::field(NodeId node) {
  const ExprId record = expression(child(node, Role::Record));
  const NodeId name = child(node, Role::Field);
  const TypeId type = typeOf(record);
  if (type == ir::kError || kind(name) == NodeKind::Error) return builder_.error(span(node));

  const check::Symbol& variable = names_[symbolAt(child(node, Role::Record))];
  if (!isRecord(type)) {
    noteDeclaration(
        report(DiagnosticCode::UnknownField, span(node),
               concat(quoted(variable.name), " is ", describe(type), ", so it has no fields")),
        variable);
    return builder_.error(span(node));
  }
  std::vector<std::string_view> fieldNames;
  for (const SymbolId id : fieldSymbols_[type.index]) {
    if (names_[id].name == text(name)) {
      names_.recordUse(name, id);
      return builder_.field(record, fieldNames.size(), span(node));
    }
    fieldNames.push_back(names_[id].name);
  }
  std::vector<std::string> quotedNames;
  quotedNames.reserve(fieldNames.size());
  for (const std::string_view each : fieldNames) quotedNames.push_back(quoted(each));
  Diagnostic& error = report(DiagnosticCode::UnknownField, span(name),
                             concat(describe(type), " has no field ", quoted(text(name))));
  names_.suggest(name, fieldNames,
                 error.note(concat("its fields are ", listed(quotedNames, "and"))));
  return builder_.error(span(node));
}

BitsChecker::Value BitsChecker::arithmetic(NodeId node) {
  if (kind(node) != NodeKind::Binary) {
    const ExprId whole = expression(node);
    return {typeOf(whole), span(node), whole};
  }
  Value left = arithmetic(child(node, Role::Left));
  return combine(node, std::move(left), arithmetic(child(node, Role::Right)));
}

BitsChecker::Value BitsChecker::combine(NodeId node, Value left, Value right) {
  Value result{ir::kError, span(node)};
  if (!isRecord(left.type) && !isRecord(right.type)) {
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

BitsChecker::Value BitsChecker::recordOperation(NodeId node, Value left, Value right) {
  for (Value* operand : {&left, &right}) {
    const bool isWorthKeeping = !isRecord(operand->type) &&
                                builder_[operand->whole].op != Op::Constant &&
                                builder_[operand->whole].op != Op::Variable;
    if (isWorthKeeping) operand->whole = builder_.variable(keep(operand->whole), operand->span);
  }
  Value result{isRecord(left.type) ? left.type : right.type, span(node)};
  for (size_t index = 0; index < types()[result.type].fields.size(); ++index) {
    const ExprId a = part(left, index);
    const ExprId b = part(right, index);
    // An int field that meets a scalar is computed as a real, and then truncated.
    const TypeId working = left.type == right.type ? typeOf(a) : ir::kReal;
    const ExprId computed =
        builder_.operation(operatorOf(node), working, span(node), tokenSpan(node),
                           {builder_.convert(a, working), builder_.convert(b, working)});
    result.fields.push_back(
        keep(builder_.convert(computed, types()[result.type].fields[index].type)));
  }
  return result;
}

ExprId BitsChecker::part(const Value& value, size_t index) {
  if (!value.whole) return builder_.variable(value.fields[index], value.span);
  if (isRecord(value.type)) return ir::addPath(ir(), value.whole, {index});
  return builder_.add(builder_[value.whole]);
}

/// A short text can ask for a great deal of work on records.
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
