#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/listing.h"
#include "check/symbols.h"
#include "languages/language.h"

/// What the courses ask students' compilers to print after each phase, in the courses' formats.
namespace glassbox::stages {

/// The results of the front end. A stage reads only as far as its `needs`.
struct Phases {
  const Language& language;
  const std::vector<syntax::Token>& tokens;
  const syntax::Parsed& parsed;
  const check::Checked* checked;
};

enum class Needs : uint8_t { Tokens, SoundSyntax, NoErrors };

struct Stage {
  /// The id of the languages that have it; empty if all do.
  std::string_view family;
  std::string_view name;
  std::string_view summary;
  Needs needs;
  /// Whether the course grades it as exact text. If not, the format is our reading.
  bool isExact;
  Listing (*print)(const Phases&);
};

std::vector<Stage> stagesOf(const Language& language);

// One for each stage, from the files named after the families.
Listing cruxParseTree(const Phases& phases);
Listing cruxAst(const Phases& phases);
Listing cruxTypes(const Phases& phases);
Listing bitsParseTree(const Phases& phases);
Listing bitsSymbols(const Phases& phases);
Listing simpleTuples(const Phases& phases);

/// One line of a table: the cells, each padded to its width.
std::string row(std::initializer_list<std::pair<std::string_view, size_t>> cells);

}  // namespace glassbox::stages
