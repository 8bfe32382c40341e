#pragma once

#include <vector>

#include "syntax/recovery/small_repair.h"

namespace glassbox::syntax {

/// Every small repair that gets the parser past the stuck token, each with its cost and reach.
/// Those nearest to that token come first.
std::vector<SmallRepair> candidateRepairs(ErrorSite& site);

}  // namespace glassbox::syntax
