// Reads the bytes as patterns, builds all three automata, and runs the same bytes through each.

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "workbench/patterns/document.h"
#include "workbench/patterns/minimise.h"
#include "workbench/patterns/run.h"

namespace glassbox::workbench::patterns {
namespace {

void require(bool holds, const char* invariant) {
  if (holds) return;
  std::fprintf(stderr, "broken invariant: %s\n", invariant);
  std::abort();
}

bool agree(const Run& a, const Run& b) {
  const auto isSame = [](const Run::Lexeme& x, const Run::Lexeme& y) {
    return x.span == y.span && x.pattern == y.pattern;
  };
  return !a.isWhole || !b.isWhole ||
         std::equal(a.lexemes.begin(), a.lexemes.end(), b.lexemes.begin(), b.lexemes.end(), isSame);
}

void check(std::string_view bytes, bool isOnePattern) {
  const Document document(bytes, isOnePattern);
  const std::string_view text = document.source().text();
  api::Json json(document.source());
  document.problems().write(json);
  uint32_t coloured = 0;
  for (const auto& [span, colour] : document.colours()) {
    require(coloured <= span.start && span.start <= span.end, "colours are in order");
    coloured = span.end;
  }
  require(coloured <= text.size(), "colours are in bounds");
  if (!document.lexicon()) {
    require(document.problems().hasErrors() || document.entries().empty(), "a refusal says why");
    return;
  }

  const Automaton& dfa = document.lexicon()->subsets().dfa;
  const Automaton minimal = minimise(dfa).minimal;
  require(minimise(minimal).minimal.size() == minimal.size(), "the minimal DFA is minimal");
  for (const Edge& edge : minimal.states[0].edges) {
    require(!edge.on.label().empty(), "an edge has a label");
  }
  const Run run = cut(document.nfa()->nfa, true, text);
  require(agree(run, cut(dfa, false, text)), "the DFA cuts text as the NFA does");
  require(agree(run, cut(minimal, false, text)), "the minimal DFA cuts text as the NFA does");
}

}  // namespace
}  // namespace glassbox::workbench::patterns

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string bytes(data, data + size);
  glassbox::workbench::patterns::check(bytes, true);
  glassbox::workbench::patterns::check(bytes, false);
  return 0;
}
