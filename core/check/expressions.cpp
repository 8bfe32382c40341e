#include "check/checker.h"
#include "check/number_fixes.h"
#include "syntax/lexer.h"

namespace glassbox::check {
namespace {

/// The bytes that a string literal stands for. Where a lexer allows `""` inside one, it is a quote.
std::string unquoted(std::string_view literal) {
  std::string value;
  for (size_t i = 1; i + 1 < literal.size(); i += literal[i] == '"' ? 2 : 1) value += literal[i];
  return value;
}

}  // namespace

ExprId Checker::expression(NodeId node) {
  ExprId value = onExpression(node);
  if (!value) value = commonExpression(node);
  annotate(node, typeOf(value));
  return value;
}

ExprId Checker::commonExpression(NodeId node) {
  switch (kind(node)) {
    case NodeKind::Binary: {
      const ExprId left = expression(child(node, Role::Left));
      return applyBinary(node, left, expression(child(node, Role::Right)));
    }
    case NodeKind::Unary: return applyUnary(node, expression(child(node, Role::Operand)));
    case NodeKind::Name: return name(node);
    case NodeKind::Element: return element(node);
    case NodeKind::Call: return callForValue(node, callee(node));
    case NodeKind::Conditional: return conditional(node);
    case NodeKind::Assign: return assignment(node);
    default: return builder_.add(literal(node));
  }
}

ir::Expr Checker::literal(NodeId node) {
  ir::Expr constant{.type = ir::kError, .span = span(node)};
  switch (kind(node)) {
    case NodeKind::Integer:
      if (const auto value = syntax::integerValue(text(node))) {
        constant.type = ir::kInt;
        constant.integer = *value;
      }
      break;
    case NodeKind::Real:
      constant.type = ir::kReal;
      constant.real = syntax::realValue(text(node)).value_or(0);
      break;
    case NodeKind::Boolean:
      constant.type = ir::kBool;
      constant.integer = text(node) == "true" ? 1 : 0;
      break;
    case NodeKind::Text:
      if (!tree_.token(node).unclosed)
        constant = builder_.textConstant(unquoted(text(node)), span(node));
      break;
    case NodeKind::Error: break;
    default: reportUnchecked(node);
  }
  annotate(node, constant.type);
  return constant;
}

ExprId Checker::name(NodeId node) {
  const SymbolId id = names_.resolve(node);
  if (!id) return builder_.error(span(node));
  const Symbol& symbol = names_[id];
  if (symbol.variable) return builder_.variable(symbol.variable, span(node));
  if (symbol.kind == SymbolKind::Constant) {
    ir::Expr value = symbol.constant;
    value.span = span(node);
    return builder_.add(std::move(value));
  }
  Diagnostic& error =
      report(DiagnosticCode::WrongKindOfName, span(node),
             concat(quoted(symbol.name), " is a ", symbol.noun, ", not a variable"));
  if (symbol.kind == SymbolKind::Routine)
    error.note(
        concat("to call it, write ",
               quoted(concat(dialect_.beforeCall, symbol.name,
                             symbol.signature.parameters.empty() ? dialect_.noArguments : "(…)"))));
  noteDeclaration(error, symbol);
  return builder_.error(span(node));
}

ExprId Checker::element(NodeId node) {
  const NodeId array = child(node, Role::Array);
  const SymbolId id = names_.resolve(array);
  std::vector<ExprId> subscripts;
  for (const NodeId index : children(node, Role::Index)) {
    subscripts.push_back(expect(ir::kInt, index, "a subscript"));
  }
  if (!id || names_[id].type == ir::kError) return builder_.error(span(node));

  const Symbol& symbol = names_[id];
  const ir::Type& type = types()[symbol.type];
  if (!symbol.variable || type.kind != ir::TypeKind::Array) {
    noteDeclaration(
        report(DiagnosticCode::WrongKindOfName, span(array),
               concat("the ", symbol.noun, " ", quoted(symbol.name), " is not an array")),
        symbol);
    return builder_.error(span(node));
  }
  if (subscripts.size() != type.dimensions.size()) {
    noteDeclaration(
        report(DiagnosticCode::SubscriptCount, span(node),
               concat(quoted(symbol.name), " takes ", counted(type.dimensions.size(), "subscript"),
                      ", but has ", subscripts.size(), " here")),
        symbol);
    return builder_.error(span(node));
  }
  return builder_.element(builder_.variable(symbol.variable, span(array)), std::move(subscripts),
                          span(node));
}

ExprId Checker::conditional(NodeId node) {
  const ExprId chosen = scalar(child(node, Role::Then));
  const ExprId test = condition(node);
  const ExprId otherwise = scalar(child(node, Role::Else));
  const TypeId type = typeOf(chosen);
  if (type == ir::kError || typeOf(otherwise) == ir::kError) return builder_.error(span(node));
  if (type != typeOf(otherwise)) {
    report(DiagnosticCode::TypeMismatch, tokenSpan(node),
           concat("both arms must have one type, but they are ", describe(type), " and ",
                  describe(typeOf(otherwise))));
    return builder_.error(span(node));
  }
  return builder_.operation(Op::Conditional, type, span(node), tokenSpan(node),
                            {test, chosen, otherwise});
}

ExprId Checker::scalar(NodeId node) { return rejectWholeArray(expression(node)); }

ExprId Checker::rejectWholeArray(ExprId value) {
  if (types()[typeOf(value)].kind != ir::TypeKind::Array) return value;
  const Span where = builder_[value].span;
  report(DiagnosticCode::WholeArray, where,
         concat(quoted(written(where)), " is a whole array, but a single value is needed here"))
      .note("pick one element with a subscript");
  return builder_.error(where);
}

ExprId Checker::expect(TypeId type, NodeId node, std::string_view purpose, const Note& reason) {
  return require(type, expression(node), purpose, reason);
}

ExprId Checker::require(TypeId type, ExprId value, std::string_view purpose, const Note& reason) {
  if (type == ir::kError) return value;
  if (!dialect_.arraysAreValues) value = rejectWholeArray(value);
  const TypeId actual = typeOf(value);
  if (dialect_.widensInts && actual == ir::kInt && type == ir::kReal)
    return builder_.convert(value, type);
  if (actual != type && actual != ir::kError) reportMismatch(type, value, purpose, reason);
  return value;
}

void Checker::reportMismatch(TypeId type, ExprId value, std::string_view purpose,
                             const Note& reason) {
  // A wrong guess at the heading or declaration that asks for the type proves nothing.
  if (reason.span && damage_.touches(*reason.span)) return;
  const Span where = builder_[value].span;
  Diagnostic& error = report(DiagnosticCode::TypeMismatch, where,
                             concat(purpose, " must be ", describe(type), ", but ",
                                    quoted(written(where)), " is ", describe(typeOf(value))));
  if (reason.span) error.notes.push_back(reason);
  offerNumberAs(type, tree_.source(), where, error);
  if (type != ir::kBool || !ir::isNumber(typeOf(value))) return;
  error.note(concat("a number is not a truth value; compare it, as in ",
                    quoted(concat("x ", spellingOf(Op::NotEqual), " 0"))));
}

ExprId Checker::condition(NodeId node) {
  return expect(ir::kBool, child(node, Role::Condition), "a condition");
}

ExprId Checker::place(NodeId node, std::string_view verb) {
  ExprId target = expression(node);
  if (!dialect_.arraysAreValues) target = rejectWholeArray(target);
  if (typeOf(target) == ir::kError) return target;

  if (!builder_[target].isPlace() || tree_[node].parenthesised || kind(node) == NodeKind::Unary) {
    const SymbolId constant = tree_[node].parenthesised ? SymbolId{} : symbolAt(node);
    Diagnostic& error = report(
        DiagnosticCode::NotAssignable, span(node),
        concat(quoted(written(span(node))), constant ? " is a constant" : " is not a variable",
               ", so it cannot be ", verb));
    if (constant) noteDeclaration(error, names_[constant]);
    return builder_.error(span(node));
  }
  NodeId name = node;
  while (kind(name) != NodeKind::Name) name = tree_[name].firstChild;
  onChange(name, names_[symbolAt(name)]);
  return target;
}

ExprId Checker::assignment(NodeId node) {
  const ExprId target = place(child(node, Role::Target), "assigned");
  return store(node, target, expression(child(node, Role::Value)));
}

ExprId Checker::store(NodeId node, ExprId target, ExprId value) {
  const TypeId type = typeOf(target);
  const bool canBeCast = ir::isNumber(typeOf(value)) || typeOf(value) == ir::kString;
  if (dialect_.assignmentCastsToBool && type == ir::kBool && canBeCast)
    value = builder_.convert(value, type);
  if (typeOf(value) != type && type != ir::kError) {
    const ir::Variable& variable = ir().variables[builder_.variableOf(target)];
    value = require(type, value, concat("the value for ", quoted(written(builder_[target].span))),
                    {concat(quoted(variable.name), " is declared here"), variable.span});
  }
  return builder_.assign(target, value, span(node));
}

ExprId Checker::read(NodeId target, Span anchor) {
  const ExprId variable = rejectWholeArray(place(target, "read into"));
  const ExprId input = builder_.operation(Op::Read, typeOf(variable), span(target), anchor, {});
  return builder_.assign(variable, input, span(target));
}

}  // namespace glassbox::check
