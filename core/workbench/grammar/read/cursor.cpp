#include "workbench/grammar/read/cursor.h"

#include <algorithm>
#include <cctype>

#include "base/text.h"
#include "workbench/patterns/reader.h"

namespace glassbox::workbench::grammar {
namespace {

/// Looking further than this for a closing mark would make a long line take quadratic time.
constexpr uint32_t kLongestEnclosed = 200;

bool isLetter(char32_t c) {
  if (c < 0x80) return std::isalnum(static_cast<int>(c)) != 0 || c == '_';
  const bool isSubscript = c >= 0x2070 && c <= 0x209F;
  const bool isSign = c < 0xC0 || c == U'×' || c == U'÷' || (c >= 0x2000 && c <= 0x303F) ||
                      (c >= 0xE000 && c <= 0xF8FF);
  return isSubscript || !isSign;
}

/// Whether a `'` after a name opens a terminal, as in `item','item`, and so is no prime.
bool opensQuotedMark(Cursor cursor) {
  return cursor.take("'") && cursor.takeRun("!#$%&()*+,-./:;<=>?@[]^{}~") && cursor.sees("'");
}

bool takeQuoteMark(Cursor& cursor, char quote) {
  if (quote == '"') return cursor.takeAny({"\"", "“", "”", "„"});
  return quote == '`' ? cursor.takeAny({"`", "'"}) : cursor.takeAny({"'", "‘", "’"});
}

/// Whether the backslash here escapes something. In `'\'` it does not.
bool seesEscape(Cursor cursor, char quote) {
  if (!cursor.take("\\")) return false;
  if (cursor.sees("\\")) return true;
  if (!cursor.seesOneOf("'\"")) return false;
  if (cursor.peek() != quote) return true;
  return cursor.peek(1) != '\0' && std::isspace(static_cast<unsigned char>(cursor.peek(1))) == 0;
}

}  // namespace

bool Cursor::seesOneOf(std::string_view characters) const {
  return !atEnd() && characters.find(peek()) != std::string_view::npos;
}

bool Cursor::seesNameCharacter() const {
  return !atEnd() && isLetter(decodeUtf8(text.substr(at)).codePoint);
}

std::string_view Cursor::restOfLine() const {
  Cursor end = *this;
  while (!end.atLineEnd()) ++end.at;
  return text.substr(at, end.at - at);
}

Lexeme Cursor::lexeme(Lexeme::Kind kind, uint32_t start) const {
  return {.kind = kind, .text = std::string(text.substr(start, at - start)), .span = since(start)};
}

bool Cursor::take(std::string_view wanted) {
  if (!sees(wanted)) return false;
  at += wanted.size();
  return true;
}

bool Cursor::takeAny(Spellings spellings) {
  return std::any_of(spellings.begin(), spellings.end(), [&](auto each) { return take(each); });
}

bool Cursor::takeRun(std::string_view characters) {
  const uint32_t start = at;
  while (seesOneOf(characters)) ++at;
  return at > start;
}

void Cursor::takeCharacter() {
  if (!atEnd()) at += std::max(decodeUtf8(text.substr(at)).length, 1U);
}

bool Cursor::takeBetween(std::string_view open, std::string_view close) {
  if (!sees(open)) return false;
  const size_t end = text.find(close, at + open.size());
  if (end == std::string_view::npos) return false;
  at = static_cast<uint32_t>(end + close.size());
  return true;
}

std::optional<Lexeme> Cursor::takeBare() {
  if (!seesNameCharacter()) return std::nullopt;
  const uint32_t start = at;
  while (seesNameCharacter() || (sees("-") && Cursor{text, at + 1}.seesNameCharacter()))
    takeCharacter();
  Lexeme name = lexeme(Lexeme::Kind::Bare, start);
  while (!opensQuotedMark(*this) && takeAny({"'", "’", "′"})) name.text += "'";
  name.span.end = at;
  return name;
}

std::optional<Lexeme> Cursor::takeAngled(bool isPadded) {
  Cursor inside = *this;
  if (!inside.takeAny({"<", "⟨", "〈"})) return std::nullopt;
  if (isPadded) inside.skipBlanks();
  if (!inside.seesNameCharacter()) return std::nullopt;
  std::string name;
  for (bool afterBlank = false; inside.at - at < kLongestEnclosed;) {
    const uint32_t start = inside.at;
    if (inside.takeAny({">", "⟩", "〉"})) {
      if (afterBlank && !isPadded) break;
      const Span span = inside.since(at);
      *this = inside;
      return Lexeme{.kind = Lexeme::Kind::Angled, .text = name, .span = span};
    }
    if (afterBlank) name += " ";
    if (inside.takeAny({"’", "′"})) {
      name += "'";
    } else if (inside.seesNameCharacter() || inside.seesOneOf("-'./")) {
      inside.takeCharacter();
      name += text.substr(start, inside.at - start);
    } else {
      break;
    }
    afterBlank = inside.takeRun(" \t");
  }
  return std::nullopt;
}

std::optional<Lexeme> Cursor::takeQuoted() {
  for (const char quote : {'"', '\'', '`'}) {
    Cursor inside = *this;
    if (!takeQuoteMark(inside, quote)) continue;
    Lexeme terminal{.kind = Lexeme::Kind::Quoted, .quote = quote == '"' ? '"' : '\''};
    // In `'''` the second mark is the terminal.
    if (inside.sees(std::string(2, quote))) terminal.text += text[inside.at++];
    while (!takeQuoteMark(inside, quote)) {
      if (inside.atLineEnd() || inside.at - at > kLongestEnclosed) return std::nullopt;
      if (seesEscape(inside, quote)) ++inside.at;
      const uint32_t start = inside.at;
      inside.takeCharacter();
      terminal.text += text.substr(start, inside.at - start);
    }
    terminal.span = inside.since(at);
    *this = inside;
    return terminal;
  }
  return std::nullopt;
}

std::optional<Span> Cursor::takePattern() {
  if (!sees("/") || sees("//") || sees("/*")) return std::nullopt;
  const auto length = static_cast<uint32_t>(patterns::slashedLength(text.substr(at)));
  if (length == 0) return std::nullopt;
  at += length;
  return Span{at - length + 1, at - 1};
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return lower;
}

std::optional<Associativity> associativityNamed(std::string_view directive) {
  if (directive == "left") return Associativity::Left;
  if (directive == "right") return Associativity::Right;
  if (directive == "nonassoc") return Associativity::Nonassoc;
  if (directive == "precedence") return Associativity::None;
  return std::nullopt;
}

}  // namespace glassbox::workbench::grammar
