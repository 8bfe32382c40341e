#pragma once

#include "backend/emit/own_stack.h"

namespace glassbox::backend {

/// What `makeResumable` needs to know of a routine's function.
struct Suspensions {
  ir::RoutineId routine;
  Value result = Value::None;
  /// Its calls to routines of its own cycle, with their callees.
  const CodeMap<ir::RoutineId>& calls;
};

/// Rewrites a function's body so that it stops at each of those calls, and can later resume there.
///
/// First every value that has to outlast a call goes into a local: `a + f(b)` becomes
/// `t = a; r = f(b); t + r`. An `if` keeps its condition in a local too. Resuming then takes no
/// jump: the locals are loaded, and the body runs from its start, skipping all that came before the
/// call. Each `if` on the way goes as it did before, since its condition was saved.
Code makeResumable(Code body, const Suspensions& suspensions, Function& function, Builder& wasm,
                   Library& library, OwnStack& stack);

}  // namespace glassbox::backend
