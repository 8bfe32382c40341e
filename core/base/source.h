#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/span.h"

namespace glassbox {

/// A place as people count it: from 1, with columns in characters (Unicode code points).
struct Position {
  uint32_t line = 1;
  uint32_t column = 1;
};

/// A program's UTF-8 text, with the indexes that turn byte offsets into other units.
/// LF, CRLF and CR each end a line. No look-up takes time in proportion to a line's length.
class Source {
 public:
  /// Bytes that are not valid UTF-8 are replaced by `?`, so no later phase meets any.
  explicit Source(std::string text);

  /// Followed in memory by a NUL, which the lexers use as their sentinel.
  std::string_view text() const { return text_; }
  std::string_view text(Span span) const { return text().substr(span.start, span.size()); }
  uint32_t size() const { return static_cast<uint32_t>(text_.size()); }

  uint32_t lineAt(uint32_t offset) const;
  Position positionAt(uint32_t offset) const;
  /// Without its line end.
  Span lineSpan(uint32_t line) const;
  /// The spaces and tabs that start the line which holds `offset`.
  std::string_view indentationAt(uint32_t offset) const;

  /// The index that JavaScript gives the same place.
  uint32_t utf16Offset(uint32_t offset) const;
  /// The other way round. An index past the end gives the end.
  uint32_t byteOffset(uint32_t utf16Index) const;

 private:
  /// Running totals just after one character of several bytes.
  struct WideCharacter {
    uint32_t bytes = 0;
    uint32_t characters = 0;
    uint32_t utf16Units = 0;
  };

  /// Indexes the character at `offset`, or replaces its first byte if it is invalid. Gives how many
  /// bytes that dealt with.
  uint32_t admitMultibyte(uint32_t offset);
  WideCharacter lastWideBefore(uint32_t offset) const;
  uint32_t characterOffset(uint32_t offset) const;

  std::string text_;
  std::vector<uint32_t> lineStarts_;
  /// Most callers go through the text in order, so `lineAt` looks here before it searches.
  mutable uint32_t lastLineFound_ = 1;
  std::vector<WideCharacter> wideCharacters_;
};

}  // namespace glassbox
