// Reads a regular expression by recursive descent, with one function for each level of precedence.
// `ab|c*` becomes Choice(Sequence(a, b), Repeat(c)). Whatever JavaScript also accepts means what it
// means there, with one exception: `ε` is the empty word.

#include "workbench/patterns/reader.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <utility>

#include "base/text.h"
#include "workbench/patterns/limits.h"
#include "workbench/problems.h"

namespace glassbox::workbench::patterns {
namespace {

using Kind = Pattern::Kind;
using Colour = syntax::TokenClass;

/// One part stands for itself, and none for the empty word.
Pattern combined(Kind kind, Span span, std::vector<Pattern> parts) {
  if (parts.empty()) return {.span = span};
  if (parts.size() == 1 && kind != Kind::Repeat) return std::move(parts[0]);
  Pattern whole{.kind = kind, .span = span, .parts = std::move(parts)};
  for (const Pattern& part : whole.parts) {
    whole.depth = std::max(whole.depth, part.depth + 1);
    whole.size += part.size;
  }
  return whole;
}

/// What `\d`, `\w` and `\s` match, and their capitals do not.
std::optional<CharSet> classNamed(char32_t letter) {
  switch (letter) {
    case 'd': return CharSet::ofPairs(U"09");
    case 'w': return CharSet::ofPairs(U"09AZ__az");
    case 's': return spaces();
    case 'D':
    case 'W':
    case 'S': return ~*classNamed(letter - 'A' + 'a');
    default: return std::nullopt;
  }
}

class Reader {
 public:
  Reader(const Source& source, Span span, Problems& problems, Surroundings* surroundings)
      : source_(source),
        whole_(span),
        at_(span.start),
        problems_(problems),
        surroundings_(surroundings) {}

  std::optional<Pattern> read() {
    if (whole_.size() > kMostBytes) {
      fail("pattern-too-large", whole_.atStart(),
           concat("this pattern is longer than ", kMostBytes, " bytes"));
    }
    Pattern pattern = choice();
    if (!atEnd()) literalOffered("unmatched-parenthesis", {at_, at_ + 1}, "closes nothing");
    if (failed_) return std::nullopt;
    return pattern;
  }

 private:
  struct Bounds {
    uint32_t least = 0;
    uint32_t most = 0;
  };

  // choice = sequence { "|" sequence }
  Pattern choice() {
    const uint32_t start = at_;
    std::vector<Pattern> parts;
    do {
      parts.push_back(sequence());
    } while (take("|", Colour::Operator));
    return combined(Kind::Choice, since(start), std::move(parts));
  }

  // sequence = { repeat }
  Pattern sequence() {
    const uint32_t start = at_;
    std::vector<Pattern> parts;
    while (!atEnd() && !sees("|") && !sees(")")) {
      if (!skipAnchor()) parts.push_back(repeat());
    }
    return combined(Kind::Sequence, since(start), std::move(parts));
  }

  // repeat = atom { "*" | "+" | "?" | count }
  Pattern repeat() {
    const uint32_t start = at_;
    Pattern pattern = atom();
    while (const std::optional<Bounds> bounds = quantifier()) {
      if (take("?", Colour::Operator)) {
        problems_
            .warning("lazy-repeat", since(at_ - 1),
                     "a `?` after a repeat makes it lazy, which changes nothing for an automaton")
            .note("to make the repeat optional, put it in parentheses first");
      }
      std::vector<Pattern> body;
      body.push_back(std::move(pattern));
      pattern = combined(Kind::Repeat, since(start), std::move(body));
      pattern.least = bounds->least;
      pattern.most = bounds->most;
      if (pattern.depth > kMostNesting) tooDeep(since(start));
    }
    return pattern;
  }

  std::optional<Bounds> quantifier() {
    if (take("*", Colour::Operator)) return Bounds{0, kUnbounded};
    if (take("+", Colour::Operator)) return Bounds{1, kUnbounded};
    if (take("?", Colour::Operator)) return Bounds{0, 1};
    return count();
  }

