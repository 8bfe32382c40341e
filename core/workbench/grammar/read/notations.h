#pragma once

#include <optional>
#include <string_view>

#include "workbench/grammar/read/written.h"
#include "workbench/problems.h"

/// The stages of reading a grammar, in order. reader.cpp puts them together.
namespace glassbox::workbench::grammar {

/// `Yacc` or `Lemon`, if the text is one of theirs.
std::optional<Notation> parserSourceNotation(std::string_view text);
Written readParserSource(std::string_view text, Notation notation, Problems& problems);

/// Reads every other notation.
Written readHandout(std::string_view text, Problems& problems);
/// Decides what only the whole of a handout's grammar shows: which marks are EBNF, and so on.
void settleConventions(std::string_view text, Written& written, Problems& problems);

/// Tells terminals from nonterminals, and turns EBNF into plain rules.
RuleSet resolve(Written& written, Problems& problems);

}  // namespace glassbox::workbench::grammar
