#include "syntax/recovery/habits.h"

#include "base/text.h"
#include "syntax/recovery/fixes.h"

namespace glassbox::syntax {
namespace {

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
    site.addTokensOf(text, result.repair);
  };
  size_t done = 0;
  for (size_t at = 0; at < form.size(); ++at) {
    if (!refersToPlaceholder(form, at)) continue;
    addText(form.substr(done, at - done));
    done = at + 3;
    const TokenRange capture = match.captures[static_cast<size_t>(form[at + 1] - '0')];
    const std::string_view captured = site.source().text(site.span(capture.first, capture.end));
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

/// A message or advice, with the student's own text for `{0}`, `{1}`…
std::string worded(const ErrorSite& site, const Match& match, std::string text) {
  for (size_t at = text.size(); at-- > 0;) {
    if (!refersToPlaceholder(text, at)) continue;
    const TokenRange capture = match.captures[static_cast<size_t>(text[at + 1] - '0')];
    text.replace(at, 3, site.source().text(site.span(capture.first, capture.end)));
  }
  return text;
}

std::optional<MatchedHabit> matchHabit(ErrorSite& site, uint32_t index, uint32_t reachToMatch) {
  const Habit& habit = site.notation().habits()[index];
  const std::optional<Match> match = findPattern(site, habit.pattern);
  if (!match) return std::nullopt;

  const Span span = site.span(match->whole.first, match->whole.end);
  MatchedHabit matched{
      index, *match, {habit.code, true, span, worded(site, *match, habit.message)}};
  matched.diagnostic.note(worded(site, *match, habit.advice));
  if (!habit.rewrite) return matched;

  Rewritten rewritten = rewrite(site, *match, *habit.rewrite);
  matched.repair = site.measured(std::move(rewritten.repair));
  // The next token may be a mistake of its own, or the first of a line that lacks nothing.
  if (matched.repair->reach < std::max(reachToMatch, site.stuck() + 1)) return std::nullopt;
  if (site.holdsComment(span)) return matched;
  rewritten.text = keptApart(site.source(), span, std::move(rewritten.text));
  if (match->whole.end - match->whole.first == 1 || split(habit.pattern, ' ').size() == 1) {
    matched.diagnostic.offerToWrite(span, std::move(rewritten.text));
  } else {
    matched.diagnostic.offer(concat("Rewrite it the ", site.notation().name, " way"),
                             {{span, std::move(rewritten.text)}});
  }
  return matched;
}

}  // namespace

std::optional<MatchedHabit> findHabit(ErrorSite& site, uint32_t reachToMatch) {
  for (uint32_t index = 0; index < site.notation().habits().size(); ++index) {
    if (auto matched = matchHabit(site, index, reachToMatch)) return matched;
  }
  return std::nullopt;
}

}  // namespace glassbox::syntax
