#include "base/text.h"

#include <algorithm>
#include <array>
#include <cctype>

namespace glassbox {
namespace {

constexpr size_t kLongestQuotation = 48;
constexpr size_t kLongestComparedName = 40;

bool sameLetter(char a, char b) {
  return std::tolower(static_cast<unsigned char>(a)) == std::tolower(static_cast<unsigned char>(b));
}

/// The insertions, deletions, replacements and swaps of neighbours between two names, case apart.
size_t editDistance(std::string_view a, std::string_view b) {
  std::array<std::array<uint8_t, kLongestComparedName + 1>, kLongestComparedName + 1> cost{};
  for (size_t i = 0; i <= a.size(); ++i) {
    for (size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        cost[i][j] = static_cast<uint8_t>(i + j);
        continue;
      }
      int best = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                           cost[i - 1][j - 1] + (sameLetter(a[i - 1], b[j - 1]) ? 0 : 1)});
      if (i > 1 && j > 1 && sameLetter(a[i - 1], b[j - 2]) && sameLetter(a[i - 2], b[j - 1])) {
        best = std::min(best, cost[i - 2][j - 2] + 1);
      }
      cost[i][j] = static_cast<uint8_t>(best);
    }
  }
  return cost[a.size()][b.size()];
}

}  // namespace

Character decodeMultibyte(std::string_view text) {
  const auto first = static_cast<unsigned char>(text[0]);
  const uint32_t length = 2 + (first >= 0xE0 ? 1 : 0) + (first >= 0xF0 ? 1 : 0);
  if (first < 0xC0 || first > 0xF4 || text.size() < length) return {};

  char32_t codePoint = first & (0x7FU >> length);
  for (const char next : text.substr(1, length - 1)) {
    const auto byte = static_cast<unsigned char>(next);
    if ((byte & 0xC0U) != 0x80) return {};
    codePoint = (codePoint << 6U) | (byte & 0x3FU);
  }
  constexpr std::array<char32_t, 5> kSmallestOfLength{0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = codePoint >= 0xD800 && codePoint <= 0xDFFF;
  if (codePoint < kSmallestOfLength[length] || surrogate || codePoint > 0x10FFFF) return {};
  return {codePoint, length};
}

std::string quoted(std::string_view code) {
  const std::string_view start = code.substr(0, kLongestQuotation);
  size_t length = std::min(start.size(), start.find_first_of("\r\n"));
  while (length < code.size() && decodeUtf8(code.substr(length)).length == 0) ++length;
  return concat("`", code.substr(0, length), length < code.size() ? "…`" : "`");
}

std::string counted(size_t count, std::string_view noun) {
  return concat(count, " ", noun, count == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& items, std::string_view conjunction) {
  if (items.size() < 2) return joined(items, "");
  return concat(joined({items.begin(), items.end() - 1}, ", "), " ", conjunction, " ",
                items.back());
}

std::string joined(const std::vector<std::string>& items, std::string_view separator) {
  std::string result;
  for (const std::string& item : items) {
    if (&item != &items.front()) result += separator;
    result += item;
  }
  return result;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (size_t start = 0; start < text.size();) {
    const size_t end = std::min(text.find(separator, start), text.size());
    if (end > start) parts.push_back(text.substr(start, end - start));
    start = end + 1;
  }
  return parts;
}

int resemblance(std::string_view typed, std::string_view intended) {
  const size_t longer = std::max(typed.size(), intended.size());
  const size_t allowed = std::min<size_t>(longer / 3, 3);
  if (longer > kLongestComparedName || longer - std::min(typed.size(), intended.size()) > allowed) {
    return 0;
  }
  const size_t distance = editDistance(typed, intended);
  return distance <= allowed ? static_cast<int>(4 - distance) : 0;
}

}  // namespace glassbox
