// The forms of code that only -O2 uses.

#include <utility>

#include "backend/emit/emitter.h"
#include "backend/plan/selection.h"
#include "base/text.h"

namespace glassbox::backend {
namespace {

/// The size, in statements and expressions, of the largest routine that is copied into itself. In
/// a larger one the calls take too little of the time to be worth saving.
constexpr uint32_t kLargestUnrolled = 40;

}  // namespace

/// `select` wants the condition last, but the program evaluates it first.
Code Emitter::select(ir::ExprId condition, ir::ExprId ifTrue, ir::ExprId ifFalse,
                     ir::ExprId place) {
  const Local kept = scratch("condition", Value::I32);
  Code test = wasm_.set(kept, value(condition));
  const bool counts = isOneMore(plan_, ifTrue, ifFalse);
  Code first = counts ? wasm_.unary(BinaryenExtendUInt32(), wasm_.get(kept)) : value(ifTrue);
  Code second = value(ifFalse);
  Code chosen = counts ? wasm_.binary(BinaryenAddInt64(), first, second)
                       : wasm_.select(wasm_.get(kept), first, second);
  return wasm_.sequence({test, place ? put(place, chosen) : chosen});
}

Code Emitter::selectStore(const SelectedStore& store) {
  if (!store.guard) return select(store.condition, store.ifTrue, store.ifFalse, store.place);
  const std::string label = concat("if_", ++branchCount_, "_end");
  Codes code;
  branchOn(store.guard, false, label, code);
  code.push_back(select(store.condition, store.ifTrue, store.ifFalse, store.place));
  return wasm_.block(label, std::move(code));
}

Code Emitter::sequence(const ir::Expr& expr) {
  Codes code;
  allButLast(expr, code);
  code.push_back(value(expr.operands.back()));
  return wasm_.sequence(std::move(code));
}

void Emitter::allButLast(const ir::Expr& sequence, Codes& code) {
  for (size_t i = 0; i + 1 < sequence.operands.size(); ++i) {
    const ir::ExprId step = sequence.operands[i];
    code.push_back(wasm_.from(program_.exprs[step].span, evaluate(step)));
  }
}

bool Emitter::unrolls(const ir::Expr& call) const {
  return plan_.tuning.has(OwnPass::UnrollRecursion) && call.routine == id_ &&
         unrolledLabel_.empty() && !frame_.exists && !returnsInMemory(program_.types, routine_) &&
         plan_.usage.routines[id_.index].size <= kLargestUnrolled;
}

/// The routine's body again, with locals of its own, in place of a call to itself.
Code Emitter::unroll(const Codes& arguments, Value result) {
  auto outerLocals = std::exchange(variableLocals_, {});
  unrolledLabel_ = concat("return_", ++unrolledCount_);
  Codes code;
  // The first argument may be the static link, which is the one that we already have.
  auto argument = arguments.end() - static_cast<ptrdiff_t>(routine_.parameters.size());
  for (const ir::VariableId id : routine_.parameters)
    code.push_back(wasm_.set(localOf(id), *argument++));
  body(code);
  variableLocals_ = std::move(outerLocals);
  return wasm_.block(std::exchange(unrolledLabel_, {}), std::move(code), result);
}

}  // namespace glassbox::backend