  // count = "{" number [ "," [ number ] ] "}". Any other brace is an ordinary character.
  std::optional<Bounds> count() {
    const uint32_t start = at_;
    const std::optional<uint32_t> least = take("{") ? number(10, rest().size()) : std::nullopt;
    const uint32_t most =
        least && take(",") ? number(10, rest().size()).value_or(kUnbounded) : least.value_or(0);
    if (!least || !take("}")) {
      at_ = start;
      return std::nullopt;
    }
    colour(start, Colour::Number);
    if (most < *least) {
      fail("backwards-range", since(start), concat(shown(start), " has its larger number first"));
    }
    return Bounds{*least, most};
  }

  // atom = group | class | "." | "ε" | "{" name "}" | escape | character
  Pattern atom() {
    const uint32_t start = at_;
    if (sees("(")) return group();
    if (take("ε", Colour::Constant)) return {.span = since(start)};
    if (quantifier()) {
      literalOffered("nothing-to-repeat", since(start), "has nothing before it to repeat");
      return {};
    }
    if (std::optional<Pattern> defined = reference()) return std::move(*defined);

    CharSet characters;
    if (sees("[")) {
      characters = bracketed();
    } else if (take(".", Colour::Constant)) {
      characters = ~lineEnds();
    } else if (sees("\\")) {
      characters = escape();
      colour(start, Colour::Constant);
    } else {
      warnOfSpacing();
      characters = CharSet(character());
    }
    return {.kind = Kind::Characters, .span = since(start), .characters = std::move(characters)};
  }

  // group = "(" [ "?:" ] choice ")"
  Pattern group() {
    const uint32_t start = at_;
    if (!take("(?:", Colour::Punctuation)) take("(", Colour::Punctuation);
    const Span opening = since(start);
    if (sees("?=") || sees("?!") || sees("?<")) {
      fail("unsupported-pattern", {start, at_ + 2},
           "looking ahead or behind, and naming a group, are not part of these patterns");
    }
    if (++nesting_ > kMostNesting) tooDeep(opening);
    Pattern inside = choice();
    --nesting_;
    if (!take(")", Colour::Punctuation)) {
      fail("unmatched-parenthesis", opening, "this `(` is never closed")
          .note("end the group with `)`, or write `\\(` for the character itself");
    }
    if (inside.depth > kMostNesting) tooDeep(opening);
    inside.span = since(start);
    return inside;
  }

  // class = "[" [ "^" ] { member [ "-" member ] } "]"
  CharSet bracketed() {
    const uint32_t start = at_++;
    const bool isNegated = take("^");
    std::vector<Range> ranges;
    while (!atEnd() && !sees("]")) {
      const CharSet members = rangeOrMember();
      ranges.insert(ranges.end(), members.ranges().begin(), members.ranges().end());
    }
    if (!take("]")) {
      fail("unclosed-class", {start, start + 1}, "this `[` is never closed")
          .note("end the class with `]`, or write `\\[` for the character itself");
    }
    if (source_.text(since(start)).starts_with("[[:") && sees("]")) {
      fail("unsupported-pattern", {start, at_ + 1}, "POSIX classes are not part of these patterns")
          .note("list the characters, as in `[a-zA-Z]`");
    }
    colour(start, Colour::String);
    const CharSet listed(std::move(ranges));
    return isNegated ? ~listed : listed;
  }

  CharSet rangeOrMember() {
    const uint32_t start = at_;
    CharSet low = member();
    if (sees("-]") || rest() == "-" || !take("-")) return low;
    const CharSet high = member();
    if (low.size() != 1 || high.size() != 1) return low | CharSet('-') | high;
    if (low.first() <= high.first()) return CharSet(std::vector{Range{low.first(), high.first()}});
    fail("backwards-range", since(start), concat("the range ", shown(start), " runs backwards"))
        .note("put the lower end first, or write `\\-` for a hyphen");
    return {};
  }

  CharSet member() {
    if (take("\\b")) return CharSet('\b');
    return sees("\\") ? escape() : CharSet(character());
  }

