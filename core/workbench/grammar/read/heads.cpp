#include "workbench/grammar/read/heads.h"

#include <algorithm>

namespace glassbox::workbench::grammar {
namespace {

constexpr std::string_view kDigits = "0123456789";

void blankOut(std::string& text, Span span) { std::fill_n(&text[span.start], span.size(), ' '); }

/// Whether the `**` here is before a word, and not after one as in `a**b`.
bool opensBold(const Cursor& cursor) {
  const Cursor after{cursor.text, cursor.at + 2};
  const bool isApart = cursor.at == 0 || Cursor{cursor.text, cursor.at - 1}.seesOneOf(" \t\r\n>|.");
  return isApart && (after.seesNameCharacter() || after.sees("<") || after.sees("⟨"));
}

std::optional<Head> takeUnlabelledHead(Cursor& cursor) {
  Cursor ahead = cursor;
  std::optional<Lexeme> left = ahead.takeAngled(true);
  if (!left && !ahead.seesOneOf(kDigits)) left = ahead.takeBare();
  if (!left) return std::nullopt;
  ahead.skipBlanksAndLines();
  const std::optional<Lexeme> arrow = takeArrow(ahead);
  if (!arrow) return std::nullopt;
  cursor = ahead;
  return Head{.left = *left, .arrow = *arrow};
}

}  // namespace

std::string withoutDecoration(std::string_view text) {
  std::string plain(text);
  uint32_t boldStart = kNone;
  for (Cursor cursor{text}; !cursor.atEnd();) {
    const uint32_t start = cursor.at;
    if (cursor.atLineEnd()) boldStart = kNone;
    if (cursor.takeAny({"\f", "\v", "\u00A0", "\u00AD", "\u2002", "\u2003", "\u2009", "\u200B",
                        "\u202F", "\u3000", "\uFEFF"})) {
      blankOut(plain, cursor.since(start));
    } else if (cursor.sees("```")) {
      cursor.skipToLineEnd();
      blankOut(plain, cursor.since(start));
    } else if (cursor.sees("**") && boldStart != kNone && !cursor.followsBlank()) {
      blankOut(plain, {boldStart, boldStart + 2});
      blankOut(plain, {start, start + 2});
      boldStart = kNone;
      cursor.at += 2;
    } else {
      if (cursor.sees("**") && opensBold(cursor)) boldStart = start;
      cursor.takeCharacter();
    }
  }
  return plain;
}

std::optional<Lexeme> takeArrow(Cursor& cursor) {
  const uint32_t start = cursor.at;
  Cursor shaft = cursor;
  while (shaft.takeAny({"-", "=", "–", "—", "−"})) {
  }
  if (shaft.at > start && shaft.takeAny({">", "→"})) {
    cursor = shaft;
    // The last two are the arrows of Word's symbol fonts.
  } else if (!cursor.takeAny({"::=", ":=", ":", "=", "→", "⟶", "⇒", "⟹", "➔", "➝", "⇾", "↦", "≔",
                              "⩴", "\uF0AE", "\uF0E0"})) {
    return std::nullopt;
  }
  return cursor.lexeme(Lexeme::Kind::Mark, start);
}

bool takeLabel(Cursor& cursor) {
  const bool hasBullet = cursor.takeAny({"- ", "* ", "+ ", "•", "◦", "▪", "–", "·"});
  Cursor number = cursor;
  number.skipBlanks();
  number.takeAny({"(", "["});
  if (!number.takeRun(kDigits) || !(number.takeRun(".):]") || number.seesOneOf(" \t")))
    return hasBullet;
  cursor = number;
  return true;
}

std::optional<Head> takeHead(Cursor& cursor) {
  Cursor ahead = cursor;
  takeLabel(ahead);
  const Span label = ahead.since(cursor.at);
  ahead.skipBlanks();
  std::optional<Head> head = takeUnlabelledHead(ahead);
  if (!head) return std::nullopt;
  head->label = label;
  cursor = ahead;
  return head;
}

}  // namespace glassbox::workbench::grammar
