#include <algorithm>

#include "languages/bits/checker.h"

namespace glassbox::bits {

void BitsChecker::onStatement(NodeId node) {
  switch (kind(node)) {
    case NodeKind::Assign: return assign(node);
    case NodeKind::Read: return readStatement(node);
    case NodeKind::Write: return writeStatement(node);
    case NodeKind::Call: return callStatement(node);
    case NodeKind::While: commonStatement(node); return requireProgress(node);
    default: return commonStatement(node);
  }
}

void BitsChecker::onChange(NodeId name, const check::Symbol& variable) {
  lastChange_[variable.variable.index] = span(name).start;
}

bool BitsChecker::changedSince(SymbolId variable, uint32_t offset) const {
  const auto last = lastChange_.find(checked_.symbols[variable].variable.index);
  return last != lastChange_.end() && last->second >= offset;
}

void BitsChecker::collectVariables(NodeId condition, std::vector<SymbolId>& variables) const {
  if (kind(condition) == NodeKind::Name) variables.push_back(symbolAt(condition));
  for (NodeId inner = tree_[condition].firstChild; inner; inner = tree_[inner].nextSibling) {
    collectVariables(inner, variables);
  }
}

void BitsChecker::requireProgress(NodeId node) {
  if (damage_.guessesBlocks() || damage_.touches(span(node))) return;

  std::vector<SymbolId> variables;
  collectVariables(child(node, Role::Condition), variables);
  const auto mayChange = [&](SymbolId id) {
    return !id || names_[id].doubtful || names_[id].type == ir::kError ||
           changedSince(id, span(node).start);
  };
  if (std::any_of(variables.begin(), variables.end(), mayChange)) return;
  report(DiagnosticCode::LoopNeverChanges, tokenSpan(node),
         "by the course's rules a loop's body must change a variable of its condition");
}

void BitsChecker::assign(NodeId node) {
  const ExprId target = place(child(node, Role::Target), "assigned");
  const TypeId type = typeOf(target);
  const Value value = arithmetic(child(node, Role::Value), isRecord(type));

  if (type == ir::kReal && value.type == ir::kInt) {
    Diagnostic& departure = report(DiagnosticCode::IntToReal, value.span,
                                   "by the course's rules an `int` cannot be assigned to a `real`");
    const NodeId right = child(node, Role::Value);
    if (kind(right) == NodeKind::Integer)
      departure.offerToWrite(tokenSpan(right), concat(text(right), ".00"));
    return builder_.evaluate(
        builder_.assign(target, builder_.convert(value.whole, type), span(node)));
  }
  if (value.whole || value.type != type) {
    const ExprId whole =
        value.whole ? value.whole : builder_.add({.type = value.type, .span = value.span});
    return builder_.evaluate(store(node, target, whole));
  }
  const std::vector<ir::FieldPath> paths = ir::leavesOf(types(), type);
  for (size_t index = 0; index < paths.size() && hasRoomForFields(span(node)); ++index) {
    const ExprId to = ir::addPath(ir(), target, paths[index]);
    builder_.evaluate(builder_.assign(to, leaf(value, index, paths[index]), span(node)));
  }
}

void BitsChecker::readStatement(NodeId node) {
  const NodeId target = child(node, Role::Target);
  forEachLiveNumber(place(target, "read into"), Space::None, [&](ExprId number, Space) {
    const ExprId input =
        builder_.operation(Op::Read, typeOf(number), span(target), tokenSpan(node), {});
    builder_.evaluate(builder_.assign(number, input, span(target)));
  });
}

void BitsChecker::writeStatement(NodeId node) {
  ExprId item = expression(child(node, Role::Item));
  if (hasFields(typeOf(item))) item = emitTagChecks(item);
  forEachLiveNumber(item, Space::None, [&](ExprId number, Space space) {
    if (space == Space::Before) builder_.writeByte(' ');
    builder_.write(number,
                   typeOf(number) == ir::kReal ? ir::Format::TwoDecimals : ir::Format::Plain);
    if (space == Space::After) builder_.writeByte(' ');
  });
  builder_.writeByte('\n');
}

void BitsChecker::callStatement(NodeId node) {
  const NodeId name = child(node, Role::Callee);
  const SymbolId id = callee(node);
  std::vector<ExprId> targets;
  for (const NodeId target : children(node, Role::Target))
    targets.push_back(place(target, "assigned"));
  const ExprId invocation = call(node, id);
  if (!id) return;

  const check::Symbol& function = names_[id];
  if (function.routine.index >= routine_.id.index) {
    const bool isSelf = function.routine == routine_.id;
    Diagnostic& error =
        report(DiagnosticCode::CallNotAbove, span(name),
               concat(quoted(function.name),
                      isSelf ? " cannot call itself" : " is defined below this call"));
    error.note("a function can call only those defined above it");
    if (!isSelf) noteDeclaration(error, function);
  }
  const std::vector<TypeId>& results = function.signature.results;
  if (targets.size() != results.size()) {
    noteDeclaration(
        report(DiagnosticCode::ResultCount, span(node),
               concat(quoted(function.name), " gives ", counted(results.size(), "result"),
                      ", but this call takes ", targets.size())),
        function);
    return;
  }
  for (size_t index = 0; index < targets.size(); ++index) {
    require(results[index], targets[index],
            concat("the variable for result ", index + 1, " of ", quoted(function.name)),
            {concat(quoted(function.name), " is declared here"), function.span});
  }
  if (targets.empty()) return builder_.evaluate(invocation);
  builder_.emit({.kind = ir::StmtKind::Receive, .value = invocation, .items = std::move(targets)});
}

}  // namespace glassbox::bits
