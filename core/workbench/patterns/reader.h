#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "base/source.h"
#include "syntax/token.h"
#include "workbench/patterns/pattern.h"

namespace glassbox::workbench {
class Problems;
}

namespace glassbox::workbench::patterns {

/// A stretch of text and the colour that the editor gives it.
struct Coloured {
  Span span;
  syntax::TokenClass colour = syntax::TokenClass::Name;
};

/// What the patterns of one list share.
struct Surroundings {
  struct Definition {
    std::string_view name;
    Pattern pattern;
  };

  /// What `{name}` can stand for.
  std::vector<Definition> definitions;
  /// The nodes copied out of those so far. A few lines could otherwise ask for billions.
  uint32_t copiedNodes = 0;
  /// In source order.
  std::vector<Coloured> colours;
};

/// Reads the regular expression at `span`, or reports its first error and gives nothing.
std::optional<Pattern> readPattern(const Source& source, Span span, Problems& problems,
                                   Surroundings* surroundings = nullptr);

/// The bytes of `/…/` at the start of `text`, both slashes included; 0 if its line ends first.
size_t slashedLength(std::string_view text);

/// The pattern that matches `text` and nothing else.
Pattern literalPattern(std::string_view text);

/// The bytes of the name that `text` starts with; 0 if there is none.
uint32_t nameLength(std::string_view text);

}  // namespace glassbox::workbench::patterns
