#pragma once

#include <initializer_list>
#include <optional>
#include <string_view>

#include "workbench/grammar/read/written.h"

namespace glassbox::workbench::grammar {

using Spellings = std::initializer_list<std::string_view>;

/// A place in a grammar's text, and the small things that every notation reads alike. A `take…`
/// moves past what it finds, and stays put otherwise. Copy the cursor to look ahead.
struct Cursor {
  std::string_view text;
  uint32_t at = 0;

  bool atEnd() const { return at >= text.size(); }
  bool atLineEnd() const { return atEnd() || peek() == '\n' || peek() == '\r'; }
  /// 0 past the end.
  char peek(uint32_t ahead = 0) const { return at + ahead < text.size() ? text[at + ahead] : '\0'; }
  bool sees(std::string_view wanted) const { return text.substr(at).starts_with(wanted); }
  bool seesOneOf(std::string_view characters) const;
  /// A letter of any script, a digit or `_`.
  bool seesNameCharacter() const;
  bool followsBlank() const { return at > 0 && (text[at - 1] == ' ' || text[at - 1] == '\t'); }
  std::string_view restOfLine() const;
  Span since(uint32_t start) const { return {start, at}; }
  /// The text from `start` to here.
  Lexeme lexeme(Lexeme::Kind kind, uint32_t start) const;

  bool take(std::string_view wanted);
  bool takeAny(Spellings spellings);
  bool takeRun(std::string_view characters);
  void takeCharacter();
  void skipBlanks() { takeRun(" \t"); }
  void skipBlanksAndLines() { takeRun(" \t\r\n"); }
  void skipToLineEnd() { at += restOfLine().size(); }
  /// Takes `open`, and all up to and with `close`, if both are there.
  bool takeBetween(std::string_view open, std::string_view close);

  /// `expr`, `call-expression`, `E'`.
  std::optional<Lexeme> takeBare();
  /// `<expr>`. Only `isPadded` allows `< expr >`.
  std::optional<Lexeme> takeAngled(bool isPadded);
  /// `'+'`, `"if"` or `“if”`, within one line.
  std::optional<Lexeme> takeQuoted();
  /// `/[0-9]+/`. The span is without the slashes.
  std::optional<Span> takePattern();
};

std::string lowerCase(std::string_view text);
/// For `left`, `right`, `nonassoc` and `precedence`.
std::optional<Associativity> associativityNamed(std::string_view directive);

}  // namespace glassbox::workbench::grammar
