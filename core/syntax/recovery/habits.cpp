#include "syntax/recovery/habits.h"

#include <array>
#include <cstdio>

#include "base/text.h"
#include "syntax/lexer.h"
#include "syntax/recovery/pattern.h"

namespace glassbox::syntax {
namespace {

struct Lookalike {
  std::string_view character;
  std::string_view name;
  std::string_view plain;
};

constexpr auto kLookalikes = std::to_array<Lookalike>({
    {"“", "a curly quote", "\""},
    {"”", "a curly quote", "\""},
    {"„", "a curly quote", "\""},
    {"‘", "a curly quote", "\""},
    {"’", "a curly quote", "\""},
    {"‐", "a typographic hyphen", "-"},
    {"‑", "a typographic hyphen", "-"},
    {"‒", "a figure dash", "-"},
    {"–", "an en dash", "-"},
    {"—", "an em dash", "-"},
    {"−", "a typographic minus", "-"},
    {"×", "a multiplication sign", "*"},
    {"÷", "a division sign", "/"},
    {"≤", "a typographic sign", "<="},
    {"≥", "a typographic sign", ">="},
});

const Lookalike* findLookalike(std::string_view character) {
  for (const Lookalike& lookalike : kLookalikes) {
    if (lookalike.character == character) return &lookalike;
  }
  return nullptr;
}

/// Adds the tokens of `text` to the repair, as made-up ones.
void addTokensOf(std::string_view text, const ErrorSite& site, Repair& repair) {
  const Span place =
      repair.tokens.empty() ? site.gapBefore(repair.first) : repair.tokens.back().span.atEnd();
  Diagnostics ignored;
  for (const Token& token : lex(site.notation(), Source(std::string(text)), ignored)) {
    if (token.code == kComment || token.code == kEndOfFile) continue;
    repair.tokens.push_back({.code = token.code, .inserted = true, .span = place});
  }
}

Span spanOf(const ErrorSite& site, TokenRange range) {
  return cover(site.token(range.first).span, site.token(range.end - 1).span);
}

struct Rewritten {
  std::string text;
  Repair repair;
};

/// Captured tokens are kept while they stay in order, so that the tree still shows them.
Rewritten rewrite(const ErrorSite& site, const Match& match, std::string_view form) {
  Rewritten result{"", {match.whole.first, match.whole.end}};
  uint32_t keptUpTo = match.whole.first;
  const auto addText = [&](std::string_view text) {
    result.text += text;
    addTokensOf(text, site, result.repair);
  };
  size_t done = 0;
  for (size_t at = 0; at + 2 < form.size(); ++at) {
    if (form[at] != '{' || form[at + 2] != '}' || form[at + 1] == ' ') continue;
    addText(form.substr(done, at - done));
    done = at + 3;
    const TokenRange capture = match.captures[static_cast<size_t>(form[at + 1] - '0')];
    const std::string_view captured = site.source().text(spanOf(site, capture));
    if (capture.first < keptUpTo) {
      addText(captured);
      continue;
    }
    result.text += captured;
    for (keptUpTo = capture.first; keptUpTo < capture.end; ++keptUpTo) {
      result.repair.tokens.push_back(site.token(keptUpTo));
    }
  }
  addText(form.substr(done));
  return result;
}

std::optional<KnownMistake> recogniseHabit(ErrorSite& site, const Habit& habit,
                                           uint32_t reachToMatch) {
  const std::optional<Match> match = findPattern(site, habit.pattern);
  if (!match) return std::nullopt;

  const Span span = spanOf(site, match->whole);
  KnownMistake mistake{{habit.code, true, span, std::string(habit.message)}, std::nullopt};
  mistake.diagnostic.note(std::string(habit.advice));
  if (habit.rewrite == nullptr) return mistake;

  Rewritten rewritten = rewrite(site, *match, habit.rewrite);
  mistake.repair = site.measured(std::move(rewritten.repair));
  // The next token may be a mistake of its own, or the first of a line that lacks nothing.
  if (mistake.repair->reach < std::max(reachToMatch, site.stuck() + 1)) return std::nullopt;
  if (site.holdsComment(span)) return mistake;
  if (habit.pattern.find(' ') == std::string_view::npos) {
    mistake.diagnostic.offerToWrite(span, std::move(rewritten.text));
  } else {
    mistake.diagnostic.offer(concat("Rewrite it the ", site.notation().name, " way"),
                             {{span, std::move(rewritten.text)}});
  }
  return mistake;
}

/// A quote is mended together with the next one on its line.
KnownMistake recogniseLookalike(ErrorSite& site, const Lookalike& lookalike) {
  const uint32_t first = site.stuck();
  uint32_t last = first;
  if (lookalike.plain == "\"") {
    for (uint32_t index = site.lineEnd(first) - 1; index > first; --index) {
      const Lookalike* other = findLookalike(site.text(index));
      if (other != nullptr && other->plain == lookalike.plain) last = index;
    }
  }
  KnownMistake mistake{describeCharacter(site, first), std::nullopt};
  Repair repair{first, last + 1};
  if (last == first) {
    addTokensOf(lookalike.plain, site, repair);
  } else {
    mistake.diagnostic.offer("Use straight quotes",
                             {{site.token(first).span, "\""}, {site.token(last).span, "\""}});
    addTokensOf("\"\"", site, repair);
  }
  repair = site.measured(std::move(repair));
  if (repair.reach > repair.end) {
    mistake.repair = std::move(repair);
  } else if (lookalike.plain == "\"") {
    mistake.diagnostic.note("a straight quote would not fit here either");
  }
  return mistake;
}

/// The edits that put `mark` before each line of a `/* … */` comment, and take its own marks away.
std::vector<Edit> asLineComments(const Source& source, Span comment, std::string_view mark) {
  std::vector<Edit> edits{{{comment.start, comment.start + 2}, std::string(mark)}};
  const uint32_t close = comment.end - 2;
  for (uint32_t line = source.lineAt(comment.start) + 1; line <= source.lineAt(close); ++line) {
    const Span text = source.lineSpan(line);
    const auto start = static_cast<uint32_t>(text.start + source.indentationAt(text.start).size());
    if (start < close) edits.push_back({{start, start}, concat(mark, " ")});
  }
  edits.push_back({{close, comment.end}, ""});
  return edits;
}

/// `/* … */` in a language that has only line comments. What it holds is not code, on any line.
std::optional<KnownMistake> recogniseBlockComment(ErrorSite& site) {
  const std::string_view mark = site.notation().lineComment;
  const std::string_view text = site.source().text();
  const auto opens = [&](uint32_t index) {
    return text.substr(site.token(index).span.start).starts_with("/*");
  };
  // After an operand, the `/` passes for a division.
  const uint32_t first =
      site.stuck() > site.floor() && opens(site.stuck() - 1) ? site.stuck() - 1 : site.stuck();
  if (mark.empty() || !opens(first)) return std::nullopt;

  const uint32_t start = site.token(first).span.start;
  KnownMistake mistake{{DiagnosticCode::ForeignSyntax,
                        true,
                        {start, start + 2},
                        concat("`/*` does not start a comment in ", site.notation().name)},
                       std::nullopt};
  mistake.diagnostic.note(
      concat("a comment starts with ", quoted(mark), " and runs to the end of the line"));
  const size_t close = text.find("*/", start + 2);
  if (close == std::string_view::npos) return mistake;

  const Span comment{start, static_cast<uint32_t>(close + 2)};
  Repair repair{first, first};
  while (repair.end < site.endOfFile() && site.token(repair.end).span.start < comment.end)
    ++repair.end;
  if (repair.end == site.endOfFile() || site.startsLine(repair.end)) {
    mistake.diagnostic.offer(concat("Use ", quoted(mark)),
                             asLineComments(site.source(), comment, mark));
  }
  mistake.repair = std::move(repair);
  return mistake;
}

}  // namespace

std::optional<KnownMistake> recogniseMistake(ErrorSite& site, uint32_t reachToMatch) {
  if (const Lookalike* lookalike = findLookalike(site.text(site.stuck()))) {
    return recogniseLookalike(site, *lookalike);
  }
  if (auto mistake = recogniseBlockComment(site)) return mistake;
  for (const Habit& habit : site.notation().habits) {
    if (auto mistake = recogniseHabit(site, habit, reachToMatch)) return mistake;
  }
  return std::nullopt;
}

Diagnostic describeCharacter(const ErrorSite& site, uint32_t index) {
  const std::string_view character = site.text(index);
  const Span span = site.token(index).span;
  if (const Lookalike* lookalike = findLookalike(character)) {
    return Diagnostic{DiagnosticCode::TypographicCharacter, true, span,
                      concat(quoted(character), " is ", lookalike->name, ", not a plain ",
                             quoted(lookalike->plain))}
        .note("this often happens to text pasted from a document")
        .offerToWrite(span, std::string(lookalike->plain));
  }

  const char32_t codePoint = decodeUtf8(character).codePoint;
  std::array<char, 12> number{};
  std::snprintf(number.data(), number.size(), "U+%04X", static_cast<unsigned>(codePoint));
  std::string shown = concat(quoted(character), " (", number.data(), ")");
  if (codePoint < 0xA0) shown = number.data();
  if (codePoint > ' ' && codePoint <= '~' && codePoint != '`') shown = quoted(character);
  return {DiagnosticCode::UnexpectedCharacter, true, span,
          concat("the character ", shown, " means nothing here in ", site.notation().name)};
}

}  // namespace glassbox::syntax
