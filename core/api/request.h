#pragma once

#include <rapidjson/document.h>

#include <cstdint>
#include <string_view>

namespace glassbox::api {

/// The members of a JSON object. One that is missing, or of another type, reads as empty or zero.
class Request {
 public:
  explicit Request(std::string_view json) { document_.Parse(json.data(), json.size()); }

  std::string_view text(const char* name) const {
    const rapidjson::Value& value = member(name);
    return value.IsString() ? std::string_view(value.GetString(), value.GetStringLength()) : "";
  }
  int32_t number(const char* name) const {
    return member(name).IsInt() ? member(name).GetInt() : 0;
  }
  /// A negative number becomes one that is out of every range.
  uint32_t index(const char* name) const { return static_cast<uint32_t>(number(name)); }
  bool flag(const char* name) const { return member(name).IsTrue(); }

 private:
  const rapidjson::Value& member(const char* name) const {
    return document_.IsObject() && document_.HasMember(name) ? document_[name] : absent_;
  }

  rapidjson::Document document_;
  rapidjson::Value absent_;
};

}  // namespace glassbox::api
