#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "languages/language.h"

namespace glassbox {

/// How one year's edition differs from its family's language. docs/adding-a-language.md builds one.
struct Edition {
  std::string_view id;
  /// As messages call it: "Crux 2022".
  std::string_view name;
  /// See `Language::edition`.
  std::string_view label;
  syntax::TokenCode (*scan)(syntax::Scanner&) = nullptr;
  /// Null for an edition that changes only words, and so keeps the family's grammar.
  const syntax::Parser* parser = nullptr;
  /// The tokens that are new, or spelt anew. The family's others carry over if the edition's
  /// grammar has a terminal of the same name.
  std::vector<syntax::TokenKind> kinds = {};
  std::function<std::vector<syntax::Habit>()> listHabits;
  std::vector<syntax::ForeignWord> foreignWords = {};
};

/// `family` with the edition's differences. Any other member can be changed in the result.
Language editionOf(Language family, Edition edition);

}  // namespace glassbox
