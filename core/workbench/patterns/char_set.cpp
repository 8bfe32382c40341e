#include "workbench/patterns/char_set.h"

#include <algorithm>
#include <utility>

#include "base/text.h"

namespace glassbox::workbench::patterns {
namespace {

/// A class is named, with its exceptions, when no more than this share of it is missing.
constexpr size_t kMembersPerException = 3;
constexpr size_t kMostRangesShown = 12;

std::string hex(char32_t number, size_t leastDigits) {
  std::string digits;
  for (; number != 0 || digits.size() < leastDigits; number >>= 4U) {
    digits.insert(digits.begin(), "0123456789ABCDEF"[number & 15U]);
  }
  return digits;
}

/// Whether a font is likely to have a mark for a character beyond ASCII.
bool isVisible(char32_t character) {
  static const CharSet invisible =
      spaces() | CharSet::ofPairs(
                     U"\x7F\xA0\xAD\xAD\x300\x36F\x61C\x61C\x2000\x200F\x2027\x202F"
                     U"\x205F\x206F\xD7FF\xF8FF\xFE00\xFFFF\x1FB00\x10FFFF");
  return !invisible.contains(character);
}

std::string written(char32_t character) {
  switch (character) {
    case ' ': return "␣";
    case '\t': return "\\t";
    case '\n': return "\\n";
    case '\r': return "\\r";
    case U'ε': return "\\ε";
    default: break;
  }
  if (character > ' ' && isVisible(character)) return encodeUtf8(character);
  return character <= 0xFF ? concat("\\x", hex(character, 2))
                           : concat("\\u{", hex(character, 4), "}");
}

/// The inside of `[…]`.
std::string writtenRanges(const CharSet& set) {
  const auto escaped = [](char32_t character) {
    const bool isSpecial = std::u32string_view(U"]\\^-").find(character) != std::string::npos;
    return concat(isSpecial ? "\\" : "", written(character));
  };
  std::string text;
  size_t shown = 0;
  for (const auto [low, high] : set.ranges()) {
    if (++shown > kMostRangesShown) return text + "…";
    const bool isLastHyphen = low == '-' && high == '-' && shown == set.ranges().size();
    text += isLastHyphen ? "-" : escaped(low);
    if (high > low) text += concat(high > low + 1 ? "-" : "", escaped(high));
  }
  return text;
}

std::string plainLabel(const CharSet& set) {
  return set.size() == 1 ? written(set.first()) : concat("[", writtenRanges(set), "]");
}

/// The lexers count a few more characters as spaces than JavaScript does.
bool isWhiteSpace(const CharSet& set) {
  return (CharSet::ofPairs(U"\t\r  ") - set).empty() &&
         (set - spaces() - CharSet::ofPairs(U"\x85\x85\x200B\x200B")).empty();
}

/// The label of a set that holds everything but `missing`.
std::string labelOfAllBut(const CharSet& missing) {
  if (missing.empty()) return "any";
  if (isWhiteSpace(missing)) return "not space";
  if (missing.ranges().size() > kMostRangesShown) return "other";
  if (!(lineEnds() - missing).empty()) return concat("[^", writtenRanges(missing), "]");
  const CharSet others = missing - lineEnds();
  return others.empty() ? "not line end" : concat("not ", others.label(), ", line end");
}

}  // namespace

CharSet::CharSet(std::vector<Range> ranges) {
  std::sort(ranges.begin(), ranges.end(), [](Range a, Range b) { return a.low < b.low; });
  for (const Range range : ranges) {
    if (!empty() && range.low <= ranges_.back().high + 1) {
      ranges_.back().high = std::max(ranges_.back().high, range.high);
    } else {
      ranges_.push_back(range);
    }
  }
}

CharSet CharSet::ofPairs(std::u32string_view ends) {
  std::vector<Range> ranges;
  for (size_t at = 0; at + 1 < ends.size(); at += 2) ranges.push_back({ends[at], ends[at + 1]});
  return CharSet(std::move(ranges));
}

size_t CharSet::size() const {
  size_t count = 0;
  for (const auto [low, high] : ranges_) count += high - low + 1;
  return count;
}

bool CharSet::contains(char32_t character) const {
  const auto range = std::partition_point(ranges_.begin(), ranges_.end(),
                                          [&](Range each) { return each.high < character; });
  return range != ranges_.end() && range->low <= character;
}

bool CharSet::overlaps(const CharSet& other) const {
  auto mine = ranges_.begin();
  auto theirs = other.ranges_.begin();
  while (mine != ranges_.end() && theirs != other.ranges_.end()) {
    if (mine->low <= theirs->high && theirs->low <= mine->high) return true;
    ++(mine->high < theirs->high ? mine : theirs);
  }
  return false;
}

CharSet CharSet::operator~() const {
  CharSet gaps;
  char32_t next = 0;
  for (const auto [low, high] : ranges_) {
    if (low > next) gaps.ranges_.push_back({next, low - 1});
    next = high + 1;
  }
  if (next <= kLastCharacter) gaps.ranges_.push_back({next, kLastCharacter});
  return gaps;
}

CharSet CharSet::operator|(const CharSet& other) const {
  std::vector<Range> both = ranges_;
  both.insert(both.end(), other.ranges_.begin(), other.ranges_.end());
  return CharSet(std::move(both));
}

char32_t CharSet::sample() const {
  for (const auto [low, high] : {Range{'a', 'z'}, Range{'A', 'Z'}, Range{'0', '9'}, Range{'!', '~'},
                                 Range{' ', ' '}, Range{0xA1, 0xD7FF}, Range{0xE000, 0x1FFFF}}) {
    for (const Range range : ranges_) {
      if (range.high >= low && range.low <= high) return std::max(low, range.low);
    }
  }
  return first();
}

std::string CharSet::label() const {
  if (contains(kLastCharacter) && size() > kLastCharacter / 2) return labelOfAllBut(~*this);
  if (isWhiteSpace(*this)) return "space";

  std::vector<std::string> parts;
  CharSet named;
  const auto tryName = [&](const char* name, std::u32string_view ends, bool allowsExceptions) {
    const CharSet members = ofPairs(ends);
    const size_t missing = (members - *this).size();
    const size_t allowed = allowsExceptions ? members.size() / kMembersPerException : 0;
    const bool isPlainRange = missing > 0 && ranges_.size() == 1;
    if (missing > allowed || isPlainRange || named.overlaps(members)) return;
    parts.emplace_back(name);
    named = named | members;
  };
  tryName("letter", U"azAZ", true);
  tryName("[a-z]", U"az", true);
  tryName("digit", U"09", false);

  if (const CharSet rest = *this - named; !rest.empty() || empty()) {
    parts.push_back(plainLabel(rest));
  }
  const CharSet missing = named - *this;
  return joined(parts, ", ") + (missing.empty() ? "" : concat(" except ", plainLabel(missing)));
}

CharSet lineEnds() { return CharSet::ofPairs(U"\n\n\r\r\x2028\x2029"); }

CharSet spaces() {
  return CharSet::ofPairs(
      U"\t\r  \xA0\xA0\x1680\x1680\x2000\x200A\x2028\x2029\x202F\x202F\x205F\x205F\x3000\x3000"
      U"\xFEFF\xFEFF");
}

std::string encodeUtf8(char32_t character) {
  if (character < 0x80) return {static_cast<char>(character)};
  const size_t length = 2 + (character >= 0x800 ? 1 : 0) + (character >= 0x10000 ? 1 : 0);
  std::string bytes(length, '\0');
  for (size_t at = length - 1; at > 0; --at, character >>= 6U) {
    bytes[at] = static_cast<char>(0x80U | (character & 0x3FU));
  }
  bytes[0] = static_cast<char>((0xF00U >> length) | character);
  return bytes;
}

}  // namespace glassbox::workbench::patterns
