#pragma once

#include <vector>

#include "workbench/grammar/analyse/sets.h"

namespace glassbox::workbench::grammar {

/// For each symbol, whether it appears in something that `root` derives.
std::vector<bool> reachableFrom(const Grammar& grammar, Symbol root);

/// Nonterminals that lead back to themselves.
class Recursion {
 public:
  enum class Kind {
    /// A derives A α.
    Left,
    /// A derives just A.
    Cycle,
  };

  Recursion(const Grammar& grammar, const Sets& sets, Kind kind);

  /// In each group, every member leads to every other. Both are in the order written.
  const std::vector<Symbols>& groups() const { return groups_; }
  Symbols members() const;
  bool holds(Symbol symbol) const { return groupOf_[symbol] != kNone; }
  bool inSameGroup(Symbol a, Symbol b) const { return holds(a) && groupOf_[a] == groupOf_[b]; }
  /// The fewest rules that lead from a member back to it.
  std::vector<RuleId> loopOf(Symbol member) const;

 private:
  struct Edge {
    Symbol to = 0;
    RuleId rule = 0;
  };

  Symbols inFinishingOrder() const;
  void findGroups();

  std::vector<std::vector<Edge>> edges_;
  std::vector<Symbols> groups_;
  std::vector<uint32_t> groupOf_;
};

}  // namespace glassbox::workbench::grammar
