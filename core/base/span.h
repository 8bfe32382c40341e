#pragma once

#include <algorithm>
#include <cstdint>

namespace glassbox {

/// A half-open range of UTF-8 byte offsets into the source text.
struct Span {
  uint32_t start = 0;
  uint32_t end = 0;

  uint32_t size() const { return end - start; }
  bool empty() const { return start == end; }
  bool contains(Span inner) const { return start <= inner.start && inner.end <= end; }
  /// Whether the two overlap or meet end to end.
  bool touches(Span other) const { return start <= other.end && other.start <= end; }

  Span atStart() const { return {start, start}; }
  Span atEnd() const { return {end, end}; }

  friend bool operator==(Span, Span) = default;
};

/// The smallest span that holds both.
inline Span cover(Span a, Span b) { return {std::min(a.start, b.start), std::max(a.end, b.end)}; }

}  // namespace glassbox
