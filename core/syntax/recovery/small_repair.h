#pragma once

#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

struct SmallRepair : Repair {
  /// A name gives way to the keyword that it resembles.
  bool correctsSpelling = false;
  /// The indentation agrees with it.
  bool followsLayout = false;
  /// No other token would do as well in the same place.
  bool isOnlyChoice = true;
};

/// The insertion, deletion or replacement of one token that lets the parser get furthest (Burke
/// and Fisher's method). It may lie before the stuck token, as mistakes are often noticed late.
/// Where the indentation asks for it, a whole ending such as `end if;` counts as one token.
/// Its reach is 0 if none gets past that token.
SmallRepair findSmallRepair(ErrorSite& site);

}  // namespace glassbox::syntax
