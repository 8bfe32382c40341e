#pragma once

#include <string>
#include <vector>

#include "base/diagnostics.h"
#include "syntax/recovery/small_repair.h"

namespace glassbox::syntax {

/// Each of the terminals as a message names it.
std::vector<std::string> describeEach(const Notation& notation, const TerminalSet& terminals);

std::string describeToken(const ErrorSite& site, uint32_t index);

/// "inserted `;`", "skipped 3 tokens".
std::string describeRepair(const ErrorSite& site, const Repair& repair);

/// "the keywords that start a statement are `read` and `write`".
std::string describeStatementKeywords(const Notation& notation);

Diagnostic misspelledKeyword(const ErrorSite& site, uint32_t index, std::string_view keyword);

/// The error, worded and placed by what it took to mend it.
Diagnostic explainSmallRepair(const ErrorSite& site, const SmallRepair& repair);

/// The error, when all that is known is what was found and what was expected.
Diagnostic explainStuckToken(const ErrorSite& site);

}  // namespace glassbox::syntax
