#pragma once

#include <array>
#include <optional>

#include "workbench/grammar/analysis.h"

namespace glassbox::workbench::grammar {

/// Looks for two trees of one sentence that part at a conflict of `table`, which must have no
/// unproductive rules.
std::optional<std::array<Tree, 2>> runTwinParsers(const Analysis& analysis, const LrTable& table);

}  // namespace glassbox::workbench::grammar
