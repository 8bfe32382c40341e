#pragma once

#include <cstdint>
#include <vector>

#include "base/span.h"
#include "workbench/patterns/char_set.h"

namespace glassbox::workbench::patterns {

inline constexpr uint32_t kUnbounded = UINT32_MAX;

/// A regular expression as a tree.
struct Pattern {
  enum class Kind : uint8_t { Empty, Characters, Sequence, Choice, Repeat };

  Kind kind = Kind::Empty;
  Span span;
  CharSet characters = {};
  /// Two or more for a sequence or a choice, and one for a repeat.
  std::vector<Pattern> parts = {};
  /// Of a repeat: `*` is from 0 to `kUnbounded`, and `?` from 0 to 1.
  uint32_t least = 0;
  uint32_t most = 0;
  /// The levels and the nodes of this tree, which the reader limits.
  uint32_t depth = 1;
  uint32_t size = 1;
};

}  // namespace glassbox::workbench::patterns
