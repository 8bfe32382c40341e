#pragma once

#include <optional>

#include "base/diagnostics.h"
#include "syntax/recovery/pattern.h"

namespace glassbox::syntax {

struct MatchedHabit {
  /// Its place among the notation's habits.
  uint32_t index = 0;
  Match match;
  Diagnostic diagnostic;
  /// Its rewrite as tokens, if it has one.
  std::optional<Repair> repair = {};
};

/// The first of the language's habits that explains the error. A habit with a rewrite counts only
/// if that gets the parser to `reachToMatch`, as a plainer repair does.
std::optional<MatchedHabit> findHabit(ErrorSite& site, uint32_t reachToMatch);

}  // namespace glassbox::syntax
