#include "syntax/recovery/strategies.h"

#include "syntax/recovery/large_repair.h"
#include "syntax/recovery/layout.h"
#include "syntax/recovery/messages.h"

namespace glassbox::syntax {
namespace {

/// In `a = b // 2;` the student may not know that a comment has started. Then no fix is right.
Resolution warnedOfComment(const ErrorSite& site, Resolution resolution) {
  const std::string_view warning = site.notation().commentWarning;
  if (!warning.empty() && site.stuck() > 0 && site.commentSwallowsEnd(site.stuck() - 1)) {
    Diagnostic& diagnostic = resolution.diagnostic;
    diagnostic.notes.insert(diagnostic.notes.begin(), {std::string(warning)});
    diagnostic.fix.reset();
  }
  return resolution;
}

/// Whether the repair makes up the keyword that says what a statement does.
bool makesUpStatement(const ErrorSite& site, const SmallRepair& repair) {
  if (!repair.isInsertion()) return false;
  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  return kind.isReservedWord() && site.notation().startsStatement(kind.terminal()) &&
         !site.notation().opensBlock(kind.code) && site.statementCanStartAt(repair.first);
}

/// Whether a habit that matches is a better explanation than the usual slip that would do too.
bool outweighs(const ErrorSite& site, const MatchedHabit& habit, const SmallRepair& slip) {
  if (onlyEndsLine(site, slip) ||
      (slip.followsLayout() && site.notation().closesBlock(slip.tokens[0].code)))
    return false;
  if (habit.match.hasForeignWord || makesUpStatement(site, slip) || !site.isConvincing(slip))
    return true;
  if (habit.match.hasUnknownWord) return slip.slip != Slip::Misspelt;
  // The edge of a block fits almost anywhere, and fails only far below, for want of its partner.
  const bool isUnproven = slip.removed() == 0 && movesBlockEdge(site, slip) &&
                          !slip.followsLayout() && slip.reach <= site.endOfFile() &&
                          site.useOf(site.notation().kind(slip.tokens[0].code).spelling).count > 0;
  return isUnproven && (habit.diagnostic.code == DiagnosticCode::MisplacedDeclaration ||
                        site.notation().opensBlock(slip.tokens[0].code));
}

}  // namespace

std::optional<Resolution> tooManyErrors(Inquiry& inquiry) {
  if (!inquiry.reporter().isFull()) return std::nullopt;
  return Resolution{.repair = skipToEnd(inquiry.site(), inquiry.itemSets()),
                    .diagnostic = explainStuckToken(inquiry.site())};
}

std::optional<Resolution> endOfForeignBlock(Inquiry& inquiry) {
  const ErrorSite& site = inquiry.site();
  const uint32_t stuck = site.stuck();
  if (!inquiry.reporter().isForeignEnding(site.line(stuck)) ||
      onlyEndsLine(site, inquiry.smallRepair()))
    return std::nullopt;
  return Resolution{
      .repair = inquiry.orSkipping(site.lineStart(stuck), site.lineEnd(stuck), inquiry.anyRepair()),
      .diagnostic = explainStuckToken(site)};
}

std::optional<Resolution> habitWithRewrite(Inquiry& inquiry) {
  const std::optional<MatchedHabit>& habit = inquiry.habit();
  if (!habit || !habit->repair) return std::nullopt;
  // `a - - b` could hold a unary minus, but is more often a slip.
  const SmallRepair& slip = inquiry.smallRepair();
  if (slip.cost == cost::kDoubled && slip.reach >= habit->repair->reach &&
      !inquiry.site().adjoinsPrevious(slip.first) && slip.first >= habit->match.whole.first)
    return std::nullopt;
  // After a misspelt keyword, the rest of a line can look like anything.
  if (slip.slip == Slip::Misspelt && slip.isPlain() && slip.reach >= habit->repair->reach &&
      !habit->match.hasForeignWord)
    return std::nullopt;
  return Resolution{.repair = *habit->repair,
                    .diagnostic = habit->diagnostic,
                    .trust = Trust::SameMeaning,
                    .habit = habit->index};
}

std::optional<Resolution> usualSlip(Inquiry& inquiry) {
  const SmallRepair& slip = inquiry.smallRepair();
  const std::optional<MatchedHabit>& habit = inquiry.habit();
  if (!slip.isPlain() || (habit && outweighs(inquiry.site(), *habit, slip))) return std::nullopt;
  // That a keyword or an operator is missing is less sure than what the next strategies find.
  if (slip.isInsertion() && slip.cost >= cost::kKeyword && !habit) return std::nullopt;
  return oneTokenChanged(inquiry);
}

std::optional<Resolution> habitWithAdvice(Inquiry& inquiry) {
  const std::optional<MatchedHabit>& habit = inquiry.habit();
  if (!habit) return std::nullopt;
  const ErrorSite& site = inquiry.site();
  Resolution resolution = inquiry.skippingForeignForm(habit->diagnostic);
  resolution.habit = habit->index;

  // A form of several lines is skipped whole.
  const TokenRange whole = habit->match.whole;
  if (site.line(whole.first) != site.line(whole.end - 1) ||
      habit->diagnostic.code == DiagnosticCode::MisplacedDeclaration) {
    const uint32_t end = site.lineEnd(whole.end - 1);
    // To make up a place for it would only bring an error about that place.
    Repair rival = resolution.repair;
    if (rival.removed() == 0) rival.reach = 0;
    resolution.repair = inquiry.orSkipping(whole.first, end, rival);
  }
  return resolution;
}

std::optional<Resolution> oneTokenChanged(Inquiry& inquiry) {
  if (!inquiry.smallRepairSuffices()) return std::nullopt;
  const SmallRepair& repair = inquiry.smallRepair();
  return warnedOfComment(inquiry.site(), {.repair = repair,
                                          .diagnostic = explainSmallRepair(inquiry.site(), repair),
                                          .trust = Trust::Likely});
}

Resolution tokensSkipped(Inquiry& inquiry) {
  return warnedOfComment(inquiry.site(), {.repair = inquiry.anyRepair(),
                                          .diagnostic = explainStuckToken(inquiry.site())});
}

}  // namespace glassbox::syntax
