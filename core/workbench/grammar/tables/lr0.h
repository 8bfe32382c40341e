#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "workbench/grammar/grammar.h"

namespace glassbox::workbench::grammar {

using StateId = uint32_t;

/// A rule, and how many of its symbols have been seen.
struct Item {
  uint16_t rule = 0;
  uint16_t dot = 0;

  static Item at(RuleId rule, size_t dot) {
    return {static_cast<uint16_t>(rule), static_cast<uint16_t>(dot)};
  }
  /// As one number, which sorts by rule and then by dot.
  uint32_t packed() const { return static_cast<uint32_t>(rule) << 16U | dot; }
  static Item unpack(uint32_t number) { return at(number >> 16U, number & 0xFFFFU); }
};

/// The symbol after the dot, or `kNone` if the item is finished.
inline Symbol nextSymbol(const Grammar& grammar, Item item) {
  const Symbols& right = grammar.rule(item.rule).right;
  return item.dot < right.size() ? right[item.dot] : kNone;
}

/// A state of the LR(0) automaton.
struct ItemSet {
  struct Edge {
    Symbol symbol = 0;
    StateId target = 0;
    /// Its stretch of `moved`.
    uint32_t firstMoved = 0;
    uint32_t movedCount = 0;
  };

  /// The items that move along an edge, in the order of its target's kernel.
  std::span<const uint32_t> movedAlong(const Edge& edge) const {
    return {moved.data() + edge.firstMoved, edge.movedCount};
  }

  /// The kernel, then its closure, in which the rules of a nonterminal stand together.
  std::vector<Item> items;
  uint32_t kernelSize = 0;
  std::vector<Edge> edges;
  /// The unfinished items, as indexes into `items`, edge by edge.
  std::vector<uint32_t> moved;
  /// The finished items, as indexes into `items`, in the order of their rules.
  std::vector<uint32_t> finished;
};

/// State 0 is the start. Nothing past the limit on states.
std::optional<std::vector<ItemSet>> buildItemSets(const Grammar& grammar);

}  // namespace glassbox::workbench::grammar
