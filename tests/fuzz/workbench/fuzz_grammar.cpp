// Reads the bytes as a grammar. If it is small, parses the same bytes by it, and rewrites it.

#include <cstdio>
#include <cstdlib>
#include <string>

#include "workbench/grammar/parse/parse.h"
#include "workbench/grammar/rewrite/rewrite.h"

namespace glassbox::workbench::grammar {
namespace {

/// Larger grammars would spend the fuzzer's time on tables rather than on reading.
constexpr uint32_t kMostRulesAnalysed = 12;

void demand(bool holds, const char* invariant) {
  if (holds) return;
  std::fprintf(stderr, "broken invariant: %s\n", invariant);
  std::abort();
}

void checkReading(Document& document) {
  document.lint();
  api::Json json(document.source);
  document.problems.write(json);
  const Span whole{0, document.source.size()};
  uint32_t coloured = 0;
  for (const auto& [span, colour] : document.reading.colours) {
    demand(coloured <= span.start && span.start < span.end, "colours are in order");
    coloured = span.end;
  }
  demand(coloured <= whole.end, "colours are in bounds");
  demand(document.analysis.has_value() != document.problems.hasErrors(), "a refusal says why");
  for (const Production& production : document.reading.ruleSet.productions) {
    demand(production.span.start <= production.span.end && whole.contains(production.span),
           "a production has a place");
  }
}

void checkAnalysis(Document& document) {
  Analysis& analysis = *document.analysis;
  for (const Method method : {Method::Ll1, Method::Lalr1})
    parseSentence(analysis, *document.tokeniser, method, document.source.text());
  for (const char* name : {"bnf", "left-recursion", "precedence"}) {
    const Document after(rewrite(document, name)->text);
    demand(after.analysis.has_value(), "a rewrite can be read");
    const Symbol start = analysis.grammar.start();
    const Symbol newStart = after.analysis->grammar.start();
    demand(analysis.shortest.length(start) == after.analysis->shortest.length(newStart),
           "a rewrite keeps the length of the shortest sentence");
  }
}

}  // namespace
}  // namespace glassbox::workbench::grammar

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  namespace grammar = glassbox::workbench::grammar;
  grammar::Document document(std::string(data, data + size));
  grammar::checkReading(document);
  if (document.analysis && document.analysis->grammar.ruleCount() <= grammar::kMostRulesAnalysed)
    grammar::checkAnalysis(document);
  return 0;
}
