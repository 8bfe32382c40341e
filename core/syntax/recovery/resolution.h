#pragma once

#include <optional>
#include <string>

#include "base/diagnostics.h"
#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

/// How close the repaired tokens are to what the student meant.
enum class Trust : uint8_t {
  /// They are the same text, read another way. The checker may report on them as on any others.
  SameText,
  /// They say the same in this language's way, so no declaration is lost.
  SameMeaning,
  /// One token was changed. The rest of the line is worth reporting on.
  Likely,
  /// They only let the parser go on.
  Guess,
  /// As `Guess`, and the line that closes the form, such as `end for;`, is part of the mistake.
  ForeignForm,
};

/// A strategy's answer to one error: how the parser goes on, and what the student is told.
struct Resolution {
  Repair repair;
  Diagnostic diagnostic;
  Trust trust = Trust::Guess;
  /// Names a mistake that may be made many times, such as one misformed name. Only the first is
  /// reported, and the edits of the later ones join its fix.
  std::string mistake = {};
  std::optional<uint32_t> habit = {};
};

/// The stuck token or, where the diagnostic's line stopped short, the one before.
inline uint32_t tokenOnLineOf(const ErrorSite& site, const Diagnostic& diagnostic) {
  const bool isAbove = site.source().lineAt(diagnostic.span.start) < site.line(site.stuck());
  return isAbove && site.stuck() > site.floor() ? site.stuck() - 1 : site.stuck();
}

/// A `;` put at the end of a line is hardly ever a wrong guess.
inline bool onlyEndsLine(const ErrorSite& site, const Repair& repair) {
  return repair.isInsertion() && repair.first > 0 && site.startsLine(repair.first) &&
         !site.token(repair.first - 1).unclosed &&
         site.notation().kind(repair.tokens[0].code).spelling == ";";
}

}  // namespace glassbox::syntax
