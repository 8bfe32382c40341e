#pragma once

#include <cstdint>
#include <vector>

#include "base/id.h"
#include "syntax/parse.h"

namespace glassbox::syntax {

/// Everything that the lemon parser did with a program, as told by lemon's own tracing.
struct Trace {
  /// Something that was pushed. The entries hold every stack that there ever was, and the tree.
  struct Entry {
    Symbol symbol = 0;
    State state = 0;
    Span span;
    Id<Entry> below;
    Id<Entry> parent;
  };

  struct Step {
    Action::Kind action = Action::Kind::Shift;
    /// The rule of a reduction, or the index of a syntax error.
    uint32_t detail = 0;
    /// An index into the tree's tokens.
    uint32_t lookahead = 0;
    /// After the step.
    Id<Entry> top;
  };

  Store<Entry> entries;
  std::vector<Step> steps;
};

/// Parses the same tokens again, with tracing on.
Trace trace(const Parsed& parsed);

}  // namespace glassbox::syntax
