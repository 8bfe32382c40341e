// Reads a list of patterns, one to a line, in order of priority:
//
//   // A comment
//   %define digit = [0-9]
//   NUMBER = {digit}+
//   %skip /[ \n]+/
//
// A name and the slashes may be left out. docs/languages/patterns.md has the whole notation.

#include "workbench/patterns/document.h"

#include <algorithm>
#include <utility>

#include "base/text.h"
#include "workbench/patterns/limits.h"

namespace glassbox::workbench::patterns {

using Colour = syntax::TokenClass;

Document::Document(std::string_view text, bool isOnePattern)
    : source_(std::string(text.substr(0, kMostBytes + 1))) {
  const Span all{0, source_.size()};
  if (all.size() > kMostBytes) {
    problems_.error("pattern-too-large", {},
                    concat("these patterns are longer than ", kMostBytes, " bytes"));
  } else if (!isOnePattern) {
    readLines();
  } else if (std::optional<Pattern> pattern = readPattern(source_, all, problems_)) {
    entries_.push_back({.line = all, .pattern = all});
    patterns_.push_back(std::move(*pattern));
  }
  if (problems_.hasErrors()) {
    entries_.clear();
    patterns_.clear();
  }
  if (!entries_.empty()) build();
}

void Document::readLines() {
  for (uint32_t number = 1, last = source_.lineAt(source_.size()); number <= last; ++number) {
    const Span line = trimmed(source_.lineSpan(number));
    if (source_.text(line).starts_with("//")) {
      colour(line, Colour::Comment);
    } else if (!line.empty()) {
      readLine(line);
    }
  }
}

// line = [ "%define" | "%skip" ] [ name "=" ] ( pattern | "/" pattern "/" )
void Document::readLine(Span line) {
  Span rest = line;
  const bool isDefinition = takeDirective(rest, "%define");
  const bool isSkipped = !isDefinition && takeDirective(rest, "%skip");
  const std::string_view name = takeName(rest);
  if (rest.empty()) {
    problems_.error("missing-pattern", line, "this line ends before its pattern")
        .note("for the empty word, write `ε`");
    return;
  }
  const Span span = withoutSlashes(rest);
  const bool isSlashed = span.start > rest.start;
  if (!isSlashed) warnOfQuotes(span);
  std::optional<Pattern> pattern = readPattern(source_, span, problems_, &surroundings_);
  const uint32_t end = isSlashed ? span.end + 1 : span.end;
  colour({span.end, end}, Colour::Punctuation);
  colour(trimmed({end, rest.end}), Colour::Comment);
  // A definition with an error still counts, so that its uses are not blamed as well.
  if (isDefinition) return define(name, line, std::move(pattern).value_or(Pattern{}));
  if (!pattern) return;
  entries_.push_back({.name = std::string(name.empty() && isSkipped ? "skip" : name),
                      .isNamed = isSkipped || !name.empty(),
                      .isSkipped = isSkipped,
                      .line = line,
                      .pattern = span});
  patterns_.push_back(std::move(*pattern));
}

bool Document::takeDirective(Span& rest, std::string_view directive) {
  const std::string_view text = source_.text(rest);
  if (!text.starts_with("%") || text.substr(0, 1 + nameLength(text.substr(1))) != directive) {
    return false;
  }
  const uint32_t end = rest.start + directive.size();
  colour({rest.start, end}, Colour::Keyword);
  rest = trimmed({end, rest.end});
  return true;
}

std::string_view Document::takeName(Span& rest) {
  const Span name{rest.start, rest.start + nameLength(source_.text(rest))};
  const Span after = trimmed({name.end, rest.end});
  if (name.empty()) return {};
  for (const std::string_view sign : {"::=", ":=", "=", ":", "->", "→"}) {
    if (!source_.text(after).starts_with(sign)) continue;
    const uint32_t end = after.start + sign.size();
    colour(name, Colour::Type);
    colour({after.start, end}, Colour::Punctuation);
    rest = trimmed({end, rest.end});
    return source_.text(name);
  }
  return {};
}

/// Slashes only count when nothing but a comment follows them, so `/` and `/\*` need none.
Span Document::withoutSlashes(Span rest) {
  const std::string_view text = source_.text(rest);
  const uint32_t length = text.starts_with("/") ? slashedLength(text) : 0;
  const std::string_view after = source_.text(trimmed({rest.start + length, rest.end}));
  if (length <= 2 || !(after.empty() || after.starts_with("//"))) return withoutComment(rest);
  colour({rest.start, rest.start + 1}, Colour::Punctuation);
  return {rest.start + 1, rest.start + length - 1};
}

/// A comment starts at a `//` that follows a space.
Span Document::withoutComment(Span rest) const {
  const std::string_view text = source_.text(rest);
  const size_t comment = std::min(text.find(" //"), text.find("\t//"));
  if (comment == std::string_view::npos) return rest;
  return trimmed({rest.start, static_cast<uint32_t>(rest.start + comment + 1)});
}

/// In lex, `"if"` is the word without its quotes. A pattern for strings has more between them.
void Document::warnOfQuotes(Span pattern) {
  const std::string_view text = source_.text(pattern);
  if (text.size() < 3 || text.find_first_of("\"'") != 0 || text.back() != text.front()) return;
  const std::string_view inside = text.substr(1, text.size() - 2);
  const bool isPlain = inside.size() == 1 || (inside.find_first_of("\"'[\\") == std::string::npos &&
                                              inside.find(".*") == std::string::npos &&
                                              inside.find(".+") == std::string::npos);
  if (!isPlain) return;
  std::string escaped;
  for (const char byte : inside) {
    if (std::string_view("|*+?()[]{}.^$\\/ ").find(byte) != std::string::npos) escaped += '\\';
    escaped += byte;
  }
  problems_.warning("quoted-pattern", pattern, "quotes in a pattern match quotes")
      .note("if that is meant, put the pattern between slashes")
      .offerToWrite(pattern, std::move(escaped));
}

void Document::define(std::string_view name, Span line, Pattern pattern) {
  std::vector<Surroundings::Definition>& definitions = surroundings_.definitions;
  const auto isSame = [&](const auto& earlier) { return earlier.name == name; };
  if (name.empty()) {
    problems_.error("missing-name", line, "a definition needs a name")
        .note("write it as `%define digit = [0-9]`, and use it as `{digit}`");
  } else if (std::any_of(definitions.begin(), definitions.end(), isSame)) {
    problems_.error("duplicate-name", line, concat(quoted(name), " is defined already"));
  } else {
    definitions.push_back({name, std::move(pattern)});
  }
}

void Document::build() {
  for (size_t index = 0; index < entries_.size(); ++index) {
    if (!entries_[index].isNamed) entries_[index].name = cuts() ? concat("#", index + 1) : "match";
  }
  nfa_ = thompson(patterns_);
  lexicon_ = Lexicon::build(nfa_, cover(entries_[0].pattern, entries_.back().pattern), problems_);
  if (!lexicon_) return;
  for (uint32_t index = 0; index < entries_.size() && !problems_.warningsFull(); ++index) {
    warnOfUselessPattern(index);
  }
}

void Document::warnOfUselessPattern(uint32_t index) {
  const Entry& entry = entries_[index];
  StateSet states = lexicon_->statesMatching(index);
  if (states.empty()) {
    problems_.warning("matches-nothing", entry.pattern, "no text matches this pattern");
    return;
  }
  if (!cuts()) return;
  if (states[0] == 0) {
    states.erase(states.begin());
    if (entry.isNamed) {
      problems_
          .warning("matches-empty", entry.pattern,
                   concat(quoted(entry.name), " matches the empty word, which is never a token"))
          .note("a scanner that took it would stay in one place for ever");
    }
  }
  if (!states.empty() && !lexicon_->canWin(index)) warnThatItNeverWins(index, states);
}

/// `lost` are the DFA's states where the pattern matches. An earlier one wins each of them.
void Document::warnThatItNeverWins(uint32_t index, const StateSet& lost) {
  const Automaton& dfa = lexicon_->subsets().dfa;
  const Entry& entry = entries_[index];
  const Entry& winner = entries_[dfa.states[lost[0]].accepts];
  const Entry& earliest = entries_[dfa.accepted(lost)];
  const Span removed{source_.lineSpan(source_.lineAt(entry.line.start) - 1).end, entry.line.end};
  Diagnostic& warning =
      problems_
          .warning("never-wins", entry.line,
                   concat(quoted(entry.name),
                          " can never win: whatever it matches, an earlier pattern matches too"))
          .note(winner.line, concat(quoted(dfa.wordTo(lost[0])), " goes to ", quoted(winner.name)));
  // Above its definitions, a line could not use them.
  if (source_.text({earliest.line.start, entry.line.start}).find("%define") == std::string::npos) {
    warning.offer(
        concat("Move it above ", quoted(earliest.name)),
        {{earliest.line.atStart(), concat(source_.text(entry.line), "\n")}, {removed, ""}});
  }
}

/// Without spaces at either end, but for one that a backslash escapes.
Span Document::trimmed(Span span) const {
  const std::string_view text = source_.text();
  const auto isBlank = [&](uint32_t at) { return text[at] == ' ' || text[at] == '\t'; };
  const uint32_t end = span.end;
  while (!span.empty() && isBlank(span.start)) ++span.start;
  while (!span.empty() && isBlank(span.end - 1)) --span.end;
  const size_t backslashes = span.size() - (source_.text(span).find_last_not_of('\\') + 1);
  if (span.end < end && backslashes % 2 == 1) ++span.end;
  return span;
}

void Document::colour(Span span, Colour itsColour) {
  if (!span.empty()) surroundings_.colours.push_back({span, itsColour});
}

}  // namespace glassbox::workbench::patterns
