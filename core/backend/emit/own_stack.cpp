#include "backend/emit/own_stack.h"

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"

namespace glassbox::backend {
namespace {

/// Exported: how many calls are waiting, in all cycles.
constexpr const char* kWaitingCalls = "waiting_calls";

std::string driverName(uint32_t cycle) { return concat("driver", cycle, "_"); }

}  // namespace

OwnStack::OwnStack(const Plan& plan, const Source& source, Builder& wasm, Library& library,
                   Data& data)
    : plan_(plan), wasm_(wasm), library_(library) {
  size_t mostParameters = 0;
  for (const ir::Routine& routine : plan.program.routines) {
    const ir::RoutineId id = plan.program.routines.idOf(routine);
    if (!plan.usage.routines[id.index].recursive) continue;
    // A function may also take a static link, and an area for its results.
    mostParameters = std::max(mostParameters, routine.parameters.size() + 2);
    // The error names the cycle's first routine, wherever in the cycle the stack fills up.
    uint32_t& error = cycles_[cycleOf(id)].error;
    if (error != 0) continue;
    error = data.error(
        Reason::TooDeep, source.positionAt(routine.nameSpan.start),
        concat("recursion is too deep: calls of `", routine.name, "` filled the call stack"));
  }
  if (!cycles_.empty()) slots_ = data.counters((1 + mostParameters) * kSlot / sizeof(uint32_t));
}

Code OwnStack::storeArgument(size_t index, Value type, Code value) {
  return wasm_.store(type, bytesOf(type), wasm_.i32(slots_), (1 + index) * kSlot, value);
}

Code OwnStack::loadResult(Value type) {
  return wasm_.load(type, bytesOf(type), wasm_.i32(slots_), 0);
}

Code OwnStack::tooDeep(ir::RoutineId routine) {
  return wasm_.i32(cycles_.at(cycleOf(routine)).error);
}

void OwnStack::define(ir::RoutineId routine, const std::string& name, Function function,
                      Value result, Code body) {
  Member member{routine, concat("resumable_", name), function.locals(), result};
  member.parameters.resize(function.parameterCount());
  wasm_.define(member.function, std::move(function), result, body, {});
  defineEntrance(name, member);
  cycles_.at(cycleOf(routine)).members.push_back(std::move(member));
}

void OwnStack::defineEntrance(const std::string& name, const Member& member) {
  Function function;
  Codes code;
  for (const Local parameter : member.parameters) {
    Code argument = wasm_.get(function.parameter("argument", parameter.type));
    code.push_back(storeArgument(parameter.index, parameter.type, argument));
  }
  code.push_back(wasm_.call(driverName(cycleOf(member.routine)), {wasm_.i32(member.routine.index)},
                            Value::None));
  if (member.result != Value::None) code.push_back(loadResult(member.result));
  wasm_.define(name, std::move(function), member.result, wasm_.sequence(std::move(code)), {});
}

void OwnStack::finish() {
  if (cycles_.empty()) return;
  for (const char* global : {kCallee, kResumes, kWaitingCalls}) {
    BinaryenAddGlobal(wasm_.module(), global, BinaryenTypeInt32(), true, wasm_.i32(0));
  }
  BinaryenAddGlobalExport(wasm_.module(), kWaitingCalls, kWaitingCalls);
  for (const auto& [number, cycle] : cycles_) defineDriver(number, cycle);
}

/// Starts or resumes a routine. One that resumes ignores its arguments, and one that stops to
/// make a call gives a result that nothing reads.
Code OwnStack::run(const Member& member) {
  Codes arguments;
  for (const Local parameter : member.parameters) {
    arguments.push_back(wasm_.load(parameter.type, bytesOf(parameter.type), wasm_.i32(slots_),
                                   (1 + parameter.index) * kSlot));
  }
  Code call = wasm_.call(member.function, std::move(arguments), member.result);
  if (member.result == Value::None) return call;
  return wasm_.store(member.result, bytesOf(member.result), wasm_.i32(slots_), 0, call);
}

void OwnStack::defineDriver(uint32_t number, const Cycle& cycle) {
  Function function;
  const Local routine = function.parameter("routine", Value::I32);
  const Local depth = function.local("depth", Value::I32);
  const auto equals = [&](Local local, uint32_t value) {
    return wasm_.binary(BinaryenEqInt32(), wasm_.get(local), wasm_.i32(value));
  };
  const auto addToDepth = [&](uint32_t change) {
    return wasm_.sequence({wasm_.set(depth, wasm_.plus(wasm_.get(depth), change)),
                           wasm_.set(kWaitingCalls, wasm_.plus(wasm_.get(kWaitingCalls), change))});
  };

  Codes turn;
  for (const Member& member : cycle.members) {
    turn.push_back(wasm_.when(equals(routine, member.routine.index), run(member)));
  }
  Code startCallee = wasm_.sequence({
      wasm_.when(equals(depth, limits::kOwnStackDepth),
                 library_.call(Service::Report, {wasm_.i32(cycle.error), wasm_.i64(0)})),
      addToDepth(1),
      wasm_.set(routine, wasm_.subtract(wasm_.get(kCallee), wasm_.i32(1))),
      wasm_.set(kCallee, wasm_.i32(0)),
  });
  Code resumeCaller = wasm_.sequence({
      wasm_.when(equals(depth, 0), wasm_.leave()),
      addToDepth(UINT32_MAX),
      wasm_.set(routine, wasm_.loadWord(wasm_.subtract(library_.stackTop(), wasm_.i32(kSlot)), 0)),
      wasm_.set(kResumes, wasm_.i32(1)),
  });
  turn.push_back(wasm_.when(wasm_.get(kCallee), startCallee, resumeCaller));
  turn.push_back(wasm_.branch("drive"));
  wasm_.define(driverName(number), std::move(function), Value::None,
               wasm_.loop("drive", std::move(turn)), {});
}

}  // namespace glassbox::backend
