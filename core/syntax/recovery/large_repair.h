#pragma once

#include "syntax/items.h"
#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

// These skip tokens, and make up the ones that finish what the parser is in the middle of
// (Röhrich's method). The parser thus always sees a whole program, and grammars need no error
// rules.

/// The best that stays on the stuck token's line. Its reach is 0 if none gets past that line.
Repair findRepairOnLine(ErrorSite& site, ItemSets& itemSets);

/// Skips as far as it takes to find tokens that fit. This always succeeds.
Repair skipUntilParsing(ErrorSite& site, ItemSets& itemSets);

/// Skips all that is left.
Repair skipToEnd(ErrorSite& site, ItemSets& itemSets);

}  // namespace glassbox::syntax
