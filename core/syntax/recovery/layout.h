#pragma once

#include <optional>
#include <vector>

#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

/// Where the indentation above the error disagrees with the tokens that open and close blocks, the
/// repairs that would make them agree.
std::vector<Repair> repairsSuggestedByLayout(const ErrorSite& site);

/// The repairs that end the innermost open block at the stuck token, the two innermost, and so on.
std::vector<Repair> endingsOfOpenBlocks(const ErrorSite& site);

/// If the parser is stuck at the end of a block, the first token of the line that heads the block.
std::optional<uint32_t> headingAbove(const ErrorSite& site);

/// Whether the lines look right with `code`, which opens or closes a block, in place of the tokens
/// from `first` up to `end`.
bool layoutAllows(const ErrorSite& site, TokenCode code, uint32_t first, uint32_t end);

/// If the token's line heads indented lines, and some language's closing word follows those, the
/// number of the line with that word.
std::optional<uint32_t> closingLine(const ErrorSite& site, uint32_t token);

/// Whether the repair changes where a block starts or ends.
bool movesBlockEdge(const ErrorSite& site, const Repair& repair);

/// Whether as many blocks are open after the repair as after the tokens that it replaces.
bool keepsDepth(const ErrorSite& site, const Repair& repair);

}  // namespace glassbox::syntax
