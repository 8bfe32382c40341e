#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostics.h"
#include "check/symbols.h"
#include "syntax/parse.h"

namespace glassbox {

using CheckProgram = std::function<check::Checked(const syntax::Parsed&, Diagnostics&)>;
/// Turns a program of a family's own language into one of an edition.
using Respell = std::function<std::string(std::string_view program)>;

/// Everything that the rest of Glassbox knows of a language, or of one edition of it.
struct Language {
  std::string_view id;
  /// For an edition, the id of the language that it varies. Empty for that language itself.
  std::string_view family = {};
  /// What tells it from the rest of its family, in a menu: its years, and a glimpse of its syntax.
  std::string_view edition = {};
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
  CheckProgram check;
  /// See examples.h.
  Respell respell = {};

  std::string_view familyId() const { return family.empty() ? id : family; }
};

/// The languages in the order of the page's menu, and then their editions. So the first with an
/// extension is the one that the extension chooses.
std::span<const Language> languages();

/// Null if there is none.
const Language* findLanguage(std::string_view id);

}  // namespace glassbox
