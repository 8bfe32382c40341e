#pragma once

#include <algorithm>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "base/span.h"

namespace glassbox::syntax {

/// Where the tree rests on error recovery's guesses. Later phases keep quiet about anything that
/// depends on those, so that one mistake gives one error.
struct Damage {
  struct Region {
    /// Whole lines.
    Span span;
    /// It mentions a type, so a declaration may have been lost.
    bool mayDeclare = false;
    /// The start or end of a block was guessed here.
    bool guessesBlock = false;
  };

  std::vector<Region> regions;
  /// The names written on those lines.
  std::unordered_set<std::string_view> names;

  /// If so, code anywhere in `span` may be in the wrong scope.
  bool guessesBlocks(Span span = {0, UINT32_MAX}) const {
    return std::any_of(regions.begin(), regions.end(), [&](const Region& region) {
      return region.guessesBlock && region.span.touches(span);
    });
  }

  bool touches(Span span) const {
    return std::any_of(regions.begin(), regions.end(),
                       [&](const Region& region) { return region.span.touches(span); });
  }
};

}  // namespace glassbox::syntax
