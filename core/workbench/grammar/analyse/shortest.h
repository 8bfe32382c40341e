#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "workbench/grammar/grammar.h"

namespace glassbox::workbench::grammar {

struct TreeNode {
  Symbol symbol = 0;
  /// `kNone` for a terminal.
  RuleId rule = kNone;
};

/// A parse tree in pre-order. A node's rule says how many children follow it.
using Tree = std::vector<TreeNode>;

Symbols leavesOf(const Tree& tree);
/// The index of each node's parent; `kNone` for the root.
std::vector<uint32_t> parentsIn(const Grammar& grammar, const Tree& tree);

/// The shortest sentence that each symbol derives. A symbol that derives none is unproductive.
class Shortest {
 public:
  explicit Shortest(const Grammar& grammar);

  bool isProductive(Symbol symbol) const { return sizes_[symbol].terminals != kEndless; }
  bool areProductive(std::span<const Symbol> symbols) const;
  /// In terminals. The symbols must be productive.
  uint64_t length(Symbol symbol) const { return sizes_[symbol].terminals; }
  uint64_t length(std::span<const Symbol> symbols) const { return sizeOf(symbols).terminals; }

  /// The smallest tree of each symbol, one after another. Nothing if one is unproductive, or if
  /// they are too large to show.
  std::optional<Tree> trees(std::span<const Symbol> symbols) const;
  std::optional<Symbols> sentence(std::span<const Symbol> symbols) const;

 private:
  static constexpr uint64_t kEndless = UINT64_MAX;

  struct Size {
    uint64_t terminals = kEndless;
    uint64_t nodes = kEndless;
  };

  Size sizeOf(std::span<const Symbol> symbols) const;

  const Grammar& grammar_;
  std::vector<Size> sizes_;
  std::vector<RuleId> bestRule_;
};

}  // namespace glassbox::workbench::grammar
