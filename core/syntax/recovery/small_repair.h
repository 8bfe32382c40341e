#pragma once

#include <optional>
#include <string_view>

#include "base/diagnostics.h"
#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

/// What the student did, if a small repair is right.
enum class Slip : uint8_t { Doubled, Misspelt, Swapped, Missing, Spare, Wrong };

/// How unusual a slip is. Of repairs that get equally far, the one with the lowest cost wins.
namespace cost {
inline constexpr int kDoubled = 0;
inline constexpr int kCommon = 1;
inline constexpr int kSwapped = 2;
inline constexpr int kByLayout = 2;
inline constexpr int kPunctuation = 3;
inline constexpr int kKeyword = 4;
inline constexpr int kOperator = 5;
/// From here up, a repair changes what the program says, and not just how it is written.
inline constexpr int kValue = 6;
inline constexpr int kOtherToken = 8;
/// That of the error at which the parser stops next, if it stops.
inline constexpr int kAnotherMistake = 7;
inline constexpr int kAgainstLayout = 14;
}  // namespace cost

struct SmallRepair : Repair {
  Slip slip = Slip::Wrong;
  int cost = cost::kAgainstLayout;
  /// The new token's text, if its kind has several: one of `Notation::typeNames`.
  std::string_view spelling = {};
  /// No other token would do as well in the same place.
  bool isOnlyChoice = true;
  /// Another repair is about as likely, or this one picks one of several operators.
  bool isGuess = false;
  /// The parser accepts it, but the checker finds fault with the mended line.
  bool failsCheck = false;
  std::optional<Fix> fix = {};

  /// The indentation asks for just this start or end of a block.
  bool followsLayout() const { return slip == Slip::Missing && cost == cost::kByLayout; }
  /// It is one of the usual slips of the fingers.
  bool isPlain() const { return cost < cost::kValue && !failsCheck; }
};

/// The change of one token that lets the parser get furthest (Burke and Fisher's method): inserted,
/// deleted, replaced, or swapped with the next. It may lie before the stuck token, as mistakes are
/// often noticed late. A whole ending such as `end if;` counts as one token.
/// Its reach is 0 if none gets past the stuck token.
SmallRepair findSmallRepair(ErrorSite& site);

}  // namespace glassbox::syntax
