#pragma once

#include <optional>
#include <string>

#include "syntax/items.h"
#include "syntax/recovery/habits.h"
#include "syntax/recovery/reporter.h"
#include "syntax/recovery/resolution.h"
#include "syntax/recovery/small_repair.h"

namespace glassbox::syntax {

/// What the strategies share while they look into one error. A search is made once, when the first
/// strategy asks for it.
class Inquiry {
 public:
  Inquiry(const ParseHistory& history, uint32_t stuck, ItemSets& itemSets, const Reporter& reporter)
      : site_(history, stuck), itemSets_(itemSets), reporter_(reporter) {}

  ErrorSite& site() { return site_; }
  ItemSets& itemSets() { return itemSets_; }
  const Reporter& reporter() const { return reporter_; }

  const SmallRepair& smallRepair();
  /// The best large repair that stays on the stuck token's line.
  const Repair& repairOnLine();
  /// The first of the language's habits that matches.
  const std::optional<MatchedHabit>& habit();

  /// Whether the small repair does about as well as any larger one.
  bool smallRepairSuffices();
  /// A way to go on. There always is one.
  Repair anyRepair();
  /// For a form that this language lacks and that cannot be rewritten.
  Resolution skippingForeignForm(const Diagnostic& diagnostic);
  /// Skips the tokens from `first` up to `end` instead of `repair`, if the parser then gets as far.
  Repair orSkipping(uint32_t first, uint32_t end, const Repair& repair);

 private:
  bool repairOnLineIsBetter();

  ErrorSite site_;
  ItemSets& itemSets_;
  const Reporter& reporter_;
  std::optional<SmallRepair> smallRepair_;
  std::optional<Repair> repairOnLine_;
  std::optional<MatchedHabit> habit_;
  bool hasTriedHabits_ = false;
};

}  // namespace glassbox::syntax
