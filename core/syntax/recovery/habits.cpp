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

}  // namespace

std::optional<KnownMistake> recogniseMistake(ErrorSite& site, uint32_t reachToMatch) {
  if (const Lookalike* lookalike = findLookalike(site.text(site.stuck()))) {
    return recogniseLookalike(site, *lookalike);
  }
  for (const Habit& habit : site.notation().habits) {
    if (auto mistake = recogniseHabit(site, habit, reachToMatch)) return mistake;
  }
  return std::nullopt;
}

Diagnostic describeCharacter(const ErrorSite& site, uint32_t index) {
  const std::string_view character = site.text(index);
  const Span span = site.token(index).span;
  if (const Lookalike* lookalike = findLookalike(character)) {
    return Diagnostic{Code::TypographicCharacter, true, span,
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
  return {Code::UnexpectedCharacter, true, span,
          concat("the character ", shown, " means nothing here in ", site.notation().name)};
}

}  // namespace glassbox::syntax
