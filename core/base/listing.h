#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/span.h"

namespace glassbox {

/// Generated text (IR or WebAssembly) whose lines point back at the source.
class Listing {
 public:
  /// Adds a line, indented `depth` levels. `origin` is the source construct that it came from.
  void add(std::string_view line, size_t depth = 0, std::optional<Span> origin = {}) {
    text_.append(2 * depth, ' ').append(line).push_back('\n');
    origins_.push_back(origin);
  }

  /// Lengthens the last line.
  void extend(std::string_view more) { text_.insert(text_.size() - 1, more); }

  /// Every line has its line end.
  const std::string& text() const { return text_; }
  /// One for each line.
  const std::vector<std::optional<Span>>& origins() const { return origins_; }

 private:
  std::string text_;
  std::vector<std::optional<Span>> origins_;
};

}  // namespace glassbox
