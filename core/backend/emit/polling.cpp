// WebKit stops a worker only when it next runs JavaScript, so a program that just computes could
// never be stopped. A module that polls calls the import `poll`, which does nothing, now and then.
//
// A function counts the turns of its loops in a local, which costs least. That count starts again
// at each call, so calls are counted too, in a global. At most kCallsPerPoll * kTurnsPerPoll turns
// pass between two polls: some milliseconds.

#include "backend/emit/emitter.h"

namespace glassbox::backend {
namespace {

constexpr uint32_t kTurnsPerPoll = 4096;
constexpr uint32_t kCallsPerPoll = 1024;
/// Filling or copying this many bytes takes so long that a poll each time costs nothing beside it.
constexpr uint32_t kBytesPerPoll = 4096;

}  // namespace

void Emitter::countTurn(Codes& code) {
  if (!plan_.polls) return;
  const Local turns = scratch("turns_since_poll", Value::I32);
  Code count = wasm_.tee(turns, wasm_.plus(wasm_.get(turns), 1));
  code.push_back(pollAt(kTurnsPerPoll, count, wasm_.set(turns, wasm_.i32(0))));
}

void Emitter::countCall(Codes& code) {
  // A routine with no loop and no call soon returns to a caller that does count.
  const RoutineUsage& usage = plan_.usage.routines[id_.index];
  if (!plan_.polls || !usage.called || (!usage.hasLoop && usage.callees.empty())) return;
  code.push_back(wasm_.set(kCallsSincePoll, wasm_.plus(library_.callsSincePoll(), 1)));
  code.push_back(
      pollAt(kCallsPerPoll, library_.callsSincePoll(), wasm_.set(kCallsSincePoll, wasm_.i32(0))));
}

Code Emitter::pollAt(uint32_t limit, Code count, Code reset) {
  return wasm_.when(wasm_.binary(BinaryenEqInt32(), count, wasm_.i32(limit)),
                    wasm_.sequence({reset, library_.call(Service::Poll, {})}));
}

Code Emitter::pollingIfLarge(uint32_t bytes, Code work) {
  if (!plan_.polls || bytes < kBytesPerPoll) return work;
  return wasm_.sequence({work, library_.call(Service::Poll, {})});
}

}  // namespace glassbox::backend
