#pragma once

#include "languages/shared_habits.h"

namespace glassbox::simple {

/// `own`, and then the habits of every edition of Simple. `keywords` fills `$read`, `$write` and
/// `$end`.
std::vector<syntax::Habit> habitsWith(std::span<const syntax::HabitForm> own,
                                      std::vector<syntax::Filling> keywords);

inline constexpr std::string_view kStraight =
    "a program runs straight through: it assigns, reads and writes";
inline constexpr std::string_view kWrite = "print values with `$write(a, b);`";
inline constexpr std::string_view kRead = "read values with `$read(a, b);`";

}  // namespace glassbox::simple
