// The instrumentation of the debug build. docs/modules.md states its contract, and
// wasm_runtime/debug is its other side.

#include "backend/emit/library.h"

namespace glassbox::backend {
namespace {

// What the program tells the debugger.
constexpr const char* kSteps = "steps";
constexpr const char* kDepth = "depth";
constexpr const char* kTopFrame = "top_frame";
constexpr const char* kLastMatch = "last_match";
// What the debugger asks of the program.
constexpr const char* kPauseAt = "pause_at";
constexpr const char* kMatchDepth = "match_depth";
constexpr const char* kMatchFrom = "match_from";
constexpr const char* kDepthLimit = "depth_limit";

constexpr uint32_t kNever = UINT32_MAX;

// The words of a site.
constexpr uint32_t kCountOffset = 0;
constexpr uint32_t kBreakpointOffset = 4;

// The words of a frame's header, after its static link.
constexpr uint32_t kCallerOffset = 4;
constexpr uint32_t kRoutineOffset = 8;
constexpr uint32_t kSiteOffset = 12;
constexpr uint32_t kEnteredOffset = 16;

}  // namespace

Code Library::step(Local site) {
  const auto reaches = [&](const char* a, const char* b) {
    return wasm_.binary(BinaryenGeUInt32(), wasm_.get(a), wasm_.get(b));
  };
  Code matches = wasm_.binary(BinaryenOrInt32(), wasm_.loadWord(wasm_.get(site), kBreakpointOffset),
                              reaches(kMatchDepth, kDepth));
  Code onMatch = wasm_.sequence({
      wasm_.set(kLastMatch, wasm_.get(kSteps)),
      wasm_.when(reaches(kSteps, kMatchFrom), wasm_.set(kPauseAt, wasm_.get(kSteps))),
  });
  Code count = wasm_.loadWord(wasm_.get(site), kCountOffset);
  return wasm_.sequence({
      wasm_.storeWord(wasm_.get(kTopFrame), kSiteOffset, wasm_.get(site)),
      wasm_.when(matches, onMatch),
      wasm_.when(reaches(kSteps, kPauseAt), call(Service::Pause, {})),
      wasm_.storeWord(wasm_.get(site), kCountOffset, wasm_.plus(count, 1)),
      wasm_.set(kSteps, wasm_.plus(wasm_.get(kSteps), 1)),
  });
}

Code Library::enter(Local frame, Local routine) {
  return wasm_.sequence({
      wasm_.when(wasm_.binary(BinaryenGeUInt32(), wasm_.get(kDepth), wasm_.get(kDepthLimit)),
                 wasm_.unreachable()),
      wasm_.storeWord(wasm_.get(frame), kCallerOffset, wasm_.get(kTopFrame)),
      wasm_.storeWord(wasm_.get(frame), kRoutineOffset, wasm_.get(routine)),
      wasm_.storeWord(wasm_.get(frame), kSiteOffset, wasm_.i32(0)),
      wasm_.storeWord(wasm_.get(frame), kEnteredOffset, wasm_.get(kSteps)),
      wasm_.set(kTopFrame, wasm_.get(frame)),
      wasm_.set(kDepth, wasm_.plus(wasm_.get(kDepth), 1)),
  });
}

Code Library::leave(Local frame) {
  return wasm_.sequence({
      wasm_.set(kTopFrame, wasm_.loadWord(wasm_.get(frame), kCallerOffset)),
      wasm_.set(kDepth, wasm_.subtract(wasm_.get(kDepth), wasm_.i32(1))),
  });
}

void Library::addDebugGlobals() {
  const auto addExported = [&](const char* name, uint32_t value) {
    addGlobal(name, value);
    BinaryenAddGlobalExport(wasm_.module(), name, name);
  };
  for (const char* name : {kSteps, kDepth, kTopFrame, kMatchDepth}) addExported(name, 0);
  for (const char* name : {kLastMatch, kPauseAt, kMatchFrom, kDepthLimit})
    addExported(name, kNever);
  BinaryenAddGlobalExport(wasm_.module(), kStackTop, kStackTop);
}

}  // namespace glassbox::backend
