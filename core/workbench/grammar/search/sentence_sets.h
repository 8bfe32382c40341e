#pragma once

#include <optional>
#include <vector>

#include "workbench/grammar/analyse/list_table.h"
#include "workbench/grammar/analysis.h"

namespace glassbox::workbench::grammar {

/// Sets of sentences that all have one length. Equal sets have equal ids.
class SentenceSets {
 public:
  using Id = uint32_t;
  static constexpr Id kNothing = 0;
  /// The set of the empty sentence.
  static constexpr Id kEmptySentence = 1;

  explicit SentenceSets(uint32_t steps);

  Id only(Symbol terminal);
  Id unite(Id a, Id b);
  /// Each of `a` followed by each of `b`.
  Id join(Id a, Id b);

  /// Once the steps are used up, results are wrong and must be thrown away.
  bool isExhausted() const { return stepsLeft_ <= 0; }
  void spend(size_t steps) { stepsLeft_ -= static_cast<int64_t>(steps); }

  struct Difference {
    Symbols sentence;
    bool isInFirst = false;
  };
  /// A sentence that only one of two different sets has.
  Difference difference(Id a, Id b) const;
  /// Adds sentences to `found`, until it holds `most`.
  void list(Id set, size_t most, std::vector<Symbols>& found, Symbols prefix = {}) const;

 private:
  /// What the sentences that start with `terminal` go on with.
  Id after(Id set, Symbol terminal) const;

  /// A set is a list of pairs: a first terminal, and the set of what follows it.
  ListTable nodes_;
  ListTable questions_;
  std::vector<Id> answers_;
  int64_t stepsLeft_;
};

/// The sentences of a grammar, one length after another.
class SentencesByLength {
 public:
  /// In the sets, terminal `t` is written as `labels[t]`.
  SentencesByLength(const Analysis& analysis, SentenceSets& sets, const Symbols& labels);

  /// Those of length 0 at the first call, then 1, and so on.
  SentenceSets::Id next();

 private:
  /// Indexed by length.
  using Row = std::vector<SentenceSets::Id>;

  void findContexts();
  bool update(RuleId id);

  const Analysis& analysis_;
  const Grammar& grammar_;
  SentenceSets& sets_;
  uint64_t length_ = 0;
  /// For each nonterminal, the fewest terminals that a sentence has around it.
  std::vector<uint64_t> context_;
  /// The rules that can be in a sentence, innermost first.
  std::vector<RuleId> order_;
  std::vector<Row> ofSymbol_;
  /// For each rule and position, the sentences of its symbols from there on.
  std::vector<std::vector<Row>> ofRest_;
};

}  // namespace glassbox::workbench::grammar
