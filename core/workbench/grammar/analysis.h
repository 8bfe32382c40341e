#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "workbench/grammar/analyse/reasons.h"
#include "workbench/grammar/analyse/shortest.h"
#include "workbench/grammar/analyse/structure.h"
#include "workbench/grammar/tables/ll1.h"
#include "workbench/grammar/tables/lr_table.h"

namespace glassbox::workbench::grammar {

/// "LALR(1)".
std::string_view titleOf(Method method);

/// A grammar and all that is known about it. What is costly is worked out when first asked for.
class Analysis {
 public:
  explicit Analysis(Grammar numbered);
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;

  const Grammar grammar;
  const Sets sets;
  const Shortest shortest;
  const Recursion leftRecursion;

  Symbols unreachable() const;
  Symbols unproductive() const;
  const Reasons& reasons();
  const Ll1Table& ll1();
  /// Null past the limit on states.
  const LrTable* lr(Method method);

 private:
  std::optional<std::vector<LrState>> statesOf(Method method);

  std::optional<Reasons> reasons_;
  std::optional<Ll1Table> ll1_;
  bool hasTriedItemSets_ = false;
  std::optional<std::vector<ItemSet>> itemSets_;
  std::optional<Lookaheads> lookaheads_;
  /// By method. One that was refused holds null.
  std::array<std::optional<std::unique_ptr<LrTable>>, 5> tables_;
};

}  // namespace glassbox::workbench::grammar
