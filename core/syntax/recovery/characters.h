#pragma once

#include <optional>

#include "syntax/recovery/inquiry.h"

namespace glassbox::syntax {

/// A curly quote or a dash, pasted from a document.
std::optional<Resolution> typographicCharacter(Inquiry& inquiry);

/// For a character that starts no token, or a word that the lexer could not take whole.
Diagnostic describeCharacter(const ErrorSite& site, uint32_t index);

}  // namespace glassbox::syntax
