#include "workbench/grammar/queries.h"

#include <algorithm>
#include <array>
#include <memory>

#include "workbench/grammar/views/views.h"

namespace glassbox::workbench::grammar {
namespace {

struct Query {
  std::string_view name;
  void (*write)(const Question&);
  bool needsAnalysis = true;
};

constexpr std::array kQueries{
    Query{.name = "grammarVerdict", .write = writeVerdict, .needsAnalysis = false},
    Query{.name = "grammarTokens", .write = writeTokens, .needsAnalysis = false},
    Query{.name = "grammarLimits", .write = writeLimits, .needsAnalysis = false},
    Query{"grammarRules", writeRules},
    Query{"grammarSets", writeSets},
    Query{"grammarReason", writeReason},
    Query{"grammarRounds", writeRounds},
    Query{"grammarMethod", writeMethod},
    Query{"grammarLl1Table", writeLl1Table},
    Query{"grammarStates", writeStates},
    Query{"grammarStatesAround", writeStatesAround},
    Query{"grammarConflicts", writeConflicts},
    Query{"grammarParse", writeParse},
    Query{"grammarSentences", writeSentences},
    Query{"grammarRewrites", writeRewrites},
    Query{"grammarAmbiguity", writeAmbiguity},
    Query{"grammarRewrite", writeRewrite},
    Query{"grammarCompare", writeComparison},
};

/// The work on a text is kept for as long as the questions bring the same one.
Document& documentFor(std::string_view text) {
  static std::unique_ptr<Document> kept;
  if (!kept || kept->source.text() != text) {
    kept.reset();
    kept = std::make_unique<Document>(std::string(text));
  }
  return *kept;
}

}  // namespace

std::optional<api::Reply> answer(const api::Request& request, std::string_view text) {
  const auto* query = std::find_if(kQueries.begin(), kQueries.end(), [&](const Query& each) {
    return each.name == request.text("query");
  });
  if (query == kQueries.end()) return std::nullopt;
  Document& document = documentFor(text);
  // The offsets of a parse count within its sentence, and all others within the grammar.
  const Source sentence(std::string(request.text("sentence")));
  api::Json json(query->write == writeParse ? sentence : document.source);
  if (query->needsAnalysis && !document.analysis) {
    json.null();
  } else {
    query->write({document, request, json, sentence.text()});
  }
  return json.finish();
}

}  // namespace glassbox::workbench::grammar
