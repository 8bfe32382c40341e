#include "syntax/recovery/inquiry.h"

#include <utility>

#include "syntax/recovery/large_repair.h"
#include "syntax/recovery/layout.h"

namespace glassbox::syntax {
namespace {

/// Whether the next error, though on the same line, is in a statement of its own.
bool endsStatementBeforeNextError(const ErrorSite& site, const Repair& repair) {
  if (repair.reach >= site.lineEnd(site.stuck())) return false;
  for (uint32_t index = repair.end; index < repair.reach; ++index) {
    if (site.text(index) == ";") return true;
  }
  return false;
}

bool finishesLineAbove(const ErrorSite& site, const Repair& repair) {
  return repair.isInsertion() && repair.first == site.stuck() && site.startsLine(site.stuck()) &&
         !movesBlockEdge(site, repair);
}

}  // namespace

const SmallRepair& Inquiry::smallRepair() {
  if (!smallRepair_) smallRepair_ = findSmallRepair(site_);
  return *smallRepair_;
}

const Repair& Inquiry::repairOnLine() {
  if (!repairOnLine_) repairOnLine_ = findRepairOnLine(site_, itemSets_);
  return *repairOnLine_;
}

const std::optional<MatchedHabit>& Inquiry::habit() {
  if (!std::exchange(hasTriedHabits_, true)) habit_ = findHabit(site_, smallRepair().reach);
  return habit_;
}

bool Inquiry::repairOnLineIsBetter() {
  const SmallRepair& small = smallRepair();
  if (small.reach <= site_.lineEnd(site_.stuck())) return repairOnLine().reach > small.reach;
  // Skipping a brace can get further only because it cancels another mistake below.
  if (site_.isFarPast(small) && small.isPlain() && movesBlockEdge(site_, repairOnLine()) &&
      !movesBlockEdge(site_, small))
    return false;
  return site_.isClearlyBetter(repairOnLine(), small);
}

bool Inquiry::smallRepairSuffices() {
  const SmallRepair& small = smallRepair();
  if (small.reach > site_.endOfFile() || finishesLineAbove(site_, small) ||
      endsStatementBeforeNextError(site_, small))
    return true;
  if (small.followsLayout() && small.reach >= repairOnLine().reach) return true;
  if (repairOnLineIsBetter()) return false;
  return small.reach > site_.lineEnd(site_.stuck()) ||
         small.reach >= site_.stuck() + kConvincingRun;
}

Repair Inquiry::anyRepair() {
  if (smallRepairSuffices()) return smallRepair();
  return repairOnLineIsBetter() ? repairOnLine() : skipUntilParsing(site_, itemSets_);
}

Repair Inquiry::orSkipping(uint32_t first, uint32_t end, const Repair& repair) {
  const Repair skipping = site_.measured({first, end});
  return skipping.reach > site_.stuck() && skipping.reach >= repair.reach ? skipping : repair;
}

Resolution Inquiry::skippingForeignForm(const Diagnostic& diagnostic) {
  Repair repair = anyRepair();
  // A foreign line that stopped short is better skipped than joined to the sound line below it.
  const uint32_t last = tokenOnLineOf(site_, diagnostic);
  if (last < site_.stuck()) repair = orSkipping(site_.lineStart(last), site_.lineEnd(last), repair);
  return {.repair = repair, .diagnostic = diagnostic, .trust = Trust::ForeignForm};
}

}  // namespace glassbox::syntax
