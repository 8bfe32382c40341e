#pragma once

#include <vector>

#include "workbench/patterns/automaton.h"

namespace glassbox::workbench::patterns {

/// States that no word has told apart so far.
struct Group {
  /// The group that it split from, and the round in which it did; `kNone` and 0 for the first ones.
  int32_t parent = kNone;
  int32_t round = 0;
};

struct Minimised {
  /// Its states are in the order of the lowest DFA state that each stands for.
  Automaton minimal;
  /// For each state of the DFA, the state that it became.
  std::vector<int32_t> stateOf;
  /// For each state of the DFA, its last group. The group's parents are those it was in before.
  std::vector<int32_t> groupOf;
  std::vector<Group> groups;
  /// The rounds in which some group split.
  int32_t rounds = 0;
};

/// All states of `dfa` can be reached, and none but the start is dead.
Minimised minimise(const Automaton& dfa);

}  // namespace glassbox::workbench::patterns
