#pragma once

#include <algorithm>
#include <array>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic_kinds.h"

/// A habit is something that students bring from another language, and how to answer it:
///
///     {"^ <plain> ++", "$language has no `++`", "write it in full", "{0} $assign {0} + 1"}
///
/// The first text is a pattern, which must match on one line and take in the token at which the
/// parser is stuck. It is made of these words, between spaces:
///
///     <name> <number> <string> <type>   one token of that class
///     <routine>                a name that the program elsewhere follows with `(`
///     <unknown>                a name that the program does not use as a variable
///     <arithmetic> <compare>   one such operator; <order> is a comparison other than equality
///     <operand>                a name, literal or parenthesis, with any subscripts or arguments
///     <plain>                  an operand without a call, which is safe to write twice
///     <sum>                    operands joined by arithmetic
///     <any>                    a balanced run of tokens, with no `;` or brace
///     <body>                   the whole next line, if it alone is indented further
///     <lines>                  as few tokens as will do, on any number of lines
///     ^                        nothing, where a statement could start; `^x` for the nonterminal x
///     @                        nothing, just before the stuck token
///     \n                       the end of the line
///     ...                      nothing, but the error may be anywhere on the rest of the line
///
/// Any other word matches that text, as one token or as several with no space between.
///
/// A word such as `$assign` is a hole, which each language fills with its own spelling. That is how
/// languages and editions share one copy of a habit. `$language` is always the language's name.
namespace glassbox::syntax {

struct Habit {
  std::string pattern;
  std::string message;
  std::string advice;
  /// The text that replaces the match, with `{0}`, `{1}`… for its placeholders.
  std::optional<std::string> rewrite;
  DiagnosticCode code;
};

/// In the order of `kPlaceholderNames`.
enum class Placeholder : uint8_t {
  Name,
  Number,
  String,
  Type,
  Routine,
  Unknown,
  Arithmetic,
  Compare,
  Order,
  Operand,
  Plain,
  Sum,
  Any,
  Body,
  Lines,
};

inline constexpr auto kPlaceholderNames = std::to_array<std::string_view>(
    {"<name>", "<number>", "<string>", "<type>", "<routine>", "<unknown>", "<arithmetic>",
     "<compare>", "<order>", "<operand>", "<plain>", "<sum>", "<any>", "<body>", "<lines>"});

constexpr std::optional<Placeholder> placeholderNamed(std::string_view word) {
  for (size_t index = 0; index < kPlaceholderNames.size(); ++index) {
    if (kPlaceholderNames[index] == word) return static_cast<Placeholder>(index);
  }
  return std::nullopt;
}

/// Whether `{0}`, `{1}`… starts at that place in a rewrite.
constexpr bool refersToPlaceholder(std::string_view rewrite, size_t at) {
  return at + 2 < rewrite.size() && rewrite[at] == '{' && rewrite[at + 2] == '}' &&
         rewrite[at + 1] >= '0' && rewrite[at + 1] <= '9';
}

/// Whether all that looks like a placeholder is one, and the rewrite refers to none that is
/// lacking.
constexpr bool isWellFormed(std::string_view pattern, std::string_view rewrite = {}) {
  int placeholders = 0;
  for (size_t start = 0; start < pattern.size();) {
    const std::string_view word = pattern.substr(start, pattern.find(' ', start) - start);
    start += word.size() + 1;
    const bool hasLetters = word.find_first_of("aeiouy") != std::string_view::npos;
    if (!hasLetters || (word.front() != '<' && word.back() != '>')) continue;
    if (!placeholderNamed(word)) return false;
    ++placeholders;
  }
  for (size_t at = 0; at < rewrite.size(); ++at) {
    if (refersToPlaceholder(rewrite, at) && rewrite[at + 1] - '0' >= placeholders) return false;
  }
  return true;
}

/// Never defined. The compiler names it in its error for a habit that is not well formed.
void habitHasUnknownPlaceholder();

/// A habit as a `constexpr` table holds it, with its holes not yet filled.
struct HabitForm {
  constexpr HabitForm(std::string_view pattern, std::string_view message, std::string_view advice,
                      const char* rewrite = nullptr,
                      DiagnosticCode code = DiagnosticCode::ForeignSyntax)
      : pattern(pattern), message(message), advice(advice), rewrite(rewrite), code(code) {
    if (!isWellFormed(pattern, rewrite == nullptr ? "" : rewrite)) habitHasUnknownPlaceholder();
  }

  std::string_view pattern;
  std::string_view message;
  std::string_view advice;
  const char* rewrite;
  DiagnosticCode code;
};

/// What a language writes in one hole: `{"$assign", ":="}`.
struct Filling {
  std::string_view hole;
  std::string text;
};

/// The groups' habits in order, which is the order in which they are tried. Holes are filled in
/// order too, so a filling may hold holes that come after it. `$let`, `$tight`, `$open` and
/// `$close` stand for something that most languages lack, and are empty unless filled.
std::vector<Habit> habitsOf(std::initializer_list<std::span<const HabitForm>> groups,
                            const std::vector<Filling>& fillings);

void fill(Habit& habit, const Filling& filling);

}  // namespace glassbox::syntax
