#include "syntax/recovery/pattern.h"

#include <algorithm>
#include <initializer_list>

#include "base/text.h"

namespace glassbox::syntax {
namespace {

constexpr uint32_t kMostTokensInLines = 400;

/// Each function takes the token to start at, and gives the token after its match: the same one
/// if there is no match.
class Matcher {
 public:
  Matcher(const ErrorSite& site, const std::vector<std::string_view>& words, uint32_t first)
      : site_(site), words_(words), end_(site.lineEnd(first)), match_{{first}, {}} {}

  std::optional<Match> run() {
    return matchFrom(0, match_.whole.first) ? std::optional(match_) : std::nullopt;
  }

 private:
  bool matchFrom(size_t wordIndex, uint32_t at) {
    if (wordIndex == words_.size()) return finish(at);
    const std::string_view word = words_[wordIndex];
    if (word == "...") return matchFrom(wordIndex + 1, at);
    if (word.front() == '^') return matchFrom(wordIndex + 1, at) && startsPhrase(word, at);
    if (word == "@") return at == site_.stuck() && matchFrom(wordIndex + 1, at);
    if (word == "\n") return at > 0 && site_.endsLine(at - 1) && matchFrom(wordIndex + 1, at);

    const auto kind = word.back() == '>' ? placeholderNamed(word) : std::nullopt;
    if (kind == Placeholder::Any) return matchAny(wordIndex, at);
    if (kind == Placeholder::Lines) return matchLines(wordIndex, at);
    const uint32_t next = kind ? placeholder(*kind, at) : literal(word, at);
    if (next == at) return false;
    match_.hasUnknownWord |= kind == Placeholder::Unknown;
    if (kind) return capture(wordIndex, {at, next});
    if (!matchFrom(wordIndex + 1, next)) return false;
    match_.hasForeignWord |= hasClass(at, TokenClass::Name);
    return true;
  }

  bool startsPhrase(std::string_view word, uint32_t at) const {
    return word == "^" ? site_.statementCanStartAt(at) : site_.canStartAt(word.substr(1), at);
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

  bool matchLines(size_t wordIndex, uint32_t first) {
    const uint32_t last = std::min(site_.endOfFile(), first + kMostTokensInLines);
    for (uint32_t at = first + 1; at < last; ++at) {
      end_ = site_.lineEnd(at);
      if (capture(wordIndex, {first, at})) return true;
    }
    return false;
  }

  bool finish(uint32_t at) {
    match_.whole.end = at;
    // A line that stops short is noticed only at the next one's first token.
    const std::string_view word = words_.back();
    const bool isOpenEnded = word == "..." || word == "<any>" || word == "\n";
    return site_.stuck() < (word == "..." ? end_ : at) + (isOpenEnded ? 1 : 0);
  }

  bool isOwnName(uint32_t at) const { return site_.useOf(site_.text(at)).isOwnName; }

  bool isOneOf(uint32_t at, std::initializer_list<std::string_view> texts) const {
    return at < end_ && std::find(texts.begin(), texts.end(), site_.text(at)) != texts.end();
  }

  bool isArithmetic(uint32_t at) const { return isOneOf(at, {"+", "-", "*", "/", "%"}); }

  bool hasClass(uint32_t at, TokenClass tokenClass) const {
    return at < end_ && site_.kind(at).tokenClass == tokenClass;
  }

  uint32_t literal(std::string_view word, uint32_t first) const {
    // A student's own variable called `print` is no habit.
    if (first >= end_ || (hasClass(first, TokenClass::Name) && isOwnName(first))) return first;
    // Pascal is often written in capitals.
    if (isInCapitals(site_.text(first)) && inSmallLetters(site_.text(first)) == word)
      return first + 1;

    uint32_t at = first;
    for (; !word.empty(); word.remove_prefix(site_.text(at++).size())) {
      const bool adjoins = at == first || site_.adjoinsPrevious(at);
      if (at >= end_ || !adjoins || !word.starts_with(site_.text(at))) return first;
    }
    return at;
  }

  uint32_t placeholder(Placeholder kind, uint32_t at) const {
    const auto oneTokenIf = [&](bool matches) { return matches ? at + 1 : at; };
    const bool isName = hasClass(at, TokenClass::Name);
    switch (kind) {
      case Placeholder::Name: return oneTokenIf(isName);
      case Placeholder::Number: return oneTokenIf(hasClass(at, TokenClass::Number));
      case Placeholder::String: return oneTokenIf(hasClass(at, TokenClass::String));
      case Placeholder::Type: return oneTokenIf(hasClass(at, TokenClass::Type));
      case Placeholder::Routine: return oneTokenIf(isName && site_.useOf(site_.text(at)).isCalled);
      case Placeholder::Unknown:
        return oneTokenIf(isName && site_.useOf(site_.text(at)).isUnknown());
      case Placeholder::Arithmetic: return oneTokenIf(isArithmetic(at));
      case Placeholder::Compare: return isOneOf(at, {"=", "==", "!=", "<>"}) ? at + 1 : order(at);
      case Placeholder::Order: return order(at);
      case Placeholder::Operand: return operand(at);
      case Placeholder::Plain: return plainOperand(at);
      case Placeholder::Sum: return sum(at);
      case Placeholder::Body: return body(at);
      case Placeholder::Any:
      case Placeholder::Lines: break;  // these have many lengths, which `matchFrom` tries
    }
    return at;
  }

  uint32_t order(uint32_t at) const {
    // In Source 2016, `<=` is two tokens.
    if (isOneOf(at, {"<", ">"}))
      return isOneOf(at + 1, {"="}) && !site_.notation().codeOf("<=") ? at + 2 : at + 1;
    return isOneOf(at, {"<=", ">="}) ? at + 1 : at;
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
    if (isOneOf(at, {"::"}) && hasClass(at + 1, TokenClass::Name)) ++at;
    if (!hasClass(at, TokenClass::Name))
      return isOneOf(at, {"("}) && !opensCall(at) ? bracketed(at) : at;
    ++at;
    while (isOneOf(at, {"."}) && hasClass(at + 1, TokenClass::Name)) at += 2;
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
    // A `}` under the heading shows that only the `{` is missing.
    const bool isClosed = site_.text(end) == "}" && site_.indentation(end) == heading &&
                          site_.useOf("}").count > site_.useOf("{").count;
    return isAlone && !isClosed && site_.indentation(first) > heading ? end : first;
  }

  const ErrorSite& site_;
  const std::vector<std::string_view>& words_;
  uint32_t end_;
  Match match_;
};

}  // namespace

std::optional<Match> findPattern(const ErrorSite& site, std::string_view pattern) {
  const uint32_t stuck = site.stuck();
  const uint32_t earliest = site.lineStart(stuck > site.floor() ? stuck - 1 : stuck);
  const std::vector<std::string_view> words = split(pattern, ' ');
  for (uint32_t first = earliest; first <= stuck && first < site.endOfFile(); ++first) {
    if (std::optional<Match> match = Matcher(site, words, first).run()) return match;
  }
  return std::nullopt;
}

}  // namespace glassbox::syntax
