#include "api/backend/session.h"

#include <optional>

#include "api/backend/audit_view.h"
#include "api/backend/machine_view.h"
#include "api/backend/views.h"
#include "api/request.h"
#include "base/text.h"
#include "ir/packing.h"

namespace glassbox::api {
namespace {

backend::Build buildOf(const Request& request) {
  if (request.flag("debug")) return backend::Build::Debug;
  return request.flag("interruptible") ? backend::Build::Interruptible : backend::Build::Plain;
}

backend::CallStack callStackOf(const Request& request) {
  return request.flag("ownStack") ? backend::CallStack::Own : backend::CallStack::Engine;
}

}  // namespace

class BackEndSession::OpenProgram {
 public:
  explicit OpenProgram(ir::Unpacked unpacked)
      : program_(std::move(unpacked.program)), source_(std::move(unpacked.text)) {}

  Reply answer(const Request& request) {
    Json json(source_);
    write(json, request);
    return json.finish();
  }

 private:
  void write(Json& json, const Request& request) {
    const std::string_view query = request.text("query");
    const int level = request.number("level") == 0 ? 0 : 2;
    if (query == "wat") return writeWat(json, program_, source_, level);
    if (query == "module")
      return writeModule(json, program_, source_, level, buildOf(request), callStackOf(request));
    if (query == "machine") return writeMachine(json, program_, source_);
    if (query == "audit") return writeAudit(json, program_, request);
    if (query == "optimiser") return optimiser().writeRun(json);
    if (query == "optimiserStage")
      return optimiser().writeStage(json, request.index("stage"), request.text("function"));
    json.object([&] { json.field("error", concat("there is no query ", quoted(query))); });
  }

  OptimiserView& optimiser() {
    if (!optimiser_) optimiser_.emplace(program_, source_);
    return *optimiser_;
  }

  ir::Program program_;
  Source source_;
  std::optional<OptimiserView> optimiser_;
};

BackEndSession::BackEndSession() = default;
BackEndSession::~BackEndSession() = default;

Reply BackEndSession::answer(std::string_view requestText, std::string_view packed) {
  const Request request(requestText);
  if (request.text("query") == "open") {
    open_.reset();
    open_ = std::make_unique<OpenProgram>(ir::unpack(packed));
    return {.json = "null"};
  }
  return open_ ? open_->answer(request) : Reply{.json = R"({"error":"no program is open"})"};
}

}  // namespace glassbox::api