  CharSet escape() {
    const uint32_t start = at_++;
    if (atEnd()) {
      literalOffered("bad-escape", since(start), "has nothing after it to escape");
      return {};
    }
    const char32_t letter = character();
    if (std::optional<CharSet> named = classNamed(letter)) return std::move(*named);
    switch (letter) {
      case 'n': return CharSet('\n');
      case 'r': return CharSet('\r');
      case 't': return CharSet('\t');
      case 'f': return CharSet('\f');
      case 'v': return CharSet('\v');
      case '0': return CharSet(U'\0');
      case 'x': return codePoint(start, 2);
      case 'u': return codePoint(start, 4);
      default: break;
    }
    if (letter >= '1' && letter <= '9') {
      fail("unsupported-pattern", since(start),
           concat(shown(start), " refers back to a group, which no finite automaton can do"));
    } else if (letter < 0x80 && std::isalpha(static_cast<int>(letter)) != 0) {
      fail("bad-escape", since(start), concat("there is no escape ", shown(start)))
          .note(
              "there are `\\d`, `\\w`, `\\s`, their capitals, `\\n`, `\\r`, `\\t`, `\\f`, `\\v`, "
              "`\\0`, `\\x41` and `\\u{41}`");
    }
    return CharSet(letter);
  }

  /// The rest of `\x41`, `\u0041` or `\u{41}`.
  CharSet codePoint(uint32_t start, uint32_t digits) {
    const bool isBraced = digits == 4 && take("{");
    const uint32_t first = at_;
    const uint32_t code = number(16, isBraced ? 6 : digits).value_or(kUnbounded);
    const bool isWhole = isBraced ? take("}") : at_ - first == digits;
    if (isWhole && code <= kLastCharacter) return CharSet(code);
    fail("bad-escape", since(start), concat(shown(start), " is not a character's code"))
        .note("write it in hexadecimal, as `\\x41`, `\\u0041` or `\\u{1F600}`");
    return {};
  }

  /// `{name}`, in a list of patterns.
  std::optional<Pattern> reference() {
    if (surroundings_ == nullptr || !sees("{")) return std::nullopt;
    const std::string_view name = rest().substr(1, nameLength(rest().substr(1)));
    if (name.empty() || !rest().substr(name.size() + 1).starts_with("}")) return std::nullopt;
    const uint32_t start = std::exchange(at_, at_ + name.size() + 2);
    colour(start, Colour::Type);
    for (const auto& [defined, pattern] : surroundings_->definitions) {
      if (defined != name) continue;
      surroundings_->copiedNodes += pattern.size;
      if (surroundings_->copiedNodes > kMostBytes) {
        fail("pattern-too-large", since(start),
             concat("written out, the definitions come to more than ", kMostBytes, " symbols"));
        return Pattern{};
      }
      if (pattern.depth >= kMostNesting) tooDeep(since(start));
      Pattern copy = pattern;
      copy.span = since(start);
      return copy;
    }
    fail("undefined-name", since(start), concat("no line above defines ", quoted(name)))
        .note(concat("write `%define ", name, " = …` first, or `\\{` for a brace"));
    return Pattern{};
  }

  /// A pattern always matches from end to end, so `^` and `$` there say nothing new.
  bool skipAnchor() {
    const uint32_t start = at_;
    if (!take("^", Colour::Operator) && !take("$", Colour::Operator)) return false;
    const bool isAtItsEnd = source_.text()[start] == '^' ? start == whole_.start : atEnd();
    if (!isAtItsEnd || whole_.size() == 1) {
      literalOffered("unsupported-pattern", since(start), "is an anchor, which has no place here");
    } else {
      problems_
          .warning("needless-anchor", since(start),
                   concat(shown(start), " changes nothing: a pattern matches from end to end"))
          .offerToWrite(since(start), "");
    }
    return true;
  }

  /// Textbooks set patterns with spaces, as in `(a | b)* c`, and students copy them.
  void warnOfSpacing() {
    if (warnedOfSpacing_ || !sees(" ") || at_ == whole_.start) return;
    const char before = source_.text()[at_ - 1];
    const bool followsOperator = std::string_view("|)*+?}]").find(before) != std::string::npos;
    if (!followsOperator && !sees(" |") && !sees(" (")) return;
    warnedOfSpacing_ = true;
    problems_.warning("space-in-pattern", {at_, at_ + 1}, "a space in a pattern matches a space")
        .note("if that is meant, write `[ ]`")
        .offer("Remove the pattern's spaces", bareSpacesRemoved());
  }

