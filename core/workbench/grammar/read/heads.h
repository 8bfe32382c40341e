#pragma once

#include <optional>
#include <string>

#include "workbench/grammar/read/cursor.h"

namespace glassbox::workbench::grammar {

/// A copy of `text`, with the same offsets, in which odd spaces, `**` around bold text and Markdown
/// fences are plain spaces.
std::string withoutDecoration(std::string_view text);

/// What starts a rule in a handout: `12. <stmts> ===>`.
struct Head {
  /// The number or bullet; empty if there is none.
  Span label;
  Lexeme left;
  Lexeme arrow;

  /// Whether the arrow is `:`, `:=` or `=`, which are common as terminals too.
  bool hasWeakArrow() const { return arrow.text == ":" || arrow.text == ":=" || arrow.text == "="; }
};

std::optional<Lexeme> takeArrow(Cursor& cursor);
/// `12.`, `(12)`, `-`, or both.
bool takeLabel(Cursor& cursor);
std::optional<Head> takeHead(Cursor& cursor);

}  // namespace glassbox::workbench::grammar
