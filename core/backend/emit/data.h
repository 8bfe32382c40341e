#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/source.h"

namespace glassbox::backend {

/// The first argument of the import `fail`.
enum class Reason : uint8_t {
  DivisionByZero = 1,
  BadSubscript,
  NoValue,
  OutOfMemory,
  WrongTag,
  TooDeep
};

/// The constant bytes that follow the static variables. Addresses are multiples of 4.
class Data {
 public:
  struct Item {
    uint32_t address = 0;
    uint32_t size = 0;
    /// How many of its first bytes are 32-bit numbers; the rest is text.
    uint32_t numberBytes = 0;
    const char* kind = "";
  };

  /// The words of an error record.
  static constexpr uint32_t kReasonOffset = 0;
  static constexpr uint32_t kLineOffset = 4;
  static constexpr uint32_t kColumnOffset = 8;
  static constexpr uint32_t kMessageOffset = 12;

  explicit Data(uint32_t start = 0) : start_(start) {}

  /// A string value: a 32-bit length and then the bytes. The empty string is address 0.
  uint32_t string(std::string_view text);
  /// The record of an error that could happen, so that one number can stand for it in code.
  uint32_t error(Reason reason, Position position, const std::string& message);
  /// Zeroed words that the program changes as it runs.
  uint32_t counters(uint32_t count);

  uint32_t start() const { return start_; }
  uint32_t end() const { return start_ + static_cast<uint32_t>(bytes_.size()); }
  const std::string& bytes() const { return bytes_; }
  const std::vector<Item>& items() const { return items_; }

 private:
  uint32_t append(const char* kind, const std::vector<uint32_t>& numbers, std::string_view text);

  uint32_t start_;
  std::string bytes_;
  std::vector<Item> items_;
  std::unordered_map<std::string, uint32_t> strings_;
  std::unordered_map<std::string, uint32_t> messages_;
};

}  // namespace glassbox::backend
