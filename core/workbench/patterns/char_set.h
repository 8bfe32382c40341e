#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glassbox::workbench::patterns {

inline constexpr char32_t kLastCharacter = 0x10FFFF;

/// Code points from `low` to `high`, both included.
struct Range {
  char32_t low = 0;
  char32_t high = 0;

  friend bool operator==(Range, Range) = default;
};

/// A set of characters, kept as sorted ranges that neither overlap nor touch.
class CharSet {
 public:
  CharSet() = default;
  explicit CharSet(char32_t only) : ranges_{{only, only}} {}
  /// In any order.
  explicit CharSet(std::vector<Range> ranges);
  /// Each two characters are the ends of a range: `U"azAZ"` is the letters.
  static CharSet ofPairs(std::u32string_view ends);

  const std::vector<Range>& ranges() const { return ranges_; }
  bool empty() const { return ranges_.empty(); }
  size_t size() const;
  char32_t first() const { return ranges_.front().low; }
  bool contains(char32_t character) const;
  bool overlaps(const CharSet& other) const;

  CharSet operator~() const;
  CharSet operator|(const CharSet& other) const;
  CharSet operator&(const CharSet& other) const { return ~(~*this | ~other); }
  CharSet operator-(const CharSet& other) const { return ~(~*this | other); }
  friend bool operator==(const CharSet&, const CharSet&) = default;

  /// A member that is easy to read, for an example. The set is not empty.
  char32_t sample() const;
  /// What a drawing writes on an edge: `a`, `[b-d]`, `letter, digit except f`, `[^"]`.
  std::string label() const;

 private:
  std::vector<Range> ranges_;
};

/// What `.` does not match, and what `\s` does. Both are as in JavaScript.
CharSet lineEnds();
CharSet spaces();

std::string encodeUtf8(char32_t character);

}  // namespace glassbox::workbench::patterns
