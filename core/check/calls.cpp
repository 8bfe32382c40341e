#include "check/checker.h"

namespace glassbox::check {

NodeId Checker::calleeName(NodeId call) const {
  return kind(call) == NodeKind::Name ? call : child(call, Role::Callee);
}

SymbolId Checker::callee(NodeId call) {
  const NodeId name = calleeName(call);
  const SymbolId id = names_.resolve(name);
  if (!id || names_[id].kind == SymbolKind::Routine) return id;

  const Symbol& symbol = names_[id];
  Diagnostic& error =
      report(DiagnosticCode::WrongKindOfName, span(name),
             concat("the ", symbol.noun, " ", quoted(symbol.name), " cannot be called"));
  if (types()[symbol.type].kind == ir::TypeKind::Array)
    error.note("a subscript goes in square brackets");
  noteDeclaration(error, symbol);
  return {};
}

std::optional<std::vector<ExprId>> Checker::arguments(NodeId call, SymbolId routine) {
  const std::vector<NodeId> given = children(call, Role::Argument);
  const bool canMatch = routine && names_[routine].signature.parameters.size() == given.size();
  if (routine && !canMatch) {
    const Symbol& symbol = names_[routine];
    noteDeclaration(report(DiagnosticCode::ArgumentCount, span(call),
                           concat(quoted(symbol.name), " takes ",
                                  counted(symbol.signature.parameters.size(), "argument"),
                                  ", but is given ", given.size())),
                    symbol);
  }
  if (!canMatch) {
    for (const NodeId argument : given) expression(argument);
    return std::nullopt;
  }

  std::vector<ExprId> values;
  for (const NodeId argument : given) {
    const Parameter parameter = names_[routine].signature.parameters[values.size()];
    const std::string purpose =
        concat("argument ", values.size() + 1, " of ", quoted(names_[routine].name));
    Note reason;
    if (parameter.node)
      reason = {concat("it goes to the parameter ", quoted(parameter.name)), span(parameter.node)};
    values.push_back(parameter.byReference ? referenceArgument(argument, parameter, purpose, reason)
                                           : expect(parameter.type, argument, purpose, reason));
  }
  return values;
}

ExprId Checker::referenceArgument(NodeId node, const Parameter& parameter,
                                  const std::string& purpose, const Note& reason) {
  const ExprId variable = place(node, "passed by reference");
  const TypeId type = typeOf(variable);
  if (type != parameter.type && type != ir::kError && parameter.type != ir::kError) {
    reportMismatch(parameter.type, variable, concat(purpose, " is passed by reference, so it"),
                   reason);
  }
  return variable;
}

ExprId Checker::call(NodeId node, SymbolId routine) {
  std::optional<std::vector<ExprId>> values = arguments(node, routine);
  if (!values) return builder_.error(span(node));
  return builder_.add({.op = Op::Call,
                       .type = names_[routine].type,
                       .span = span(node),
                       .anchor = span(calleeName(node)),
                       .operands = std::move(*values),
                       .routine = names_[routine].routine});
}

ExprId Checker::callForValue(NodeId node, SymbolId routine) {
  if (!routine || names_[routine].type != ir::kVoid) return call(node, routine);

  const Symbol& symbol = names_[routine];
  noteDeclaration(
      report(DiagnosticCode::NoValue, span(node),
             concat("the ", symbol.noun, " ", quoted(symbol.name), " gives no value to use here")),
      symbol);
  return call(node, {});
}

}  // namespace glassbox::check
