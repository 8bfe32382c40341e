#include "backend/emit/data.h"

namespace glassbox::backend {

uint32_t Data::string(std::string_view text) {
  if (text.empty()) return 0;
  uint32_t& address = strings_[std::string(text)];
  if (address == 0) address = append("string", {static_cast<uint32_t>(text.size())}, text);
  return address;
}

uint32_t Data::error(Reason reason, Position position, const std::string& message) {
  uint32_t& text = messages_[message];
  if (text == 0) text = append("message", {}, message + '\0');
  return append("reason, line, column, message",
                {static_cast<uint32_t>(reason), position.line, position.column, text}, {});
}

uint32_t Data::counters(uint32_t count) {
  return append("counters", std::vector<uint32_t>(count), {});
}

uint32_t Data::append(const char* kind, const std::vector<uint32_t>& numbers,
                      std::string_view text) {
  const uint32_t address = end();
  for (const uint32_t number : numbers) {
    for (const uint32_t shift : {0, 8, 16, 24}) bytes_ += static_cast<char>(number >> shift);
  }
  bytes_ += text;
  while (bytes_.size() % 4 != 0) bytes_ += '\0';
  items_.push_back({address, end() - address, static_cast<uint32_t>(4 * numbers.size()), kind});
  return address;
}

}  // namespace glassbox::backend
