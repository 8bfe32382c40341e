#include "workbench/session.h"

#include <optional>
#include <utility>

#include "api/request.h"
#include "base/text.h"
#include "workbench/grammar/queries.h"
#include "workbench/patterns/queries.h"

namespace glassbox::workbench {

api::Reply answer(std::string_view requestText, std::string_view text) {
  const api::Request request(requestText);
  std::optional<api::Reply> reply = grammar::answer(request, text);
  if (!reply) reply = patterns::answer(request, text);
  if (reply) return std::move(*reply);
  return refusal(concat("there is no query ", quoted(request.text("query"))));
}

api::Reply refusal(std::string_view reason) {
  const Source noSource("");
  api::Json json(noSource);
  json.object([&] { json.field("error", reason); });
  return json.finish();
}

}  // namespace glassbox::workbench
