#include "api/backend/audit_view.h"

#include <algorithm>
#include <array>

#include "audit/audit.h"

namespace glassbox::api {

void writeAudit(Json& json, const ir::Program& program, const Request& request) {
  static constexpr auto kHazards = std::to_array<std::string_view>(
      {"overflow", "unset", "order", "rounding", "run-time-error", "too-long"});
  static_assert(kHazards.size() == static_cast<size_t>(audit::Hazard::TooLong) + 1);

  const std::string_view input = request.text("input");
  const audit::Report report =
      audit::audit(program, input, std::clamp(request.number("integerBits"), 8, 32));
  json.object([&] {
    json.key("findings").objects(report.findings, [&](const audit::Finding& finding) {
      json.field("hazard", kHazards[static_cast<size_t>(finding.hazard)]);
      json.key("location").location(finding.span);
    });
    json.field("inputUsed",
               Source(std::string(input)).utf16Offset(static_cast<uint32_t>(report.inputUsed)));
    json.key("unreached").objects(report.unreached, [&](Span span) { json.spanFields(span); });
    json.key("values").objects(report.values, [&](const audit::FirstValue& value) {
      json.spanFields(value.span);
      json.field("text", value.text);
    });
  });
}

}  // namespace glassbox::api
