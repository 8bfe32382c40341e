#pragma once

#include <vector>

#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

/// Where the indentation above the error disagrees with the tokens that open and close blocks, the
/// repairs that would make them agree. They are in source order, from the token `earliest` on.
std::vector<Repair> repairsSuggestedByLayout(const ErrorSite& site, uint32_t earliest);

/// Whether the repair changes where a block starts or ends.
bool movesBlockEdge(const ErrorSite& site, const Repair& repair);

}  // namespace glassbox::syntax
