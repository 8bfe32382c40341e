#include "workbench/grammar/document.h"

#include <utility>

namespace glassbox::workbench::grammar {

Document::Document(std::string text) : source(std::move(text)), reading(read(source, problems)) {
  if (problems.hasErrors()) return;
  analysis.emplace(Grammar(reading.ruleSet));
  tokeniser.emplace(source, reading.ruleSet, analysis->grammar, problems);
  if (!problems.hasErrors()) return;
  tokeniser.reset();
  analysis.reset();
}

}  // namespace glassbox::workbench::grammar
