#pragma once

#include <optional>

#include "base/diagnostics.h"
#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

/// Keywords and punctuation, as a person would type them: `end if;`.
std::string spell(const Notation& notation, const std::vector<Token>& tokens);

/// Whether the small repair makes up a statement, or changes a keyword that says what one does.
/// The parser can go on from it, but the student most likely meant the keyword that they wrote.
bool guessesAtKeyword(const ErrorSite& site, const Repair& repair);

/// Adds the small repair as a fix, laid out as a person would type it. That a repair parses does
/// not show that it is what was meant, so none is offered that would change a name, a value, an
/// operator or what a statement does. `opener` is what the new token closes, if anything.
void offerRepair(const ErrorSite& site, const Repair& repair, std::optional<Span> opener,
                 Diagnostic& diagnostic);

}  // namespace glassbox::syntax
