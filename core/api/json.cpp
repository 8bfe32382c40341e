#include "api/json.h"

#include <array>

namespace glassbox::api {

Json& Json::key(std::string_view name) {
  writer_.Key(name.data(), static_cast<rapidjson::SizeType>(name.size()));
  return *this;
}

void Json::value(std::string_view text) {
  writer_.String(text.empty() ? "" : text.data(), static_cast<rapidjson::SizeType>(text.size()));
}

void Json::value(const Column& column) {
  attach("$int32", column.data(), column.size(), sizeof(int32_t));
}

void Json::value(const std::vector<uint8_t>& bytes) {
  attach("$bytes", bytes.data(), bytes.size(), 1);
}

void Json::attach(const char* tag, const void* data, size_t count, size_t itemSize) {
  bytes_.resize((bytes_.size() + itemSize - 1) / itemSize * itemSize);
  object([&] { key(tag).values(std::array{bytes_.size(), count}); });
  if (count > 0) bytes_.append(static_cast<const char*>(data), count * itemSize);
}

void Json::spanFields(Span span) {
  field("start", source_.utf16Offset(span.start));
  field("end", source_.utf16Offset(span.end));
}

void Json::location(Span span) {
  const Position position = source_.positionAt(span.start);
  object([&] {
    spanFields(span);
    field("line", position.line);
    field("column", position.column);
  });
}

void Json::listingFields(const Listing& listing) {
  spanColumns(listing.origins(), [](std::optional<Span> origin) { return origin; });
  key("text").attach("$text", listing.text().data(), listing.text().size(), 1);
}

Reply Json::finish() { return {{buffer_.GetString(), buffer_.GetSize()}, std::move(bytes_)}; }

int32_t StringTable::indexOf(std::string_view text) {
  if (text.empty()) return -1;
  if (const auto known = indexes_.find(text); known != indexes_.end()) return known->second;
  const auto index = static_cast<int32_t>(strings_.size());
  indexes_.emplace(strings_.emplace_back(text), index);
  return index;
}

}  // namespace glassbox::api
