#include "api/diagnostic_view.h"

namespace glassbox::api {

void writeDiagnostic(Json& json, const Diagnostic& diagnostic, std::string_view code) {
  json.field("severity", std::string_view(diagnostic.isError ? "error" : "warning"));
  json.field("code", code);
  json.field("message", diagnostic.message);
  json.key("location").location(diagnostic.span);
  json.key("notes").objects(diagnostic.notes, [&](const Note& note) {
    json.field("message", note.message);
    if (note.span) json.key("location").location(*note.span);
  });
  if (!diagnostic.fix) return;
  const Fix& fix = *diagnostic.fix;
  json.key("fix").object([&] {
    json.field("title", fix.title);
    json.key("edits").objects(fix.edits, [&](const Edit& edit) {
      json.spanFields(edit.span);
      json.field("text", edit.text);
    });
  });
}

}  // namespace glassbox::api
