#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "workbench/patterns/char_set.h"

namespace glassbox::workbench::patterns {

/// Stands for no state, and for no pattern.
inline constexpr int32_t kNone = -1;

/// Numbers of states, in order.
using StateSet = std::vector<int32_t>;

struct Edge {
  int32_t to = kNone;
  /// Empty on an ε-edge.
  CharSet on = {};
};

struct State {
  /// The pattern that has been matched on arriving here.
  int32_t accepts = kNone;
  std::vector<Edge> edges = {};
};

/// An NFA or a DFA. State 0 is the start. A missing edge rejects, so there is no dead state.
struct Automaton {
  std::vector<State> states;

  int32_t size() const { return static_cast<int32_t>(states.size()); }
  int32_t addState(int32_t accepts = kNone);
  /// Widens the edge between the two states if there is one.
  void connect(int32_t from, int32_t to, const CharSet& on);

  /// Where a DFA goes, or `kNone`.
  int32_t next(int32_t state, char32_t character) const;
  /// Where one edge on `character` leads from any of `from`.
  StateSet move(const StateSet& from, char32_t character) const;
  /// `from`, and whatever ε-edges reach from there.
  StateSet closure(StateSet from) const;
  /// The first of the patterns that any of these states accept.
  int32_t accepted(const StateSet& among) const;

  /// For each state, whether some path leads from it to an accepting state.
  std::vector<bool> liveStates() const;
  /// A shortest word that takes a DFA to `state`, which can be reached.
  std::string wordTo(int32_t state) const;
  /// The columns of its transition table: the largest sets of characters that no edge tells apart.
  /// Nothing if there are more than `kMostColumns`.
  std::optional<std::vector<CharSet>> columns() const;
};

}  // namespace glassbox::workbench::patterns
