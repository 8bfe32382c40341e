#pragma once

#include <optional>

#include "base/diagnostics.h"
#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

/// Adds the one-token repair as a fix, laid out as a person would type it. That a repair parses
/// does not show that it is what was meant, so none is offered that would change a name, a value or
/// an operator. `opener` is what the new token closes, if anything.
void offerRepair(const ErrorSite& site, const Repair& repair, std::optional<Span> opener,
                 Diagnostic& diagnostic);

}  // namespace glassbox::syntax
