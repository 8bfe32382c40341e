// Calls and returns. The caller pushes an area for results that travel in memory, then a copy of
// each aggregate that it passes by value. It frees the copies after the call, and whatever uses
// the results frees their area.

#include "backend/emit/emitter.h"
#include "base/text.h"

namespace glassbox::backend {

bool Emitter::leavesTemporary(ir::ExprId id) const {
  const ir::Expr& expr = program_.exprs[id];
  return expr.op == ir::Op::Call &&
         returnsInMemory(program_.types, program_.routines[expr.routine]);
}

/// Gives the result, or the address of the results.
Code Emitter::call(const ir::Expr& expr) {
  if (!returnsInMemory(program_.types, program_.routines[expr.routine])) return invoke(expr, {});
  const Local area = takeAddressLocal();
  Code code = wasm_.sequence({pushResultArea(expr, area), invoke(expr, area), wasm_.get(area)});
  giveBackAddressLocal();
  return code;
}

Code Emitter::pushResultArea(const ir::Expr& call, Local area) {
  const ir::Routine& callee = program_.routines[call.routine];
  const uint32_t size = resultOffsets(program_.types, callee).back();
  Code failure = memoryError(callee.nameSpan, concat("the result of ", quoted(callee.name)));
  return wasm_.set(area, library_.call(Service::Push, {wasm_.i32(size), failure}));
}

Code Emitter::invoke(const ir::Expr& call, std::optional<Local> resultArea) {
  const ir::Routine& callee = program_.routines[call.routine];
  bool makesCopies = false;
  for (const ir::VariableId id : callee.parameters) {
    const ir::Variable& parameter = program_.variables[id];
    makesCopies |= parameter.kind == ir::VariableKind::Parameter && isAggregate(parameter.type);
  }
  const Local mark = makesCopies ? takeAddressLocal() : Local{};

  Codes arguments;
  if (storage_[call.routine].takesLink) {
    arguments.push_back(wasm_.commented("the static link", frameOf(callee.parent)));
  }
  if (resultArea) arguments.push_back(wasm_.get(*resultArea));
  for (size_t i = 0; i < call.operands.size(); ++i) {
    arguments.push_back(argument(callee.parameters[i], call.operands[i]));
  }
  const Value type = resultArea ? Value::None : valueTypeOf(call.type);
  const bool isUnrolled = unrolls(call);
  Code code = isUnrolled ? unroll(arguments, type)
                         : wasm_.call(functionNameOf(call.routine), std::move(arguments), type);
  const std::vector<RoutineUsage>& usage = plan_.usage.routines;
  if (ownStack_ != nullptr && !isUnrolled &&
      usage[call.routine.index].cycle == usage[id_.index].cycle)
    callsInCycle_[code] = call.routine;
  if (!makesCopies) return code;
  giveBackAddressLocal();
  return releasingTemporaries(mark, code, type);
}

Code Emitter::argument(ir::VariableId parameter, ir::ExprId id) {
  const ir::Variable& variable = program_.variables[parameter];
  const ir::Expr& expr = program_.exprs[id];
  if (variable.kind == ir::VariableKind::Reference) return pointerTo(expr);
  // The result of a call belongs to no variable, so it can serve as the copy.
  if (!isAggregate(variable.type) || leavesTemporary(id)) return value(id);

  const Local address = takeAddressLocal();
  Code size = wasm_.i32(paddedSize(program_.types, variable.type));
  Code failure = memoryError(variable.span, quoted(variable.name));
  Code code = wasm_.sequence({wasm_.set(address, library_.call(Service::Push, {size, failure})),
                              storeValue({wasm_.get(address), 0}, id), wasm_.get(address)});
  giveBackAddressLocal();
  return wasm_.from(expr.span, code);
}

Code Emitter::releasingTemporaries(Local mark, Code code, Value type) {
  Code remember = wasm_.set(mark, library_.stackTop());
  Code release = wasm_.commented("free the temporaries", wasm_.set(kStackTop, wasm_.get(mark)));
  if (type == Value::None) return wasm_.sequence({remember, code, release});
  const Local result = scratch("result", type);
  return wasm_.sequence({remember, wasm_.set(result, code), release, wasm_.get(result)});
}

Code Emitter::receive(const ir::Stmt& stmt) {
  if (stmt.items.empty()) return evaluate(stmt.value);
  if (!leavesTemporary(stmt.value)) return put(stmt.items[0], value(stmt.value));

  const ir::Expr& call = program_.exprs[stmt.value];
  const auto offsets = resultOffsets(program_.types, program_.routines[call.routine]);
  const bool isShared = offsets.back() <= kFirstStatic - kSharedResults &&
                        !plan_.usage.routines[call.routine.index].callsWhileReturning;
  const Local area = takeAddressLocal();
  Code room = isShared ? wasm_.commented("the shared area for results",
                                         wasm_.set(area, wasm_.i32(kSharedResults)))
                       : pushResultArea(call, area);
  Codes code{room, wasm_.from(call.span, invoke(call, area))};
  for (size_t i = 0; i < stmt.items.size(); ++i) {
    const ir::TypeId type = program_.exprs[stmt.items[i]].type;
    code.push_back(put(stmt.items[i], isAggregate(type)
                                          ? wasm_.plus(wasm_.get(area), offsets[i])
                                          : load(type, {wasm_.get(area), offsets[i]})));
  }
  if (!isShared) {
    code.push_back(wasm_.commented("free the results", wasm_.set(kStackTop, wasm_.get(area))));
  }
  giveBackAddressLocal();
  return wasm_.sequence(std::move(code));
}

Code Emitter::leaveRoutine(const ir::Stmt& stmt) {
  Codes code;
  Code result = nullptr;
  if (returnsInMemory(program_.types, routine_)) {
    const std::vector<uint32_t> offsets = resultOffsets(program_.types, routine_);
    for (size_t i = 0; i < stmt.items.size(); ++i) {
      code.push_back(storeValue({wasm_.get(resultArea_), offsets[i]}, stmt.items[i]));
    }
  } else if (!stmt.items.empty()) {
    result = value(stmt.items[0]);
  }
  if (result != nullptr && frame_.exists) {
    // The result may need the frame, so it is computed before the frame is freed.
    const Local kept = scratch("result", valueTypeOf(routine_.results[0]));
    code.push_back(wasm_.set(kept, result));
    result = wasm_.get(kept);
  }
  closeFrame(code);
  code.push_back(unrolledLabel_.empty() ? wasm_.leave(result)
                                        : wasm_.branch(unrolledLabel_, result));
  return wasm_.sequence(std::move(code));
}

}  // namespace glassbox::backend
