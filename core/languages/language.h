#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "base/diagnostics.h"
#include "check/symbols.h"
#include "syntax/parse.h"

namespace glassbox {

/// Two whole programs: one that gets the diagnostic and nothing else, and the same one mended.
struct Example {
  DiagnosticCode code;
  std::string_view wrong;
  std::string_view right;
};

/// Everything that the rest of Glassbox knows of a language.
struct Language {
  std::string_view id;
  std::string_view summary;
  std::string_view extension;
  std::string_view lineComment = {};
  std::string_view blockCommentOpen = {};
  std::string_view blockCommentClose = {};
  /// Words that an editor indents after, and those that it takes back out.
  std::vector<std::string_view> indentAfter = {};
  std::vector<std::string_view> outdent = {};
  /// Words to complete that are reserved without being keywords.
  std::vector<std::string_view> reservedNames = {};
  syntax::Notation notation;
  check::Checked (*check)(const syntax::Parsed&, Diagnostics&) = nullptr;
  std::vector<Example> examples = {};
};

/// In the order of the page's menu.
std::span<const Language> languages();

/// Null if there is none.
const Language* findLanguage(std::string_view id);

}  // namespace glassbox
