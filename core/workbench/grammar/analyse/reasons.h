#pragma once

#include <string>
#include <vector>

#include "workbench/grammar/analyse/sets.h"

namespace glassbox::workbench::grammar {

/// Why the sets hold what they do.
class Reasons {
 public:
  explicit Reasons(const Grammar& grammar);

  /// In the order found.
  const std::vector<Fact>& facts() const { return facts_; }
  /// The fact, then those it rests on; empty if it is not so. Nullable takes `kNone` as terminal.
  std::vector<Fact> chain(SetName set, Symbol symbol, Symbol terminal) const;
  /// The last step of the reasoning, as a sentence.
  std::string explain(const Fact& fact) const;

 private:
  std::vector<Fact> premisesOf(const Fact& fact) const;
  std::string explainFirst(const Fact& fact) const;
  std::string explainFollow(const Fact& fact) const;

  const Grammar& grammar_;
  std::vector<Fact> facts_;
  /// Indexes into `facts_`, for each symbol.
  std::vector<std::vector<uint32_t>> factsAbout_;
};

}  // namespace glassbox::workbench::grammar
