#pragma once

#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <unordered_map>
#include <vector>

#include "base/listing.h"
#include "base/source.h"

namespace glassbox::api {

/// A list of numbers that JavaScript receives as an Int32Array. -1 stands for "none".
using Column = std::vector<int32_t>;

/// The answer to one query: JSON text, and raw bytes for what JSON would only slow down.
/// In the text, `{"$int32": [offset, count]}` points into `bytes`, as do `$bytes` and `$text`
/// (UTF-8).
struct Reply {
  std::string json;
  std::string bytes;
};

/// Writes a reply. This is the one place where byte offsets become UTF-16 offsets.
class Json {
 public:
  explicit Json(const Source& source) : source_(source), writer_(buffer_) {}

  Json& key(std::string_view name);

  void null() { writer_.Null(); }
  void value(std::string_view text);
  void value(const Column& column);
  void value(const std::vector<uint8_t>& bytes);
  template <typename Number, typename = std::enable_if_t<std::is_integral_v<Number>>>
  void value(Number number) {
    if constexpr (std::is_same_v<Number, bool>) {
      writer_.Bool(number);
    } else {
      writer_.Int64(static_cast<int64_t>(number));
    }
  }

  template <typename Value>
  void field(std::string_view name, const Value& content) {
    key(name).value(content);
  }

  /// `writeFields()` writes the members.
  template <typename WriteFields>
  void object(const WriteFields& writeFields) {
    writer_.StartObject();
    writeFields();
    writer_.EndObject();
  }

  /// `writeItem(item)` writes one value.
  template <typename Items, typename WriteItem>
  void array(const Items& items, const WriteItem& writeItem) {
    writer_.StartArray();
    for (const auto& item : items) writeItem(item);
    writer_.EndArray();
  }

  template <typename Items>
  void values(const Items& items) {
    array(items, [&](const auto& item) { value(item); });
  }

  /// An array of objects; `writeFields(item)` writes the members of one.
  template <typename Items, typename WriteFields>
  void objects(const Items& items, const WriteFields& writeFields) {
    array(items, [&](const auto& item) { object([&] { writeFields(item); }); });
  }

  /// The column of `number(item)` for each item.
  template <typename Items, typename Number>
  void column(std::string_view name, const Items& items, const Number& number) {
    Column numbers;
    numbers.reserve(items.size());
    for (const auto& item : items) numbers.push_back(static_cast<int32_t>(number(item)));
    field(name, numbers);
  }

  /// The columns `start` and `end`; `spanOf(item)` gives a span or an optional one.
  template <typename Items, typename SpanOf>
  void spanColumns(const Items& items, const SpanOf& spanOf) {
    Column starts;
    Column ends;
    starts.reserve(items.size());
    ends.reserve(items.size());
    for (const auto& item : items) {
      const std::optional<Span> span = spanOf(item);
      starts.push_back(span ? static_cast<int32_t>(source_.utf16Offset(span->start)) : -1);
      ends.push_back(span ? static_cast<int32_t>(source_.utf16Offset(span->end)) : -1);
    }
    field("start", starts);
    field("end", ends);
  }

  /// The members `start` and `end`.
  void spanFields(Span span);
  /// An object with those, `line` and `column`.
  void location(Span span);
  /// The members `text`, `start` and `end`.
  void listingFields(const Listing& listing);

  Reply finish();

 private:
  void attach(const char* tag, const void* data, size_t count, size_t itemSize);

  const Source& source_;
  rapidjson::StringBuffer buffer_;
  rapidjson::Writer<rapidjson::StringBuffer> writer_;
  std::string bytes_;
};

/// The strings of a reply, each stored once so that columns can hold their indexes.
class StringTable {
 public:
  /// -1 for the empty string.
  int32_t indexOf(std::string_view text);
  const std::deque<std::string>& strings() const { return strings_; }

 private:
  /// A deque never moves its strings, so the map can refer to them.
  std::deque<std::string> strings_;
  std::unordered_map<std::string_view, int32_t> indexes_;
};

}  // namespace glassbox::api
