#include <algorithm>

#include "check/checker.h"
#include "check/number_fixes.h"

namespace glassbox::check {
namespace {

bool isLogical(Op op) { return op == Op::Not || op == Op::And || op == Op::Or; }
bool isEquality(Op op) { return op == Op::Equal || op == Op::NotEqual; }
bool isOrdering(Op op) { return op >= Op::Less && op <= Op::GreaterEqual; }

}  // namespace

std::optional<Op> Checker::operatorSpelt(std::string_view spelling) const {
  for (const Operator& each : dialect_.operators) {
    if (each.spelling == spelling) return each.op;
  }
  return std::nullopt;
}

std::string_view Checker::spellingOf(Op op) const {
  for (const Operator& each : dialect_.operators) {
    if (each.op == op) return each.spelling;
  }
  return {};
}

Op Checker::operatorOf(NodeId node) {
  const std::optional<Op> op = operatorSpelt(tree_.spelling(node));
  if (!op) reportUnchecked(node);
  return op.value_or(Op::Add);
}

bool Checker::adjoinsComparison(Span operand) const {
  const auto compares = [&](const syntax::Token& token) {
    const std::optional<Op> op = operatorSpelt(tree_.notation().kind(token.code).spelling);
    return op && (isEquality(*op) || isOrdering(*op));
  };
  const std::vector<syntax::Token>& tokens = tree_.tokens();
  const auto firstFrom = [&](uint32_t offset) {
    return std::partition_point(tokens.begin(), tokens.end() - 1, [&](const syntax::Token& token) {
      return token.span.start < offset;
    });
  };
  const auto first = firstFrom(operand.start);
  return (first != tokens.begin() && compares(*(first - 1))) || compares(*firstFrom(operand.end));
}

bool Checker::acceptsOperand(NodeId node, Op op, ExprId operand) {
  const TypeId type = typeOf(rejectWholeArray(operand));
  if (type == ir::kError) return false;

  const bool isArithmetic = !isLogical(op) && !isEquality(op) && !isOrdering(op);
  if (isLogical(op) ? type == ir::kBool : type == ir::kInt) return true;
  if (isArithmetic && type == ir::kReal && op != Op::Remainder) return true;
  if (isOrdering(op) && (type == ir::kReal || type == ir::kString)) return true;
  if (isEquality(op) && !types()[type].isAggregate()) return true;

  std::string wanted = describe(isLogical(op) ? ir::kBool : ir::kInt);
  if (dialect_.hasReals && !isLogical(op) && op != Op::Remainder) wanted = "numbers";
  if (dialect_.hasStrings && isOrdering(op)) wanted = "numbers or strings";
  const Span where = builder_[operand].span;
  Diagnostic& error = report(DiagnosticCode::InvalidOperand, where,
                             concat(quoted(text(node)), " works on ", wanted, ", but ",
                                    quoted(written(where)), " is ", describe(type)));
  if (isLogical(op) && adjoinsComparison(where)) {
    error.note(concat(quoted(text(node)),
                      " binds tighter than a comparison, so put the comparison in parentheses"));
  }
  return false;
}

ExprId Checker::applyBinary(NodeId node, ExprId left, ExprId right) {
  const Op op = operatorOf(node);
  // With both operands wrong, the operator is most likely the one mistake.
  if (!acceptsOperand(node, op, left) || !acceptsOperand(node, op, right)) {
    return builder_.error(span(node));
  }
  if (typeOf(left) != typeOf(right)) {
    if (!dialect_.widensInts || !ir::isNumber(typeOf(left)) || !ir::isNumber(typeOf(right))) {
      Diagnostic& error =
          report(DiagnosticCode::TypeMismatch, tokenSpan(node),
                 concat("both sides of ", quoted(text(node)), " must have one type, but they are ",
                        describe(typeOf(left)), " and ", describe(typeOf(right))));
      offerNumberAs(typeOf(right), tree_.source(), builder_[left].span, error);
      if (!error.fix || typeOf(left) == ir::kReal)
        offerNumberAs(typeOf(left), tree_.source(), builder_[right].span, error);
      return builder_.error(span(node));
    }
    left = builder_.convert(left, ir::kReal);
    right = builder_.convert(right, ir::kReal);
  }
  const TypeId type = isEquality(op) || isOrdering(op) ? ir::kBool : typeOf(left);
  return builder_.operation(op, type, span(node), tokenSpan(node), {left, right});
}

ExprId Checker::applyUnary(NodeId node, ExprId operand) {
  const Op op = operatorOf(node);
  if (!acceptsOperand(node, op, operand)) return builder_.error(span(node));
  if (op == Op::Add) return operand;
  return builder_.operation(op == Op::Not ? Op::Not : Op::Negate, typeOf(operand), span(node),
                            tokenSpan(node), {operand});
}

}  // namespace glassbox::check
