#pragma once

#include <cstdint>

/// Where the constructions give up. docs/patterns.md gives these to users.
namespace glassbox::workbench::patterns {

inline constexpr uint32_t kMostBytes = 100'000;
/// The reader and Thompson's construction recurse this deep.
inline constexpr uint32_t kMostNesting = 200;
/// Of an NFA, and of a DFA.
inline constexpr uint32_t kMostStates = 10'000;
/// Of a transition table.
inline constexpr uint32_t kMostColumns = 1'000;
/// The sizes of all the subsets of one DFA, added up.
inline constexpr uint32_t kMostSubsetMembers = 2'000'000;
/// How often the subset construction may look at an NFA state.
inline constexpr uint32_t kMostVisits = 40'000'000;
/// Of one run. A step of an NFA counts once for each state that it is in.
inline constexpr uint32_t kMostSteps = 2'000'000;

}  // namespace glassbox::workbench::patterns
