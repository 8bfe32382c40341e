#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/diagnostics.h"
#include "base/source.h"
#include "detect/mismatch.h"
#include "languages/language.h"

namespace glassbox::api {

/// One program on its way through the front end. Each phase runs when it is first asked for.
class Compilation {
 public:
  Compilation(const Language& language, std::string_view text, bool strict);
  // The phases' results point at the source.
  Compilation(const Compilation&) = delete;
  Compilation& operator=(const Compilation&) = delete;
  ~Compilation() = default;

  const Language& language() const { return language_; }
  const Source& source() const { return source_; }

  const std::vector<syntax::Token>& tokens() const { return tokens_; }
  const syntax::Parsed& parsed();
  /// Null if the program is past a limit, so that there is no tree to check.
  const check::Checked* checked();
  /// Of all the phases; or just one, if the program is in another language.
  const Diagnostics& diagnostics();
  /// Null if there is any error.
  const ir::Program* program();

  /// Another language or edition that fits the text far better than the chosen one.
  const Language* likelierLanguage() { return mismatch().likelier; }

 private:
  const detect::Mismatch& mismatch();

  const Language& language_;
  bool isTooLarge_;
  Source source_;
  Diagnostics diagnostics_;
  std::vector<syntax::Token> tokens_;
  std::optional<syntax::Parsed> parsed_;
  std::optional<check::Checked> checked_;
  std::optional<detect::Mismatch> mismatch_;
};

}  // namespace glassbox::api
