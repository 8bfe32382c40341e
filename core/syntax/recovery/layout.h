#pragma once

#include <optional>
#include <vector>

#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

/// Where the indentation above the error disagrees with the tokens that open and close blocks, the
/// repairs that would make them agree. None lies before the token `earliest`.
std::vector<Repair> repairsSuggestedByLayout(const ErrorSite& site, uint32_t earliest);

/// If the lines below the token's are indented further, the number of the first that is not.
std::optional<uint32_t> lineAfterIndented(const ErrorSite& site, uint32_t token);

/// Whether the repair changes where a block starts or ends.
bool movesBlockEdge(const ErrorSite& site, const Repair& repair);

}  // namespace glassbox::syntax
