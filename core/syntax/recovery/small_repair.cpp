// Many small repairs let the parser go on. For `write(a b)` these do: `a, b`, `a + b`, `a - b`, `a`
// and `b`. This file chooses among them: first by how far the parser gets, then by how usual the
// slip is, and last by whether the mended program passes the checker.

#include "syntax/recovery/small_repair.h"

#include <algorithm>
#include <cctype>
#include <set>

#include "base/edits.h"
#include "syntax/recovery/candidates.h"
#include "syntax/recovery/fixes.h"
#include "syntax/recovery/layout.h"
#include "syntax/recovery/resolution.h"

namespace glassbox::syntax {
namespace {

/// Each try of a fix compiles the whole program again, so there are few, and only of short ones.
constexpr size_t kMostFixesTried = 20;
constexpr uint32_t kLongestProgramTried = 16 * 1024;

/// The candidates that are still in the running, the likeliest first.
std::vector<SmallRepair> ranked(const ErrorSite& site, std::vector<SmallRepair> candidates) {
  Repair furthest;
  for (const SmallRepair& candidate : candidates) {
    if (candidate.reach > furthest.reach) furthest = candidate;
  }
  // One that stops sooner may yet be right, if the other only cancels a second mistake below.
  const auto fallsShort = [&](const Repair& repair) { return repair.reach < furthest.reach; };
  std::erase_if(candidates, [&](const SmallRepair& candidate) {
    if (!site.isClearlyBetter(furthest, candidate)) return false;
    if (onlyEndsLine(site, candidate) && candidate.first == site.stuck()) return false;
    return !site.isFarPast(candidate) || !candidate.isPlain() || movesBlockEdge(site, candidate);
  });
  const auto total = [&](const SmallRepair& repair) {
    return repair.cost + (fallsShort(repair) ? cost::kAnotherMistake : 0);
  };
  std::stable_sort(candidates.begin(), candidates.end(),
                   [&](const auto& a, const auto& b) { return total(a) < total(b); });
  return candidates;
}

std::string withoutSpaces(std::string text) {
  std::erase_if(text, [](char each) { return std::isspace(static_cast<unsigned char>(each)); });
  return text;
}

/// A very common slip, such as a `;` left off the end of a line, has few rivals.
bool areAboutAsLikely(const SmallRepair& best, const SmallRepair& other) {
  return other.cost <= best.cost + (best.cost < cost::kPunctuation ? 1 : 2) ||
         (best.slip == Slip::Missing && other.slip == Slip::Spare && other.cost == cost::kValue &&
          best.cost >= cost::kPunctuation && best.first < other.first);
}

struct Choice {
  size_t index = 0;
  /// Another repair is about as likely, and makes a different program.
  bool isGuess = false;
};

class Chooser {
 public:
  Chooser(const ErrorSite& site, std::vector<SmallRepair>& candidates)
      : site_(site),
        candidates_(candidates),
        canCheck_(site.recompile() && candidates.front().reach > site.endOfFile() &&
                  site.source().size() <= kLongestProgramTried) {}

  /// The first candidate with the fewest errors. The search ends at one that has no fix to try.
  std::optional<Choice> choose() {
    std::optional<Choice> best;
    size_t fewest = SIZE_MAX;
    for (size_t index = 0; index < candidates_.size() && tried_.size() < kMostFixesTried; ++index) {
      SmallRepair& candidate = candidates_[index];
      // Any name parses where a type does, so only the checker can tell that a type is wanted.
      if (!candidate.spelling.empty() && !canCheck_) continue;
      if (candidate.reach < candidates_.front().reach && best) continue;
      const bool isRival = best && areAboutAsLikely(candidates_[best->index], candidate);
      if (best && !isRival && (fewest == 0 || candidate.cost > cost::kValue)) break;

      candidate.fix = fixFor(site_, candidate);
      if (!candidate.fix) {
        if (!best || (fewest > 0 && !candidates_[best->index].spelling.empty()))
          return Choice{index};
        if (isRival) best->isGuess = true;
        continue;
      }
      const std::optional<size_t> errors = errorsAfter(candidate);
      if (!errors) continue;
      if (*errors < fewest) {
        best = Choice{index};
        fewest = *errors;
      } else if (*errors == fewest && isRival) {
        best->isGuess = true;
      }
      if (fewest == 0 && best->isGuess) break;
    }
    return best;
  }

 private:
  /// Nothing if an earlier candidate made the same program, as either `)` of `))` would.
  std::optional<size_t> errorsAfter(SmallRepair& candidate) {
    if (!tried_.insert(outcomeOf(candidate)).second) return std::nullopt;
    if (!canCheck_) return 0;

    const Source mended(edited(site_.source().text(), candidate.fix->edits));
    const uint32_t line = mended.lineAt(candidate.fix->edits.front().span.start);
    size_t errors = 0;
    for (const Diagnostic& diagnostic : site_.recompile()(mended)) {
      if (!diagnostic.isError) continue;
      ++errors;
      candidate.failsCheck |= mended.lineAt(diagnostic.span.start) == line;
    }
    return errors;
  }

  /// The mended text around the error, which tells one result from another.
  std::string outcomeOf(const SmallRepair& candidate) const {
    constexpr uint32_t kBytesAround = 2048;
    const uint32_t middle = site_.token(site_.stuck()).span.start;
    const Span around{middle - std::min(middle, kBytesAround),
                      std::min(site_.source().size(), middle + kBytesAround)};
    std::vector<Edit> edits = candidate.fix->edits;
    for (Edit& edit : edits) {
      if (!around.contains(edit.span)) return std::to_string(edit.span.start) + edit.text;
      edit.span = {edit.span.start - around.start, edit.span.end - around.start};
    }
    return withoutSpaces(edited(site_.source().text(around), edits));
  }

  const ErrorSite& site_;
  std::vector<SmallRepair>& candidates_;
  bool canCheck_;
  std::set<std::string> tried_;
};

bool putsOtherTokenInSamePlace(const SmallRepair& a, const SmallRepair& b) {
  return a.first == b.first && a.end == b.end && a.reach == b.reach && !a.tokens.empty() &&
         !b.tokens.empty() && a.tokens[0].code != b.tokens[0].code;
}

/// Which operator is missing is a guess, even if no other would compile.
bool joinsOperands(const ErrorSite& site, const SmallRepair& repair) {
  if (repair.tokens.size() != 1) return false;
  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  return kind.tokenClass == TokenClass::Operator && repair.cost >= cost::kOperator;
}

}  // namespace

SmallRepair findSmallRepair(ErrorSite& site) {
  std::vector<SmallRepair> candidates = ranked(site, candidateRepairs(site));
  if (candidates.empty()) return {};
  const std::optional<Choice> choice = Chooser(site, candidates).choose();
  if (!choice) return {};

  SmallRepair chosen = candidates[choice->index];
  chosen.isOnlyChoice = std::none_of(candidates.begin(), candidates.end(), [&](const auto& other) {
    return putsOtherTokenInSamePlace(chosen, other);
  });
  chosen.isGuess = choice->isGuess || (joinsOperands(site, chosen) && !chosen.isOnlyChoice);
  if (chosen.fix && chosen.isGuess) markAsOneChoice(*chosen.fix);
  return chosen;
}

}  // namespace glassbox::syntax
