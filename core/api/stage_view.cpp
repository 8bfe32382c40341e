#include "api/stage_view.h"

#include "stages/stages.h"

namespace glassbox::api {
namespace {

bool meets(Compilation& compilation, stages::Needs needs) {
  if (needs == stages::Needs::Tokens) return true;
  if (needs == stages::Needs::NoErrors) return compilation.program() != nullptr;
  return compilation.parsed().tree.root() && compilation.parsed().errors.empty();
}

}  // namespace

void writeStageList(Json& json, const Language& language) {
  json.key("stages").objects(stages::stagesOf(language), [&](const stages::Stage& stage) {
    json.field("name", stage.name);
    json.field("summary", stage.summary);
    json.field("exact", stage.isExact);
  });
}

bool writeStage(Json& json, Compilation& compilation, std::string_view name) {
  for (const stages::Stage& stage : stages::stagesOf(compilation.language())) {
    if (stage.name != name) continue;
    if (!meets(compilation, stage.needs)) {
      json.null();
      return true;
    }
    json.object([&] {
      json.listingFields(stage.print({compilation.language(), compilation.tokens(),
                                      compilation.parsed(), compilation.checked()}));
      json.field("exact", stage.isExact);
    });
    return true;
  }
  return false;
}

}  // namespace glassbox::api
