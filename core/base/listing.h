#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/span.h"

namespace glassbox {

struct ListingLine {
  /// With its indentation, without a line end.
  std::string text;
  /// The source construct that the line came from.
  std::optional<Span> origin = {};
};

/// Generated text (IR or WebAssembly) whose lines point back at the source.
using Listing = std::vector<ListingLine>;

}  // namespace glassbox
