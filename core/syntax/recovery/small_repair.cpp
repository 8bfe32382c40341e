#include "syntax/recovery/small_repair.h"

#include <algorithm>

#include "base/text.h"
#include "syntax/recovery/layout.h"

namespace glassbox::syntax {
namespace {

constexpr uint32_t kTokensToLookBack = 16;

/// The terminals, with those that people leave out most often first.
std::vector<TokenCode> likeliestFirst(const Notation& notation) {
  const auto rank = [&](TokenCode code) {
    const TokenKind& kind = notation.kind(code);
    if (kind.spelling == ";") return 0;
    if (kind.tokenClass == TokenClass::Punctuation) return 1;
    return kind.tokenClass == TokenClass::Name ? 2 : 3;
  };
  std::vector<TokenCode> codes;
  for (const TokenKind& kind : notation.kinds) {
    if (kind.code != kEndOfFile && kind.code < kFirstPrivateCode) codes.push_back(kind.code);
  }
  std::stable_sort(codes.begin(), codes.end(),
                   [&](TokenCode a, TokenCode b) { return rank(a) < rank(b); });
  return codes;
}

/// Candidates are tried from the most plausible to the least, so the first of equals wins.
class Search {
 public:
  explicit Search(ErrorSite& site) : site_(site), terminals_(likeliestFirst(site.notation())) {}

  SmallRepair run() {
    const uint32_t stuck = site_.stuck();
    const uint32_t earliest = stuck - std::min(stuck - site_.floor(), kTokensToLookBack);
    for (uint32_t index = stuck + 1; index-- > earliest;) trySpellings(index);
    for (uint32_t index = stuck + 1; index-- > earliest && !settled();) tryEdits(index);
    tryOpeningInMidLine(earliest);
    tryLayout();
    return best_;
  }

 private:
  bool settled() const { return best_.reach > site_.endOfFile(); }

  bool consider(Repair candidate) {
    const Repair repair = site_.measured(std::move(candidate));
    if (repair.reach <= std::max(site_.stuck(), repair.end)) return false;
    if (site_.isClearlyBetter(repair, best_)) {
      best_ = {repair};
      return true;
    }
    const bool isRival = repair.reach == best_.reach && repair.first == best_.first &&
                         repair.end == best_.end && !repair.tokens.empty() && !best_.tokens.empty();
    if (isRival && repair.tokens[0].code != best_.tokens[0].code) best_.isOnlyChoice = false;
    return false;
  }

  void trySpellings(uint32_t index) {
    if (site_.kind(index).tokenClass != TokenClass::Name) return;
    for (const TokenCode code : terminals_) {
      if (resemblance(site_.text(index), site_.notation().kind(code).spelling) == 0) continue;
      if (consider({index, index + 1, {site_.madeUp(code, index)}})) best_.correctsSpelling = true;
    }
  }

  void tryEdits(uint32_t index) {
    const bool canRemove = index < site_.endOfFile();
    const bool isDoubled = index > 0 && site_.text(index - 1) == site_.text(index);
    if (canRemove && isDoubled) consider({index, index + 1});
    for (const TokenCode code : terminals_) {
      if (!opensInMidLine(code, index)) consider({index, index, {site_.madeUp(code, index)}});
    }
    if (!canRemove) return;
    consider({index, index + 1});
    for (const TokenCode code : terminals_) {
      consider({index, index + 1, {site_.madeUp(code, index)}});
    }
  }

  bool opensInMidLine(TokenCode code, uint32_t before) const {
    return site_.notation().opensBlock(code) && !site_.startsLine(before);
  }

  /// A new block accepts almost anything, and fails only much later, for want of its end. With
  /// another error on the way, it would seem as good as the right repair; so it comes last.
  void tryOpeningInMidLine(uint32_t earliest) {
    for (uint32_t index = site_.stuck() + 1; index-- > earliest;) {
      for (const TokenCode code : terminals_) {
        if (opensInMidLine(code, index)) consider({index, index, {site_.madeUp(code, index)}});
      }
    }
  }

  /// To the grammar, one place is often as good as another for a block to end. Indentation knows.
  void tryLayout() {
    for (Repair& candidate : repairsSuggestedByLayout(site_, site_.floor())) {
      const Repair repair = site_.measured(std::move(candidate));
      if (repair.reach <= site_.stuck() || repair.reach < best_.reach) continue;
      if (!site_.isClearlyBetter(repair, best_) && !movesBlockEdge(site_, best_)) continue;
      best_ = {repair};
      best_.followsLayout = true;
    }
  }

  ErrorSite& site_;
  std::vector<TokenCode> terminals_;
  SmallRepair best_;
};

}  // namespace

SmallRepair findSmallRepair(ErrorSite& site) { return Search(site).run(); }

}  // namespace glassbox::syntax
