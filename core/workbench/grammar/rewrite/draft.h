#pragma once

#include <map>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "workbench/grammar/grammar.h"

namespace glassbox::workbench::grammar {

using Alternatives = std::vector<Names>;

/// `a`, then `b`.
Names followedBy(std::span<const Name> a, std::span<const Name> b);
inline std::span<const Name> withoutFirst(const Names& names, size_t count = 1) {
  return std::span(names).subspan(count);
}

/// A grammar that is being rewritten. Every step keeps the language of every nonterminal, so what
/// is known of a name, such as its FIRST set, stays true.
class Draft {
 public:
  explicit Draft(const RuleSet& original);

  const RuleSet& original() const { return *original_; }
  uint32_t nameCount() const { return static_cast<uint32_t>(words_.size()); }
  const Word& word(Name name) const { return words_[name]; }
  bool isNew(Name name) const { return name >= original_->words.size(); }
  /// For messages, in backticks.
  std::string show(Name name) const;
  std::string show(std::span<const Name> names) const;

  /// None for a terminal. Valid until the next change.
  const Alternatives& operator[](Name name) const { return alternatives_[name]; }
  /// Drops alternatives that repeat an earlier one.
  void set(Name name, const Alternatives& alternatives);
  /// The alternatives of `names[0]`, each followed by the rest of `names`.
  Alternatives expanded(const Names& names) const;
  /// The terminal after `%prec`, which an alternative keeps for as long as it is unchanged.
  Name precedenceOf(Name left, const Names& right) const;

  /// New nonterminals, named and placed after `origin`: `E'`, and `E1` or `E_nonempty`.
  Name addTail(Name origin);
  Name addLayer(Name origin, const std::string& stem, bool isNumbered);
  /// Forgets the newest names, until `count` are left.
  void truncate(uint32_t count);
  /// Drops what uses a nonterminal with no alternatives, and what is no longer reached.
  void prune();
  void dropPrecedence() { hasPrecedence_ = false; }
  bool hasPrecedence() const { return hasPrecedence_; }

  /// The nonterminals with alternatives, each new one after its origin.
  Names order() const;
  RuleSet ruleSet() const;

  /// Whether so much has been written that the rewrite gave up. If so, the draft is not sound.
  bool isOverspent() const;
  /// Whether it is time to stop what may come to nothing, while the draft is still sound.
  bool isNearlySpent() const;
  /// Counts an alternative that is still being put together.
  bool affords(const Names& names);

  /// What was done, a sentence a step.
  std::vector<std::string> steps;

 private:
  struct Origin {
    Name name = kNone;
    bool isTail = false;
  };

  Name add(Origin origin, std::string text);
  std::vector<bool> reachedFrom(Names roots) const;

  const RuleSet* original_;
  std::vector<Word> words_;
  std::vector<Alternatives> alternatives_;
  std::vector<Origin> origins_;
  std::set<std::string> spellings_;
  std::map<std::pair<Name, Names>, Name> precedences_;
  bool hasPrecedence_;
  /// The original nonterminals, in order.
  Names written_;
  /// The start symbol, and those that it never reached: their author may yet use them.
  Names roots_;
  size_t spent_ = 0;
};

}  // namespace glassbox::workbench::grammar