  std::vector<Edit> bareSpacesRemoved() const {
    std::vector<Edit> edits;
    bool inClass = false;
    for (uint32_t at = whole_.start; at < whole_.end; ++at) {
      const char byte = source_.text()[at];
      if (byte == '\\') ++at;
      if (byte == '[' || byte == ']') inClass = byte == '[';
      if (byte == ' ' && !inClass) edits.push_back({{at, at + 1}, ""});
    }
    return edits;
  }

  /// Up to `longest` digits. A number that overflows is taken for the largest bound.
  std::optional<uint32_t> number(int base, size_t longest) {
    const std::string_view text = rest().substr(0, longest);
    uint32_t value = kUnbounded;
    const char* end = std::from_chars(text.data(), text.data() + text.size(), value, base).ptr;
    if (end == text.data()) return std::nullopt;
    at_ += end - text.data();
    return std::min(value, kUnbounded - 1);
  }

  char32_t character() {
    if (atEnd()) return 0;
    const Character next = decodeUtf8(rest());
    at_ += std::max(next.length, 1U);
    return next.codePoint;
  }

  /// After an error nothing is left to read, so every loop ends.
  std::string_view rest() const { return source_.text({at_, failed_ ? at_ : whole_.end}); }
  bool atEnd() const { return rest().empty(); }
  bool sees(std::string_view text) const { return rest().starts_with(text); }
  Span since(uint32_t start) const { return {start, at_}; }
  std::string shown(uint32_t start) const { return quoted(source_.text(since(start))); }

  bool take(std::string_view text, std::optional<Colour> itsColour = std::nullopt) {
    if (!sees(text)) return false;
    const uint32_t start = std::exchange(at_, at_ + text.size());
    if (itsColour) colour(start, *itsColour);
    return true;
  }

  void colour(uint32_t start, Colour itsColour) {
    if (surroundings_ != nullptr) surroundings_->colours.push_back({since(start), itsColour});
  }

  Diagnostic& fail(std::string_view code, Span span, std::string message) {
    if (std::exchange(failed_, true)) return unreported_;
    return problems_.error(code, span, std::move(message));
  }

  /// For an operator that may have been meant as an ordinary character.
  void literalOffered(std::string_view code, Span span, std::string_view complaint) {
    const std::string_view text = source_.text(span);
    fail(code, span, concat("this ", quoted(text), " ", complaint))
        .note(concat("write ", quoted(concat("\\", text)), " to match it as it stands"))
        .offerToWrite(span, concat("\\", text));
  }

  void tooDeep(Span span) {
    fail("pattern-too-large", span, concat("this is nested more than ", kMostNesting, " deep"));
  }

  const Source& source_;
  Span whole_;
  uint32_t at_;
  Problems& problems_;
  Surroundings* surroundings_;
  uint32_t nesting_ = 0;
  bool failed_ = false;
  bool warnedOfSpacing_ = false;
  Diagnostic unreported_;
};

}  // namespace

std::optional<Pattern> readPattern(const Source& source, Span span, Problems& problems,
                                   Surroundings* surroundings) {
  return Reader(source, span, problems, surroundings).read();
}

size_t slashedLength(std::string_view text) {
  bool inClass = false;
  bool isEscaped = false;
  for (size_t at = 1; at < text.size() && text[at] != '\n' && text[at] != '\r'; ++at) {
    if (std::exchange(isEscaped, false)) continue;
    if (text[at] == '/' && !inClass) return at + 1;
    if (text[at] == '[' || text[at] == ']') inClass = text[at] == '[';
    isEscaped = text[at] == '\\';
  }
  return 0;
}

Pattern literalPattern(std::string_view text) {
  std::vector<Pattern> parts;
  while (!text.empty()) {
    const Character next = decodeUtf8(text);
    parts.push_back({.kind = Kind::Characters, .characters = CharSet(next.codePoint)});
    text.remove_prefix(std::max(next.length, 1U));
  }
  return combined(Kind::Sequence, {}, std::move(parts));
}

uint32_t nameLength(std::string_view text) {
  const auto continues = [](unsigned char byte) { return std::isalnum(byte) != 0 || byte == '_'; };
  if (text.empty() || std::isdigit(static_cast<unsigned char>(text[0])) != 0) return 0;
  return std::find_if_not(text.begin(), text.end(), continues) - text.begin();
}

}  // namespace glassbox::workbench::patterns
