#pragma once

#include <span>
#include <vector>

#include "workbench/grammar/analyse/terminal_set.h"
#include "workbench/grammar/grammar.h"

namespace glassbox::workbench::grammar {

enum class SetName { Nullable, First, Follow };

/// That `terminal` is in a set of `symbol`, or that `symbol` is nullable, and what first showed it.
struct Fact {
  SetName set = SetName::Nullable;
  Symbol symbol = 0;
  Symbol terminal = kNone;
  RuleId rule = 0;
  /// The index in the rule's right side of the symbol whose FIRST brings it. `kNone` for nullable,
  /// and for what comes from FOLLOW of the rule's left side.
  uint32_t position = kNone;
  /// Counted from 0, for each kind of set.
  uint32_t round = 0;
};

/// Nullable, FIRST and FOLLOW.
class Sets {
 public:
  /// Every fact is added to `log`, if there is one, in the order found.
  explicit Sets(const Grammar& grammar, std::vector<Fact>* log = nullptr);

  bool isNullable(Symbol symbol) const { return nullable_[symbol]; }
  bool areNullable(std::span<const Symbol> symbols) const;
  /// A terminal's is itself.
  const TerminalSet& first(Symbol symbol) const { return first_[symbol]; }
  TerminalSet first(std::span<const Symbol> symbols) const;
  const TerminalSet& follow(Symbol symbol) const { return follow_[symbol]; }

 private:
  void findNullable(RuleId id);
  void findFirst(RuleId id);
  void findFollow(RuleId id);
  void addTo(TerminalSet& set, const TerminalSet& members, Fact reason);
  void note(Fact fact);

  const Grammar& grammar_;
  std::vector<Fact>* log_;
  uint32_t round_ = 0;
  bool changed_ = false;
  std::vector<bool> nullable_;
  std::vector<TerminalSet> first_;
  std::vector<TerminalSet> follow_;
};

}  // namespace glassbox::workbench::grammar
