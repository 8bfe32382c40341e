#include "check/checker.h"

namespace glassbox::check {

using ir::StmtKind;

namespace {

bool isDeclaration(NodeKind kind) { return kind >= NodeKind::Routine && kind < NodeKind::If; }

}  // namespace

void Checker::statement(NodeId node) {
  if (kind(node) != NodeKind::Block && !isDeclaration(kind(node))) startStep(node);
  onStatement(node);
}

void Checker::statements(NodeId parent) {
  for (NodeId node = tree_[parent].firstChild; node; node = tree_[node].nextSibling)
    statement(node);
}

void Checker::commonStatement(NodeId node) {
  switch (kind(node)) {
    case NodeKind::Block: return inBlock(node, [&] { statements(node); });
    case NodeKind::If: return ifStatement(node);
    case NodeKind::While:
    case NodeKind::Loop: return whileLoop(node);
    case NodeKind::For: return forLoop(node);
    case NodeKind::Repeat: return repeatLoop(node);
    case NodeKind::Break: return leaveLoops(node, 1);
    case NodeKind::Continue: return continueLoop(node);
    case NodeKind::Return: return returnStatement(node);
    case NodeKind::Assign: return builder_.evaluate(assignment(node));
    case NodeKind::Call: return builder_.evaluate(call(node, callee(node)));
    case NodeKind::Read:
      for (const NodeId target : children(node, Role::Target))
        builder_.evaluate(read(target, tokenSpan(node)));
      return;
    case NodeKind::Write:
    case NodeKind::WriteLine: return writeStatement(node);
    default: return reportUnchecked(node);
  }
}

void Checker::writeStatement(NodeId node) {
  for (const NodeId item : children(node, Role::Item)) {
    if (kind(item) == NodeKind::Newline) {
      builder_.writeByte('\n');
    } else {
      builder_.write(scalar(item));
    }
  }
  if (kind(node) == NodeKind::WriteLine) builder_.writeByte('\n');
}

void Checker::startStep(NodeId node) {
  if (!routine_.reachable && !routine_.warnedOfDeadCode) deadCode_.push_back(span(node));
  routine_.warnedOfDeadCode = !routine_.reachable;
  builder_.startStep(span(node));
}

bool Checker::declaresNames(NodeId block) const {
  for (NodeId node = tree_[block].firstChild; node; node = tree_[node].nextSibling) {
    if (isDeclaration(kind(node))) return true;
  }
  return false;
}

void Checker::ifStatement(NodeId node) {
  const ExprId test = condition(node);
  const bool entered = routine_.reachable;
  const auto arm = [&](NodeId body) {
    routine_.reachable = entered;
    routine_.warnedOfDeadCode = !entered;
    return body ? builder_.collect([&] { statement(body); }) : ir::Block{};
  };
  ir::Block chosen = arm(child(node, Role::Then));
  const bool chosenFinishes = routine_.reachable;
  ir::Block otherwise = arm(child(node, Role::Else));
  routine_.reachable = routine_.reachable || chosenFinishes;
  routine_.warnedOfDeadCode = !entered;
  builder_.emit({.kind = StmtKind::If,
                 .value = test,
                 .body = std::move(chosen),
                 .otherwise = std::move(otherwise)});
}

ir::Block Checker::loopBody(NodeId node, bool& broken) {
  const bool entered = routine_.reachable;
  routine_.loops.push_back(false);
  ir::Block body = builder_.collect([&] { statement(child(node, Role::Body)); });
  broken = entered && routine_.loops.back();
  routine_.loops.pop_back();
  routine_.warnedOfDeadCode = !entered;
  return body;
}

void Checker::whileLoop(NodeId node) {
  const ExprId test = kind(node) == NodeKind::While ? condition(node) : ExprId{};
  const bool entered = routine_.reachable;
  bool broken = false;
  ir::Block body = loopBody(node, broken);
  routine_.reachable = broken || (entered && test);
  builder_.emit({.kind = StmtKind::While, .value = test, .body = std::move(body)});
}

void Checker::forLoop(NodeId node) {
  const ExprId start = expression(child(node, Role::Start));
  const ExprId test = condition(node);
  const ExprId step = expression(child(node, Role::Step));
  const bool entered = routine_.reachable;
  bool broken = false;
  ir::Block body = loopBody(node, broken);
  routine_.reachable = entered;
  builder_.forLoop(start, test, step, std::move(body));
}

void Checker::repeatLoop(NodeId node) {
  bool broken = false;
  ir::Block body = loopBody(node, broken);
  routine_.reachable = routine_.reachable || broken;
  const Span keyword = tree_.tokens()[tree_[child(node, Role::Body)].lastToken + 1].span;
  builder_.emit({.kind = StmtKind::Repeat,
                 .value = condition(node),
                 .body = std::move(body),
                 .test = {keyword.start, span(node).end}});
}

bool Checker::requireLoop(NodeId node) {
  if (!routine_.loops.empty()) return true;
  Diagnostic& error = reportOfRoutine(DiagnosticCode::OutsideLoop, span(node),
                                      concat(quoted(text(node)), " is not inside a loop"));
  if (routine_.symbol)
    error.note(concat("only loops within ", quoted(names_[routine_.symbol].name), " count"));
  return false;
}

void Checker::leaveLoops(NodeId node, int64_t levels) {
  if (!requireLoop(node)) return;
  const size_t around = routine_.loops.size();
  if (levels < 1 || static_cast<uint64_t>(levels) > around) {
    reportOfRoutine(
        DiagnosticCode::BreakCount, span(node),
        levels < 1 ? concat(quoted(text(node)), " must leave at least one loop")
                   : concat("this would leave ", levels, " loops, but it is inside only ", around));
    return;
  }
  routine_.loops[around - static_cast<size_t>(levels)] = true;
  routine_.reachable = false;
  builder_.emit({.kind = StmtKind::Break, .levels = static_cast<uint32_t>(levels)});
}

void Checker::continueLoop(NodeId node) {
  if (!requireLoop(node)) return;
  routine_.reachable = false;
  builder_.emit({.kind = StmtKind::Continue});
}

void Checker::returnStatement(NodeId node) {
  const NodeId value = child(node, Role::Value);
  if (!routine_.symbol) {
    reportOfRoutine(DiagnosticCode::MisplacedReturn, span(node),
                    concat(quoted(text(node)), " is not inside a routine"));
    if (value) expression(value);
    return;
  }
  const Symbol& routine = names_[routine_.symbol];
  const TypeId type = routine.doubtful ? ir::kError : routine.type;
  const std::string subject = concat("the ", routine.noun, " ", quoted(routine.name));
  if (value ? type == ir::kVoid : type != ir::kVoid && type != ir::kError) {
    noteDeclaration(
        reportOfRoutine(DiagnosticCode::MisplacedReturn, span(node),
                        value ? concat(subject, " has no result, so it cannot return a value")
                              : concat(subject, " must return a value of type ", describe(type))),
        routine);
  }
  if (!value) return emitReturn({});
  // In a procedure, `return p()` is one mistake: do not also report that `p` gives no value.
  if (type == ir::kVoid && kind(value) == NodeKind::Call)
    return emitReturn({call(value, callee(value))});
  const bool isSure = type != ir::kVoid && !damage_.guessesBlocks();
  emitReturn(
      {expect(isSure ? type : ir::kError, value, concat("the result of ", quoted(routine.name)),
              {"the result's type is declared here", routine.span})});
}

void Checker::emitReturn(std::vector<ExprId> values) {
  routine_.reachable = false;
  routine_.returnsValue = routine_.returnsValue || !values.empty();
  builder_.emit({.kind = StmtKind::Return, .items = std::move(values)});
}

}  // namespace glassbox::check
