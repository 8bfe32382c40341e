#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace glassbox {

struct Character {
  char32_t codePoint = 0;
  /// In bytes; 0 when the text does not start with valid UTF-8.
  uint32_t length = 0;
};

/// The first character of a text that does not start with ASCII.
Character decodeMultibyte(std::string_view text);

/// The first character of a text that is not empty. Inline, since most characters are ASCII.
inline Character decodeUtf8(std::string_view text) {
  const auto first = static_cast<unsigned char>(text[0]);
  return first < 0x80 ? Character{first, 1} : decodeMultibyte(text);
}

/// Joins strings and integers into one string.
template <typename... Pieces>
std::string concat(const Pieces&... pieces) {
  std::string result;
  const auto append = [&result](const auto& piece) {
    if constexpr (std::is_integral_v<std::remove_cvref_t<decltype(piece)>>) {
      result += std::to_string(piece);
    } else {
      result += piece;
    }
  };
  (append(pieces), ...);
  return result;
}

/// Program text inside a message: in backticks, on one line, and cut short if long.
std::string quoted(std::string_view code);

/// "1 argument", "2 arguments".
std::string counted(size_t count, std::string_view noun);

/// "a", "a or b", "a, b or c".
std::string listed(const std::vector<std::string>& items, std::string_view conjunction);

std::string joined(const std::vector<std::string>& items, std::string_view separator);

/// The parts between separators, without the empty ones.
std::vector<std::string_view> split(std::string_view text, char separator);

/// Whether `typed` is close enough to `intended` to be a slip of the keyboard: 0 if it is not,
/// and otherwise more for a closer match.
int resemblance(std::string_view typed, std::string_view intended);

}  // namespace glassbox
