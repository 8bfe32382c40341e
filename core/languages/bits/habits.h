#pragma once

#include "languages/shared_habits.h"

namespace glassbox::bits {

/// `own`, and then the habits of every edition of BITS. `comparands` is what a condition compares.
std::vector<syntax::Habit> habitsWith(std::span<const syntax::HabitForm> own,
                                      std::string_view comparands);

inline constexpr std::string_view kFirst = "assign the value to a variable first, and use that";
inline constexpr std::string_view kComparands =
    "a condition compares only $comparands in $language";
inline constexpr std::string_view kToVeryStart = "move it up, to the very start of the function";
inline constexpr std::string_view kOutside =
    "records and globals are defined inside a function in $language";
inline constexpr std::string_view kMoveInside =
    "move it to the start of any function, such as `_main`; the whole program can still use it";

}  // namespace glassbox::bits
