#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostics.h"

namespace glassbox {

/// `text` with the edits made. They are in source order and do not overlap.
std::string edited(std::string_view text, const std::vector<Edit>& edits);

}  // namespace glassbox
