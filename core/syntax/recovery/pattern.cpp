#include "syntax/recovery/pattern.h"

#include <algorithm>
#include <cctype>
#include <initializer_list>

#include "base/text.h"

namespace glassbox::syntax {
namespace {

/// Each function takes the token to start at, and gives the token after its match: the same one
/// if there is no match.
class Matcher {
 public:
  Matcher(const ErrorSite& site, std::string_view pattern, uint32_t first)
      : site_(site), words_(split(pattern, ' ')), end_(site.lineEnd(first)), match_{{first}, {}} {}

  std::optional<Match> run() {
    return matchFrom(0, match_.whole.first) ? std::optional(match_) : std::nullopt;
  }

 private:
  bool matchFrom(size_t wordIndex, uint32_t at) {
    if (wordIndex == words_.size()) return finish(at);
    const std::string_view word = words_[wordIndex];
    if (word == "^" || word == "...") return matchFrom(wordIndex + 1, at);
    if (word == "<any>") return matchAny(wordIndex, at);

    const bool isPlaceholder = word.size() > 2 && word.front() == '<' && word.back() == '>';
    const uint32_t next = isPlaceholder ? placeholder(word, at) : literal(word, at);
    if (next == at) return false;
    return isPlaceholder ? capture(wordIndex, {at, next}) : matchFrom(wordIndex + 1, next);
  }

  bool capture(size_t wordIndex, TokenRange range) {
    match_.captures.push_back(range);
    if (matchFrom(wordIndex + 1, range.end)) return true;
    match_.captures.pop_back();
    return false;
  }

  /// As little as will do or, at the end of a pattern, as much as there is.
  bool matchAny(size_t wordIndex, uint32_t first) {
    const bool isLast = wordIndex + 1 == words_.size();
    uint32_t at = first;
    while (at < end_ && !isOneOf(at, {";", "{", "}", ")", "]"})) {
      at = std::max(bracketed(at), at + 1);
      if (!isLast && capture(wordIndex, {first, at})) return true;
    }
    return isLast && at > first && capture(wordIndex, {first, at});
  }

  bool finish(uint32_t at) {
    match_.whole.end = at;
    // A line that stops short is noticed only at the next one's first token.
    const bool isOpenEnded = words_.back() == "..." || words_.back() == "<any>";
    const uint32_t last = words_.back() == "..." ? end_ : at;
    if (site_.stuck() >= last + (isOpenEnded ? 1 : 0)) return false;
    return words_.front() != "^" || site_.statementCanStartAt(match_.whole.first);
  }

  bool isOneOf(uint32_t at, std::initializer_list<std::string_view> texts) const {
    return at < end_ && std::find(texts.begin(), texts.end(), site_.text(at)) != texts.end();
  }

  bool isArithmetic(uint32_t at) const { return isOneOf(at, {"+", "-", "*", "/", "%"}); }

  bool hasClass(uint32_t at, TokenClass tokenClass) const {
    return at < end_ && site_.kind(at).tokenClass == tokenClass;
  }

  uint32_t literal(std::string_view word, uint32_t first) const {
    uint32_t at = first;
    for (; !word.empty(); word.remove_prefix(site_.text(at++).size())) {
      const bool adjoins = at == first || adjoinsPrevious(at);
      if (at == end_ || !adjoins || !word.starts_with(site_.text(at))) return first;
    }
    return at;
  }

  uint32_t placeholder(std::string_view word, uint32_t at) const {
    if (word == "<operand>") return operand(at);
    if (word == "<plain>") return plainOperand(at);
    if (word == "<word>") return brokenWord(at);
    if (word == "<sum>") return sum(at);
    if (word == "<body>") return body(at);
    const bool matches =
        (word == "<name>" && hasClass(at, TokenClass::Name)) ||
        (word == "<number>" && hasClass(at, TokenClass::Number)) ||
        (word == "<string>" && hasClass(at, TokenClass::String)) ||
        (word == "<type>" && hasClass(at, TokenClass::Type)) ||
        (word == "<arithmetic>" && isArithmetic(at)) ||
        (word == "<order>" && isOneOf(at, {"<", "<=", ">", ">="})) ||
        (word == "<compare>" && isOneOf(at, {"<", "<=", ">", ">=", "=", "==", "!=", "<>"}));
    return matches ? at + 1 : at;
  }

  uint32_t brokenWord(uint32_t first) const {
    uint32_t at = first;
    for (; at < end_ && (at == first || adjoinsPrevious(at)); ++at) {
      const char start = site_.text(at).front();
      if (std::isalnum(static_cast<unsigned char>(start)) == 0 && start != '_') break;
    }
    return at > first + 1 ? at : first;
  }

  bool adjoinsPrevious(uint32_t at) const {
    return site_.gapBefore(at) == site_.token(at).span.atStart();
  }

  uint32_t bracketed(uint32_t first) const {
    if (!isOneOf(first, {"(", "["})) return first;
    int depth = 0;
    for (uint32_t at = first; at < end_; ++at) {
      if (isOneOf(at, {"(", "["})) ++depth;
      if (isOneOf(at, {")", "]"}) && --depth == 0) return at + 1;
    }
    return first;
  }

  bool opensCall(uint32_t at) const {
    return at > 0 && isOneOf(at, {"("}) && hasClass(at - 1, TokenClass::Name);
  }

  uint32_t operand(uint32_t at) const {
    if (hasClass(at, TokenClass::Number) || hasClass(at, TokenClass::Constant) ||
        hasClass(at, TokenClass::String)) {
      return at + 1;
    }
    if (!hasClass(at, TokenClass::Name))
      return isOneOf(at, {"("}) && !opensCall(at) ? bracketed(at) : at;
    ++at;
    if (isOneOf(at, {"."}) && hasClass(at + 1, TokenClass::Name)) return at + 2;
    while (bracketed(at) != at) at = bracketed(at);
    return at;
  }

  uint32_t plainOperand(uint32_t first) const {
    const uint32_t end = operand(first);
    for (uint32_t at = first; at < end; ++at) {
      if (opensCall(at)) return first;
    }
    return end;
  }

  uint32_t sum(uint32_t first) const {
    uint32_t at = operand(first);
    while (at != first && isArithmetic(at) && operand(at + 1) != at + 1) {
      at = operand(at + 1);
    }
    return at;
  }

  uint32_t body(uint32_t first) const {
    if (first != end_ || first == site_.endOfFile() || !site_.startsLine(first)) return first;
    const uint32_t end = site_.lineEnd(first);
    const size_t heading = site_.indentation(first - 1);
    const bool isAlone =
        end == site_.endOfFile() || (site_.startsLine(end) && site_.indentation(end) <= heading);
    return isAlone && site_.indentation(first) > heading ? end : first;
  }

  const ErrorSite& site_;
  std::vector<std::string_view> words_;
  uint32_t end_;
  Match match_;
};

}  // namespace

std::optional<Match> findPattern(const ErrorSite& site, std::string_view pattern) {
  const uint32_t stuck = site.stuck();
  const uint32_t earliest = site.lineStart(stuck > site.floor() ? stuck - 1 : stuck);
  for (uint32_t first = earliest; first <= stuck && first < site.endOfFile(); ++first) {
    if (std::optional<Match> match = Matcher(site, pattern, first).run()) return match;
  }
  return std::nullopt;
}

}  // namespace glassbox::syntax
