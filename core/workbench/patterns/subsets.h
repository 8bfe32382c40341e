#pragma once

#include <string>
#include <vector>

#include "workbench/patterns/automaton.h"

namespace glassbox::workbench::patterns {

struct Subsets {
  /// Its states are numbered as they were found, so none needs a longer word than a later one.
  Automaton dfa;
  /// For each of its states, the NFA states that a character led to, and their ε-closure.
  std::vector<StateSet> moved;
  std::vector<StateSet> members;
  /// The limit that stopped the construction, as a sentence; empty if it finished.
  std::string refusal;
};

Subsets subsets(const Automaton& nfa);

}  // namespace glassbox::workbench::patterns
