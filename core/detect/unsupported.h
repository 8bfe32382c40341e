#pragma once

#include <optional>
#include <string_view>

#include "base/source.h"
#include "languages/language.h"

namespace glassbox::detect {

/// A language that students bring, and that Glassbox does not compile.
struct Unsupported {
  /// Completes "this program is in …".
  std::string_view name;
  /// The place that gave it away, and what is there.
  Span span;
  std::string_view sign;
  /// The most similar language that Glassbox has.
  const Language* nearest = nullptr;
};

/// Ask only about a text that does not compile: a valid program may use the same words as names.
std::optional<Unsupported> recognise(const Source& source);

}  // namespace glassbox::detect
