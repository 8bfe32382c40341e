// A routine as a whole: its parameters, locals, frame and ways of failing.

#include "backend/emit/emitter.h"
#include "backend/emit/resumable.h"
#include "base/limits.h"
#include "base/text.h"

namespace glassbox::backend {

std::string functionNameOf(ir::RoutineId routine) { return concat("routine", routine.index, "_"); }

Value valueTypeOf(ir::TypeId type) {
  if (type == ir::kVoid) return Value::None;
  if (type == ir::kInt) return Value::I64;
  return type == ir::kReal ? Value::F64 : Value::I32;
}

Emitter::Emitter(const ModuleContext& context, ir::RoutineId routine)
    : plan_(context.plan),
      program_(plan_.program),
      storage_(plan_.storage),
      source_(context.source),
      wasm_(context.wasm),
      library_(context.library),
      data_(context.data),
      sites_(context.sites),
      ownStack_(context.ownStack),
      id_(routine),
      routine_(program_.routines[routine]),
      frame_(storage_[routine]) {}

void Emitter::define(std::string name) {
  addParameters();
  Codes code;
  countCall(code);
  if (frame_.exists) openFrame(code);
  if (id_ == program_.entry) {
    for (const ir::Variable& variable : program_.variables) {
      if (variable.owner || !storage_[program_.variables.idOf(variable)].tooLarge) continue;
      code.push_back(failNow(memoryError(variable.span, quoted(variable.name))));
      break;
    }
  }
  body(code);

  const bool hasResult = routine_.results.size() == 1 && !isAggregate(routine_.results[0]);
  Code whole = wasm_.from(routine_.nameSpan, withFailureExits(std::move(code)));
  const Value result = hasResult ? valueTypeOf(routine_.results[0]) : Value::None;
  if (ownStack_ != nullptr && plan_.usage.routines[id_.index].recursive) {
    whole =
        makeResumable(whole, {id_, result, callsInCycle_}, function_, wasm_, library_, *ownStack_);
    return ownStack_->define(id_, functionNameOf(id_), std::move(function_), result, whole);
  }
  wasm_.define(functionNameOf(id_), std::move(function_), result, whole,
               {.name = std::move(name), .origin = routine_.span});
}

void Emitter::addParameters() {
  if (frame_.takesLink) link_ = function_.parameter("link", Value::I32);
  if (returnsInMemory(program_.types, routine_)) {
    resultArea_ = function_.parameter("results", Value::I32);
  }
  for (const ir::VariableId id : routine_.parameters) {
    variableLocals_[id.index] =
        function_.keepName(function_.parameter(storage_[id].name, localTypeOf(id)));
  }
}

void Emitter::openFrame(Codes& code) {
  framePointer_ = function_.local("frame", Value::I32);
  if (frame_.size == 0) {
    code.push_back(wasm_.set(framePointer_, library_.stackTop()));
  } else {
    Code failure = memoryError(frame_.blame, concat("the variables of ", quoted(routine_.name)));
    code.push_back(
        wasm_.set(framePointer_, library_.call(Service::Push, {wasm_.i32(frame_.size), failure})));
  }
  if (frame_.keepsLink) {
    Code keep = wasm_.storeWord(wasm_.get(framePointer_), kLinkOffset, wasm_.get(link_));
    code.push_back(wasm_.commented("the static link", keep));
  }
  for (const ir::VariableId id : routine_.parameters) {
    if (storage_[id].home == Home::Local) continue;
    const ir::Variable& variable = program_.variables[id];
    const Address slot = slotOf(id);
    Code argument = wasm_.get(localOf(id));
    Code keep = storage_[id].indirect ? wasm_.storeWord(slot.base, slot.offset, argument)
                                      : store(variable.type, slot, argument);
    code.push_back(wasm_.from(variable.span, wasm_.commented(variable.name, keep)));
  }
  if (plan_.isWatched(id_)) {
    code.push_back(library_.call(Service::Enter, {wasm_.get(framePointer_), wasm_.i32(id_.index)}));
  }
}

void Emitter::closeFrame(Codes& code) {
  if (!frame_.exists) return;
  if (plan_.isWatched(id_))
    code.push_back(library_.call(Service::Leave, {wasm_.get(framePointer_)}));
  code.push_back(wasm_.commented("free the frame", wasm_.set(kStackTop, wasm_.get(framePointer_))));
}

void Emitter::body(Codes& code) {
  statements(routine_.body, code);
  if (code.empty() || !neverFinishes(code.back())) finishBody(code);
}

/// What happens when control reaches the routine's last token.
void Emitter::finishBody(Codes& code) {
  Codes ending;
  if (plan_.hasSteps && !plan_.isPart(id_)) {
    // The body's names may be out of scope at the last token, but their final values matter most.
    uint32_t scopeOffset = routine_.closing.start;
    for (const ir::StmtId id : routine_.body) {
      if (program_.stmts[id].startsStep) scopeOffset = program_.stmts[id].span.start;
    }
    ending.push_back(step(routine_.closing, scopeOffset));
  }
  if (routine_.results.empty()) {
    closeFrame(ending);
  } else {
    const std::string message = concat(quoted(routine_.name), " ended without returning a value");
    ending.push_back(failNow(error(Reason::NoValue, routine_.closing, message)));
  }
  if (!ending.empty()) code.push_back(wasm_.from(routine_.closing, wasm_.sequence(ending)));
}

Code Emitter::withFailureExits(Codes code) {
  const auto addExit = [&](const char* label, Code value) {
    if (!neverFinishes(code.back())) code.push_back(wasm_.from(routine_.closing, wasm_.leave()));
    Code failure = wasm_.block(label, std::move(code), Value::I32);
    code = {library_.call(Service::Report, {failure, value}), wasm_.unreachable()};
  };
  if (checksSubscripts_) addExit(kBadSubscript, wasm_.get(scratch("subscript", Value::I64)));
  if (checksDivisors_) addExit(kZeroDivisor, wasm_.i64(0));
  if (checksTags_) addExit(kWrongTag, wasm_.get(scratch("tag", Value::I64)));
  return BinaryenBlock(wasm_.module(), nullptr, code.data(), code.size(), BinaryenTypeAuto());
}

Value Emitter::localTypeOf(ir::VariableId variable) const {
  return storage_[variable].indirect ? Value::I32 : valueTypeOf(program_.variables[variable].type);
}

Local Emitter::localOf(ir::VariableId variable) {
  const auto [entry, isNew] = variableLocals_.try_emplace(variable.index);
  if (isNew) {
    entry->second =
        function_.keepName(function_.local(storage_[variable].name, localTypeOf(variable)));
  }
  return entry->second;
}

Local Emitter::scratch(const char* name, Value type) {
  const auto [entry, isNew] = scratchLocals_.try_emplace({name, type});
  if (isNew) entry->second = function_.local(name, type);
  return entry->second;
}

Local Emitter::takeAddressLocal() {
  if (addressLocalsTaken_ == addressLocals_.size()) {
    addressLocals_.push_back(function_.local("temporary", Value::I32));
  }
  return addressLocals_[addressLocalsTaken_++];
}

/// The address of a new error record.
Code Emitter::error(Reason reason, Span span, const std::string& message) {
  Code address = wasm_.i32(data_.error(reason, source_.positionAt(span.start), message));
  return wasm_.commented(concat("error: ", message), address);
}

Code Emitter::memoryError(Span span, std::string_view subject) {
  return error(Reason::OutOfMemory, span,
               concat("out of memory: no room for ", subject, " within the limit of ",
                      limits::kProgramMemory / limits::kMebibyte, " MiB"));
}

Code Emitter::failIf(Code condition, const char* exit, Code error, Span origin) {
  wasm_.from(origin, condition);
  if (!plan_.tuning.has(OwnPass::Branch)) return wasm_.when(condition, wasm_.branch(exit, error));
  // Binaryen would make this of the `if` itself, but its new instructions would have no origin.
  return wasm_.from(origin, wasm_.drop(BinaryenBreak(wasm_.module(), exit, condition, error)));
}

Code Emitter::failNow(Code error) {
  return wasm_.sequence(
      {library_.call(Service::Report, {error, wasm_.i64(0)}), wasm_.unreachable()});
}

Code Emitter::step(Span span, uint32_t scopeOffset) {
  if (!plan_.debug) {
    // The mark has the number that this site has in the debug build.
    sites_.push_back({0, span, scopeOffset});
    return wasm_.commented(concat("step ", sites_.size() - 1), BinaryenNop(wasm_.module()));
  }
  sites_.push_back({data_.counters(2), span, scopeOffset});
  return library_.call(Service::Step, {wasm_.i32(sites_.back().address)});
}

}  // namespace glassbox::backend
