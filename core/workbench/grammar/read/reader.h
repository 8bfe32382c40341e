#pragma once

#include <string>
#include <vector>

#include "base/source.h"
#include "workbench/grammar/read/written.h"
#include "workbench/problems.h"

namespace glassbox::workbench::grammar {

/// Where one rule is written.
struct Definition {
  Name left = 0;
  /// From its name, and from its number or bullet.
  Span span;
  Span whole;
};

struct Reading {
  /// Sound only if there was no error.
  RuleSet ruleSet;
  Style style;
  /// In source order, and not overlapping.
  std::vector<Coloured> colours;
  std::vector<Definition> definitions;
  /// Whether the start symbol is named by a directive.
  bool declaresStart = false;
  /// For each name, whether a directive shows that it is meant as a terminal.
  std::vector<bool> isDeclared;
  bool declaresTokens = false;
};

/// Reads a grammar in whichever notation it is written.
Reading read(const Source& source, Problems& problems);

/// "Read as Wirth's EBNF."
std::string summaryOf(Notation notation);

}  // namespace glassbox::workbench::grammar
