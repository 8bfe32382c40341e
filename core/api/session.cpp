#include "api/session.h"

#include <optional>

#include "api/grammar_text.h"
#include "api/request.h"
#include "api/stage_view.h"
#include "api/views.h"
#include "base/limits.h"
#include "base/text.h"
#include "detect/fit.h"
#include "detect/guess.h"
#include "ir/packing.h"
#include "ir/printer.h"
#include "ir/verifier.h"

namespace glassbox::api {
namespace {

void refuse(Json& json, const std::string& reason) {
  json.object([&] { json.field("error", reason); });
}

void writeDetected(Json& json, std::string_view text, std::string_view extension) {
  const Source source{std::string(text.substr(0, limits::kSourceBytes))};
  const Language* language = detect::languageOf(source, extension);
  json.object([&] {
    if (language != nullptr) json.field("language", language->id);
  });
}

}  // namespace

/// A compilation, and what is kept between questions about it.
class Session::OpenProgram {
 public:
  OpenProgram(const Language& language, std::string_view text, bool strict)
      : compilation_(language, text, strict) {}

  Reply answer(const Request& request) {
    Json json(compilation_.source());
    answerFromSyntax(request, json);
    return json.finish();
  }

 private:
  void answerFromSyntax(const Request& request, Json& json) {
    const std::string_view query = request.text("query");
    const syntax::Notation& notation = compilation_.language().notation;
    const uint32_t offset = compilation_.source().byteOffset(request.index("offset"));

    if (query == "tokens") return writeTokens(json, compilation_);
    if (query == "verdict") return writeVerdict(json, compilation_);
    if (query == "tree") return writeTree(json, compilation_);
    if (query == "symbols") return writeSymbols(json, compilation_);
    if (query == "inspect") return writeInspection(json, compilation_, offset);
    if (query == "completions") return writeCompletions(json, compilation_, offset);
    if (query == "grammar") return writeGrammar(json, notation);
    if (query == "grammarText") return json.value(grammarText(notation));
    if (query == "parses")
      return json.value(detect::reachOf(compilation_.language(), compilation_.source()).isWhole);
    if (query == "habits") return writeHabits(json, notation);
    if (query == "syntaxErrors") return writeSyntaxErrors(json, compilation_.parsed());
    if (query == "stage") {
      if (!writeStage(json, compilation_, request.text("name")))
        refuse(json, concat(notation.name, " has no stage ", quoted(request.text("name"))));
      return;
    }
    if (query == "parserTrace") return writeTrace(json, compilation_.parsed(), trace());
    if (query == "parserState") {
      // The page may ask about an entry of the text before the last keystroke.
      const Id<syntax::Trace::Entry> entry{request.index("entry")};
      return writeParserState(json, *notation.parser, trace(),
                              trace().entries.holds(entry) ? entry : decltype(entry){});
    }
    answerFromIr(request, json);
  }

  void answerFromIr(const Request& request, Json& json) {
    const std::string_view query = request.text("query");
    const ir::Program* program = compilation_.program();
    if (program == nullptr) return json.null();
    if (!isVerified_) {
      if (const auto fault = ir::verify(*program))
        return refuse(json, concat("a bug in Glassbox broke this rule of its IR: ", *fault));
      isVerified_ = true;
    }

    const Source& source = compilation_.source();
    if (query == "ir") return json.object([&] { json.listingFields(ir::print(*program)); });
    if (query == "routines") return writeRoutines(json, *program);
    if (query == "flow") {
      const ir::RoutineId routine{request.index("routine")};
      return program->routines.holds(routine) ? writeFlow(json, *program, source, routine)
                                              : json.null();
    }
    if (query == "packed") return json.value(ir::pack(*program, source.text()));
    refuse(json, concat("there is no query ", quoted(query)));
  }

  const syntax::Trace& trace() {
    if (!trace_) trace_ = syntax::trace(compilation_.parsed());
    return *trace_;
  }

  Compilation compilation_;
  bool isVerified_ = false;
  std::optional<syntax::Trace> trace_;
};

Session::Session() = default;
Session::~Session() = default;

Reply Session::answer(std::string_view requestText, std::string_view source) {
  const Request request(requestText);
  const std::string_view query = request.text("query");
  const Source noSource("");
  Json json(noSource);

  if (query == "languages") {
    writeLanguages(json);
  } else if (query == "explanations") {
    writeExplanations(json);
  } else if (query == "limits") {
    writeLimits(json);
  } else if (query == "detect") {
    writeDetected(json, source, request.text("extension"));
  } else if (query == "open") {
    open_.reset();
    if (const Language* language = findLanguage(request.text("language"))) {
      open_ = std::make_unique<OpenProgram>(*language, source, request.flag("strict"));
      json.null();
    } else {
      refuse(json, concat("there is no language ", quoted(request.text("language"))));
    }
  } else if (open_) {
    return open_->answer(request);
  } else {
    refuse(json, "no program is open");
  }
  return json.finish();
}

}  // namespace glassbox::api
