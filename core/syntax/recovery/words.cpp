#include "syntax/recovery/words.h"

#include <algorithm>
#include <cctype>

#include "base/text.h"

namespace glassbox::syntax {
namespace {

bool isDigit(char32_t point) { return point >= '0' && point <= '9'; }

/// Beyond ASCII, the Latin, Greek and Cyrillic letters.
bool isLetter(char32_t point) {
  if (point < 0x80) return std::isalpha(static_cast<int>(point)) != 0 || point == '_';
  return (point >= 0xC0 && point <= 0x24F && point != U'×' && point != U'÷') ||
         (point >= 0x386 && point <= 0x4FF);
}

bool declaresNext(const TokenKind& kind) {
  const std::string_view word = kind.spelling;
  if (word.empty()) return kind.tokenClass == TokenClass::Type;
  return word == "var" || word == "func" || word == "fn" || word == "function" ||
         word == "procedure";
}

bool isOnly(char mark, std::string_view text) { return text.size() == 1 && text[0] == mark; }

/// Another language's sign counts too, though the lexer may have cut it into pieces.
bool startsAssignment(const Source& source, Span token) {
  const std::string_view rest = source.text().substr(token.start);
  if (rest.starts_with(':')) return rest.starts_with(":=");
  return rest.starts_with('<') ? rest.starts_with("<---") : isOnly('=', source.text(token));
}

bool continuesWord(std::string_view text) {
  while (!text.empty()) {
    const Character character = decodeUtf8(text);
    if (!isLetter(character.codePoint) && !isDigit(character.codePoint)) return false;
    text.remove_prefix(character.length);
  }
  return true;
}

}  // namespace

WordUses::WordUses(const Notation& notation, const Source& source,
                   const std::vector<Token>& tokens) {
  WordUse* before = nullptr;
  uint32_t lineBefore = 0;
  for (size_t index = 0; index + 1 < tokens.size(); ++index) {
    const Span span = tokens[index].span;
    const std::string_view text = source.text(span);
    WordUse& use = uses_[text];
    const uint32_t line = source.lineAt(span.start);
    ++use.count;
    if (line != lineBefore || isOnly(';', source.text(tokens[index - 1].span))) ++use.leading;
    if (line == lineBefore) {
      before->isCalled |= text.starts_with('(');
      before->isOwnName |= startsAssignment(source, span);
      use.isOwnName |= declaresNext(notation.kind(tokens[index - 1].code)) && isWord(text);
    }
    before = &use;
    lineBefore = line;
  }
}

WordUse WordUses::of(std::string_view text) const {
  const auto found = uses_.find(text);
  return found == uses_.end() ? WordUse{} : found->second;
}

bool isWord(std::string_view text) {
  if (text.starts_with('#')) text.remove_prefix(1);
  return !text.empty() && isLetter(decodeUtf8(text).codePoint) && continuesWord(text);
}

bool isInCapitals(std::string_view text) {
  return text.size() > 1 && std::all_of(text.begin(), text.end(),
                                        [](char each) { return each >= 'A' && each <= 'Z'; });
}

std::string inSmallLetters(std::string_view text) {
  std::string small(text);
  for (char& each : small) each = static_cast<char>(std::tolower(static_cast<unsigned char>(each)));
  return small;
}

std::vector<Token> withBrokenWordsJoined(const Notation& notation, const Source& source,
                                         const std::vector<Token>& tokens) {
  std::vector<Token> joined;
  joined.reserve(tokens.size());
  for (size_t first = 0, end = 0; first < tokens.size(); first = end) {
    const std::string_view start = source.text(tokens[first].span);
    bool hasStray = tokens[first].code == kInvalid;
    bool hasKeyword = notation.kind(tokens[first].code).isReservedWord();
    for (end = first + 1; end + 1 < tokens.size(); ++end) {
      const Token& next = tokens[end];
      if (next.span.start != tokens[end - 1].span.end || !continuesWord(source.text(next.span)))
        break;
      if (end == first + 1 && start != "#" && !isWord(start)) break;
      hasStray |= next.code == kInvalid;
      hasKeyword |= notation.kind(next.code).isReservedWord();
    }
    // A keyword may touch its neighbour, as in BITS's `call_f`.
    if (end > first + 1 && (hasStray || !hasKeyword)) {
      joined.push_back({.code = kInvalid, .span = cover(tokens[first].span, tokens[end - 1].span)});
    } else {
      for (size_t index = first; index < end; ++index) joined.push_back(tokens[index]);
    }
  }
  return joined;
}

}  // namespace glassbox::syntax
