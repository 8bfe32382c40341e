#pragma once

#include <optional>

#include "base/diagnostics.h"
#include "languages/language.h"

namespace glassbox::detect {

/// What to say of a program that seems not to be in the chosen language.
struct Mismatch {
  /// The language to offer instead, if Glassbox has it.
  const Language* likelier = nullptr;
  /// One error, to show in place of the many that the chosen language found.
  std::optional<Diagnostics> instead = {};
};

/// `parsed` and `found` are what reading the program as `chosen` gave.
Mismatch mismatchOf(const Language& chosen, const syntax::Parsed& parsed, const Diagnostics& found);

}  // namespace glassbox::detect
