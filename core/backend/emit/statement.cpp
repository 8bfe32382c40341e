#include "backend/emit/emitter.h"
#include "backend/plan/rotation.h"
#include "backend/plan/selection.h"
#include "backend/plan/walk.h"
#include "base/text.h"

namespace glassbox::backend {
namespace {

std::string repeatLabel(uint32_t loop) { return concat("loop_", loop, "_top"); }
std::string updateLabel(uint32_t loop) { return concat("loop_", loop, "_step"); }
std::string breakLabel(uint32_t loop) { return concat("loop_", loop, "_exit"); }

}  // namespace

void Emitter::statements(std::span<const ir::StmtId> block, Codes& code) {
  for (const ir::StmtId id : block) {
    const ir::Stmt& stmt = program_.stmts[id];
    if (stmt.startsStep && !isLoop(stmt)) stepBefore(stmt, code);
    Code translated = statement(stmt);
    if (translated == nullptr) continue;
    code.push_back(wasm_.from(stmt.span, translated));
    if (neverFinishes(translated)) break;
  }
}

/// Returns null for a statement that needs no instructions.
Code Emitter::statement(const ir::Stmt& stmt) {
  switch (stmt.kind) {
    case ir::StmtKind::Declare: return declare(stmt.variable);
    case ir::StmtKind::Evaluate: return evaluate(stmt.value);
    case ir::StmtKind::Receive: return receive(stmt);
    case ir::StmtKind::Write: return write(stmt);
    case ir::StmtKind::If: return choose(stmt);
    case ir::StmtKind::While:
    case ir::StmtKind::Repeat: return loop(stmt);
    case ir::StmtKind::Break: return leaveLoops(stmt.levels);
    case ir::StmtKind::Continue: return continueLoop();
    case ir::StmtKind::Return: return leaveRoutine(stmt);
  }
  return nullptr;
}

/// The debugger highlights only the condition of an `if` or a loop, or the first line of a loop
/// that has no condition.
void Emitter::stepBefore(const ir::Stmt& stmt, Codes& code) {
  if (!plan_.hasSteps) return;
  Span span = stmt.span;
  if (stmt.value && (isLoop(stmt) || stmt.kind == ir::StmtKind::If)) {
    span = program_.exprs[stmt.value].span;
  } else if (isLoop(stmt)) {
    span.end = std::min(span.end, source_.lineSpan(source_.lineAt(span.start)).end);
  }
  code.push_back(step(span, span.start));
}

Code Emitter::declare(ir::VariableId id) {
  const ir::Variable& variable = program_.variables[id];
  const Slot& slot = storage_[id];
  if (slot.tooLarge) return failNow(memoryError(variable.span, quoted(variable.name)));
  if (slot.home == Home::Local)
    return wasm_.set(localOf(id), wasm_.zero(valueTypeOf(variable.type)));
  // Memory starts as zeros, so a declaration that runs once needs no code. Unrolling makes several
  // copies of a scalar's declaration, with no loop around them.
  const bool mayBeCopy = plan_.tuning.has(OwnPass::UnrollLoops) && !isAggregate(variable.type);
  if (frame_.isStatic && loops_.empty() && !mayBeCopy) return nullptr;

  const Address address = slotOf(id);
  if (!isAggregate(variable.type)) {
    Code zero = wasm_.zero(valueTypeOf(variable.type));
    return wasm_.commented(variable.name, store(variable.type, address, zero));
  }
  Codes code;
  if (slot.extendsFrame) {
    const uint32_t end = slot.offset + paddedSize(program_.types, variable.type);
    code.push_back(
        library_.call(Service::Reserve, {wasm_.plus(wasm_.get(framePointer_), end),
                                         memoryError(variable.span, quoted(variable.name))}));
  }
  code.push_back(wasm_.commented(variable.name, clear(variable.type, address)));
  return wasm_.sequence(std::move(code));
}

Code Emitter::evaluate(ir::ExprId id) {
  const ir::Expr& expr = program_.exprs[id];
  if (expr.op == ir::Op::Assign) return assign(expr, false);
  if (!leavesTemporary(id)) return expr.type == ir::kVoid ? value(id) : wasm_.drop(value(id));
  const Local mark = takeAddressLocal();
  Code code = releasingTemporaries(mark, wasm_.drop(value(id)), Value::None);
  giveBackAddressLocal();
  return code;
}

Code Emitter::write(const ir::Stmt& stmt) {
  const ir::Expr& item = program_.exprs[stmt.value];
  Code operand = value(stmt.value);
  if (stmt.format == ir::Format::Byte) {
    return library_.call(Service::WriteByte, {wasm_.unary(BinaryenWrapInt64(), operand)});
  }
  if (stmt.format == ir::Format::TwoDecimals) {
    return library_.call(Service::WriteFixed, {operand, wasm_.commented("decimals", wasm_.i32(2))});
  }
  if (item.type == ir::kInt) return library_.call(Service::WriteInt, {operand});
  if (item.type == ir::kReal) return library_.call(Service::WriteReal, {operand});
  return library_.call(item.type == ir::kBool ? Service::WriteBool : Service::WriteString,
                       {operand});
}

Code Emitter::choose(const ir::Stmt& stmt) {
  if (const auto store =
          plan_.tuning.has(OwnPass::Select) ? asSelectedStore(plan_, stmt) : std::nullopt) {
    return selectStore(*store);
  }
  if (isWorthBranching(stmt.value)) return chooseByBranching(stmt);
  Code condition = value(stmt.value);
  Codes then;
  statements(stmt.body, then);
  Codes otherwise;
  statements(stmt.otherwise, otherwise);
  return wasm_.when(condition, wasm_.sequence(std::move(then)),
                    otherwise.empty() ? nullptr : wasm_.sequence(std::move(otherwise)));
}

Code Emitter::loop(const ir::Stmt& stmt) {
  const uint32_t number = ++loopCount_;
  const bool testsFirst = stmt.kind == ir::StmtKind::While && stmt.value;
  const std::optional<size_t> rotated =
      plan_.tuning.has(OwnPass::RotateLoops) ? statementsToRotate(plan_, stmt) : std::nullopt;
  const std::span<const ir::StmtId> turn = stmt.body;
  const auto addOpening = [&](Codes& code) {
    if (testsFirst) branchOn(stmt.value, false, breakLabel(number), code);
    statements(turn.first(rotated.value_or(0)), code);
  };
  // In a rotated loop, `continue` has to reach the test at the end.
  loops_.push_back(
      {.number = number, .hasUpdate = rotated || !stmt.update.empty(), .isLeft = testsFirst});
  Codes whole;
  if (rotated) addOpening(whole);
  Codes code;
  if (plan_.tuning.has(OwnPass::MarkLoops)) code.push_back(library_.call(Service::MayNotEnd, {}));
  countTurn(code);
  if (stmt.kind == ir::StmtKind::While) {
    stepBefore(stmt, code);
    if (!rotated) addOpening(code);
    Codes body;
    statements(turn.subspan(rotated.value_or(0)), body);
    if (loops_.back().isContinued) body = {wasm_.block(updateLabel(number), std::move(body))};
    code.insert(code.end(), body.begin(), body.end());
    statements(stmt.update, code);
    if (rotated) addOpening(code);
    code.push_back(wasm_.branch(repeatLabel(number)));
  } else {
    statements(stmt.body, code);
    stepBefore(stmt, code);
    branchOn(stmt.value, false, repeatLabel(number), code);
  }
  const bool isLeft = loops_.back().isLeft;
  loops_.pop_back();
  whole.push_back(wasm_.loop(repeatLabel(number), std::move(code)));
  return isLeft ? wasm_.block(breakLabel(number), std::move(whole))
                : wasm_.sequence(std::move(whole));
}

Code Emitter::leaveLoops(uint32_t levels) {
  Loop& outermost = loops_[loops_.size() - levels];
  outermost.isLeft = true;
  return wasm_.branch(breakLabel(outermost.number));
}

Code Emitter::continueLoop() {
  Loop& innermost = loops_.back();
  if (!innermost.hasUpdate) return wasm_.branch(repeatLabel(innermost.number));
  innermost.isContinued = true;
  return wasm_.branch(updateLabel(innermost.number));
}

}  // namespace glassbox::backend
