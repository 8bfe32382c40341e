#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

/// Tokens from `first` up to `end`.
struct TokenRange {
  uint32_t first = 0;
  uint32_t end = 0;
};

struct Match {
  TokenRange whole;
  /// What each placeholder stood for.
  std::vector<TokenRange> captures;
  /// It spells out a word that is no keyword here, such as `printf`, and so is hardly an accident.
  bool hasForeignWord = false;
  /// An `<unknown>` matched, which may yet be a misspelt keyword.
  bool hasUnknownWord = false;
};

/// The leftmost match that takes in the stuck token. syntax/habit.h describes patterns.
std::optional<Match> findPattern(const ErrorSite& site, std::string_view pattern);

}  // namespace glassbox::syntax
