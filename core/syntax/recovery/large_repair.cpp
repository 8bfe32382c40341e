#include "syntax/recovery/large_repair.h"

#include <algorithm>

#include "syntax/recovery/layout.h"

namespace glassbox::syntax {
namespace {

constexpr size_t kMostTokensMadeUp = 10;

std::vector<Token> completionAt(const ErrorSite& site, ItemSets& itemSets) {
  std::vector<Symbol> symbols;
  for (const StackEntry& entry : site.trialBefore(site.stuck()).entries()) {
    symbols.push_back(entry.symbol);
  }
  std::vector<Token> tokens;
  for (const TokenCode code : itemSets.completion(symbols)) {
    tokens.push_back(madeUp(code));
  }
  return tokens;
}

/// The best way to go on at `resume` after some of `completion`.
Repair resumeAt(ErrorSite& site, uint32_t resume, const std::vector<Token>& completion) {
  Repair best;
  Repair candidate{site.stuck(), resume};
  for (size_t count = 0; count <= std::min(completion.size(), kMostTokensMadeUp); ++count) {
    if (count > 0) candidate.tokens.push_back(completion[count - 1]);
    candidate = site.measured(std::move(candidate));
    if (candidate.reach > std::max(best.reach, resume)) best = candidate;
  }
  return best;
}

/// A repair that skips a `{` lets its `}` end the routine, and all below is then misread. So one
/// that keeps the depth of blocks wins if it merely gets as far.
bool isBetter(const ErrorSite& site, const Repair& repair, const Repair& rival) {
  if (site.isClearlyBetter(repair, rival)) return true;
  return repair.reach >= rival.reach && keepsDepth(site, repair) && !keepsDepth(site, rival);
}

}  // namespace

Repair findRepairOnLine(ErrorSite& site, ItemSets& itemSets) {
  const uint32_t lineEnd = site.lineEnd(site.stuck());
  Repair best;
  const auto consider = [&](Repair repair) {
    if (repair.reach > lineEnd && isBetter(site, repair, best)) best = std::move(repair);
  };
  const auto settled = [&] { return best.reach > site.endOfFile(); };

  const std::vector<Token> completion = completionAt(site, itemSets);
  for (uint32_t resume = site.stuck(); resume <= lineEnd && !settled(); ++resume) {
    consider(resumeAt(site, resume, completion));
  }

  // The line may have gone wrong from its start. If it opens a block, that is worth keeping.
  const uint32_t first = site.lineStart(site.stuck());
  const TerminalSet canStart = site.expectedAt(first);
  for (uint32_t resume = site.stuck(); resume <= lineEnd && !settled(); ++resume) {
    consider(site.measured({first, resume}));
    for (size_t code = 1; code < canStart.size(); ++code) {
      if (!canStart[code]) continue;
      Repair heading{first, resume, {madeUp(static_cast<TokenCode>(code))}};
      consider(site.measured(heading));
      if (!site.notation().opensBlock(site.token(resume).code)) continue;
      // Some languages have no block without a condition, as in `while 0 {`.
      site.addTokensOf("0", heading);
      consider(site.measured(heading));
    }
  }
  return best;
}

Repair skipUntilParsing(ErrorSite& site, ItemSets& itemSets) {
  const std::vector<Token> completion = completionAt(site, itemSets);
  for (uint32_t resume = site.stuck(); resume < site.endOfFile(); ++resume) {
    Repair repair = resumeAt(site, resume, completion);
    if (repair.reach >= resume + kConvincingRun || repair.reach > site.endOfFile()) return repair;
  }
  return skipToEnd(site, itemSets);
}

Repair skipToEnd(ErrorSite& site, ItemSets& itemSets) {
  return site.measured({site.stuck(), site.endOfFile(), completionAt(site, itemSets)});
}

}  // namespace glassbox::syntax
