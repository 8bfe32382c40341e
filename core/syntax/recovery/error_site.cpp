#include "syntax/recovery/error_site.h"

#include <algorithm>

#include "syntax/lexer.h"

namespace glassbox::syntax {
namespace {

constexpr uint32_t kSearchedPartOfLine = 40;
constexpr uint32_t kTokensToCheckpoint = kSearchedPartOfLine + 20;

}  // namespace

ErrorSite::ErrorSite(const ParseHistory& history, uint32_t stuck)
    : history_(history),
      stuck_(stuck),
      trial_(trialBefore(stuck)),
      checkpoint_(stuck + kTokensToCheckpoint) {}

uint32_t ErrorSite::lineStart(uint32_t index) const {
  uint32_t first = index;
  while (first > floor() && index - first < kSearchedPartOfLine && !startsLine(first)) --first;
  return first;
}

uint32_t ErrorSite::lineEnd(uint32_t index) const {
  uint32_t end = index;
  while (end < endOfFile() && end - index < kSearchedPartOfLine && line(end) == line(index)) ++end;
  return end;
}

Span ErrorSite::gapBefore(uint32_t index) const {
  return index == 0 ? token(0).span.atStart() : token(index - 1).span.atEnd();
}

bool ErrorSite::commentSwallowsEnd(uint32_t index) const {
  const Span gap{token(index).span.end, token(index + 1).span.start};
  return std::any_of(history_.comments.begin(), history_.comments.end(), [&](Span comment) {
    return gap.contains(comment) && source().lineAt(comment.start) == line(index) &&
           source().text(comment).find(';') != std::string_view::npos;
  });
}

bool ErrorSite::isInComment(uint32_t offset) const {
  return std::any_of(history_.comments.begin(), history_.comments.end(),
                     [&](Span comment) { return comment.start < offset && offset < comment.end; });
}

bool ErrorSite::holdsComment(Span span) const {
  return std::any_of(history_.comments.begin(), history_.comments.end(),
                     [&](Span comment) { return span.contains(comment); });
}

void ErrorSite::addTokensOf(std::string_view text, Repair& repair) const {
  Diagnostics ignored;
  for (const Token& token : lex(notation(), Source(std::string(text)), ignored)) {
    if (token.code != kComment && token.code != kEndOfFile)
      repair.tokens.push_back(madeUp(token.code));
  }
}

Trial ErrorSite::trialBefore(uint32_t index) const {
  return {notation(), history_.saved, history_.stackBefore[index]};
}

// Lemon's own list for a state is inexact, since default reductions hide what follows them.
TerminalSet ErrorSite::expectedAt(uint32_t index) const {
  TerminalSet expected;
  for (Symbol code = 0; code < notation().parser->grammar().terminalCount(); ++code) {
    expected[code] = trialBefore(index).feed(static_cast<TokenCode>(code));
  }
  return expected;
}

bool ErrorSite::canStartAt(std::string_view nonterminal, uint32_t index) const {
  const Grammar& grammar = notation().parser->grammar();
  const TerminalSet& starts = grammar.first(grammar.symbolNamed(nonterminal));
  for (Symbol code = 0; code < grammar.terminalCount(); ++code) {
    if (starts[code] && !trialBefore(index).feed(static_cast<TokenCode>(code))) return false;
  }
  return true;
}

bool ErrorSite::isClearlyBetter(const Repair& a, const Repair& b) const {
  if (a.reach <= b.reach) return false;
  return b.reach == 0 || a.reach > endOfFile() || a.reach >= b.reach + kConvincingRun;
}

Repair ErrorSite::measured(Repair repair) {
  repair.reach = 0;
  trial_.restart(history_.stackBefore[repair.first]);
  for (const Token& token : repair.tokens) {
    if (!trial_.feed(token.code)) return repair;
  }
  uint32_t* remembered = nullptr;
  for (repair.reach = repair.end; repair.reach <= endOfFile(); ++repair.reach) {
    if (repair.reach == checkpoint_) {
      remembered = &reachByStack_[trial_.top().hash];
      if (*remembered != 0) {
        repair.reach = *remembered;
        break;
      }
    }
    if (!trial_.feed(token(repair.reach).code)) break;
  }
  if (remembered != nullptr) *remembered = repair.reach;
  if (leavesOwnBracketOpen(repair)) repair.reach = 0;
  return repair;
}

bool ErrorSite::leavesOwnBracketOpen(const Repair& repair) const {
  const auto opened = [&](const Token& each) {
    const std::string_view spelling = notation().kind(each.code).spelling;
    if (spelling == "(" || spelling == "[") return 1;
    return spelling == ")" || spelling == "]" ? -1 : 0;
  };
  int added = 0;
  for (const Token& each : repair.tokens) added += opened(each);
  if (added <= 0 || repair.reach > endOfFile()) return false;

  for (uint32_t index = repair.first; index < repair.end; ++index) added -= opened(token(index));
  for (uint32_t index = repair.end; index < repair.reach && added > 0; ++index) {
    added += opened(token(index));
  }
  return added > 0;
}

bool ErrorSite::isFarPast(const Repair& repair) const {
  return repair.reach > endOfFile() ||
         (isConvincing(repair) && line(repair.reach) > line(stuck_) + 1);
}

bool ErrorSite::isConvincing(const Repair& repair) const {
  return repair.reach > endOfFile() ||
         (repair.reach > lineEnd(stuck_) && repair.reach >= stuck_ + kConvincingRun);
}

}  // namespace glassbox::syntax
