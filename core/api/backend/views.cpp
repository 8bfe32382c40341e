#include "api/backend/views.h"

namespace glassbox::api {
namespace {

size_t passesAt(int level) { return level == 0 ? 0 : backend::optimiserPasses().size(); }

}  // namespace

void writeWat(Json& json, const ir::Program& program, const Source& source, int level) {
  const backend::Module module(program, source, backend::Build::Listed, passesAt(level));

  json.object([&] {
    json.listingFields(module.text());
    json.field("bytes", module.bytes().size());
  });
}

void writeModule(Json& json, const ir::Program& program, const Source& source, int level,
                 backend::Build build, backend::CallStack callStack) {
  json.value(backend::Module(program, source, build, passesAt(level), callStack).bytes());
}

void OptimiserView::writeRun(Json& json) {
  const backend::OptimiserRun run = optimiser_.run();
  json.object([&] {
    json.field("initialBytes", run.initialBytes);
    json.key("functions").objects(run.functions, [&](const backend::FunctionListing& function) {
      json.field("name", function.name);
      if (function.origin) json.key("origin").object([&] { json.spanFields(*function.origin); });
    });
    json.key("passes").objects(run.passes, [&](const backend::PassEffect& effect) {
      json.field("id", effect.pass.id);
      json.field("name", effect.pass.name);
      json.field("description", effect.pass.description);
      json.field("bytes", effect.bytes);
      json.key("changedFunctions").values(effect.changedFunctions);
      json.field("changed", effect.changed);
    });
  });
}

void OptimiserView::writeStage(Json& json, uint32_t stage, std::string_view function) {
  json.object([&] { json.listingFields(optimiser_.moduleAt(stage).function(function)); });
}

}  // namespace glassbox::api
