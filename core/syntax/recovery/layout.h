#pragma once

#include <optional>
#include <vector>

#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

/// Where the indentation above the error disagrees with the tokens that open and close blocks, the
/// repairs that would make them agree. None lies before the token `earliest`.
std::vector<Repair> repairsSuggestedByLayout(const ErrorSite& site, uint32_t earliest);

/// If the token's line heads indented lines, and some language's closing word follows those, the
/// number of the line with that word.
std::optional<uint32_t> closingLine(const ErrorSite& site, uint32_t token);

/// Whether the repair changes where a block starts or ends.
bool movesBlockEdge(const ErrorSite& site, const Repair& repair);

}  // namespace glassbox::syntax
