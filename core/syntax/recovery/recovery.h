#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/diagnostics.h"
#include "base/source.h"
#include "syntax/damage.h"
#include "syntax/notation.h"

namespace glassbox::syntax {

/// What happened at one syntax error, for the parser panel.
struct SyntaxError {
  /// The index, among the repaired tokens, at which the repair starts.
  uint32_t token = 0;
  Span span;
  std::string found;
  std::vector<std::string> expected;
  std::string recovery;
  /// Which of the notation's habits explained it, if any.
  std::optional<uint32_t> habit = {};
};

struct Recovered {
  /// A program that the grammar accepts.
  std::vector<Token> tokens;
  Damage damage;
  std::vector<SyntaxError> errors;
};

/// The diagnostics of another text in the same language. Where several fixes would parse, recovery
/// uses this to find one that the checker accepts too.
using Recompile = std::function<std::vector<Diagnostic>(const Source&)>;

/// Reports the syntax errors in `tokens`, as `lex` gives them, and repairs each.
Recovered recover(const Notation& notation, const Source& source, const std::vector<Token>& tokens,
                  Diagnostics& diagnostics, const Recompile& recompile = {});

/// How many of the tokens the grammar accepts before the first error.
size_t acceptedPrefix(const Notation& notation, const std::vector<Token>& tokens);

}  // namespace glassbox::syntax
