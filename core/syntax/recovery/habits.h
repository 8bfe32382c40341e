#pragma once

#include <optional>

#include "base/diagnostics.h"
#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

/// A mistake that has a message of its own.
struct KnownMistake {
  Diagnostic diagnostic;
  /// Its fix as tokens, where that lets the parser go on.
  std::optional<Repair> repair;
};

/// A typographic character, a foreign comment, or the first of the language's habits that explains
/// the error. A habit with a rewrite counts only if that gets the parser to `reachToMatch`, as a
/// plainer repair does.
std::optional<KnownMistake> recogniseMistake(ErrorSite& site, uint32_t reachToMatch);

/// For a character that starts no token.
Diagnostic describeCharacter(const ErrorSite& site, uint32_t index);

}  // namespace glassbox::syntax
