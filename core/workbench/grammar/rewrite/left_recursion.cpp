// Direct left recursion becomes a tail that repeats:
//
//   E → E + T | T      becomes      E → T E'      E' → + T E' | ε
//
// Indirect recursion is first made direct, by Paull's method: in a group that lead to each other,
// each member has the earlier ones written out where they start its rules.
//
// Recursion can also hide behind something nullable, as in A → B A c with B → b | ε. That is split
// into the case where B is not empty and the case where it is gone: A → B_nonempty A c | A c.

#include <algorithm>

#include "base/text.h"
#include "workbench/grammar/analysis.h"
#include "workbench/grammar/rewrite/steps.h"

namespace glassbox::workbench::grammar {
namespace {

/// A pass can uncover more recursion, though seldom more than twice.
constexpr int kMostPasses = 20;

class LeftRecursionRemover {
 public:
  explicit LeftRecursionRemover(Draft& draft) : draft_(draft) {}

  /// Whether there was anything to do.
  bool pass() {
    const Analysis analysis{Grammar(draft_.ruleSet())};
    const Grammar& grammar = analysis.grammar;
    if (analysis.leftRecursion.groups().empty()) return false;
    nullable_.assign(draft_.nameCount(), false);
    for (const Symbol symbol : grammar.nonterminals())
      nullable_[grammar.nameOf(symbol)] = analysis.sets.isNullable(symbol);

    if (const Symbols useless = analysis.unproductive(); !useless.empty()) {
      for (const Symbol symbol : useless) draft_.set(grammar.nameOf(symbol), {});
      draft_.steps.push_back(
          concat("Dropped ", grammar.showAll(useless), ", from which no sentence comes."));
    } else {
      for (const Symbols& symbols : analysis.leftRecursion.groups()) {
        Names group;
        for (const Symbol symbol : symbols) group.push_back(grammar.nameOf(symbol));
        if (!exposeHidden(group)) removeFrom(group);
      }
      defineNonEmpty();
    }
    draft_.prune();
    std::erase_if(nonEmpty_, [&](const auto& entry) { return draft_[entry.second].empty(); });
    return true;
  }

 private:
  bool areNullable(std::span<const Name> names) const {
    return std::all_of(names.begin(), names.end(), [&](Name name) { return nullable_[name]; });
  }

  /// A name for all that `name` derives but ε. `defineNonEmpty` gives it its rules.
  Name nonEmpty(Name name) {
    if (!nullable_[name]) return name;
    const auto [entry, isNew] = nonEmpty_.try_emplace(name);
    if (isNew) {
      entry->second = draft_.addLayer(name, draft_.word(name).text + "_nonempty", false);
      nullable_.push_back(false);
      undefined_.emplace_back(entry->second, draft_[name]);
    }
    return entry->second;
  }

  /// Adds to `result` all that `names` derives but ε, each way starting with what is not nullable.
  void addNonEmpty(std::span<const Name> names, Alternatives& result) {
    for (size_t i = 0; i < names.size(); ++i) {
      result.push_back(followedBy(Names{nonEmpty(names[i])}, names.subspan(i + 1)));
      if (!nullable_[names[i]] || !draft_.affords(result.back())) break;
    }
  }

  void defineNonEmpty() {
    while (!undefined_.empty()) {
      const auto [name, alternatives] = undefined_.back();
      undefined_.pop_back();
      Alternatives result;
      for (const Names& names : alternatives) addNonEmpty(names, result);
      draft_.set(name, result);
    }
  }

  /// Whether there was any recursion behind something nullable.
  bool exposeHidden(const Names& group) {
    const auto hides = [&](const Names& names) {
      for (size_t i = 1; i < names.size() && nullable_[names[i - 1]]; ++i) {
        if (std::find(group.begin(), group.end(), names[i]) != group.end()) return true;
      }
      return false;
    };
    const auto hasHidden = [&](Name name) {
      return std::any_of(draft_[name].begin(), draft_[name].end(), hides);
    };
    const auto first = std::find_if(group.begin(), group.end(), hasHidden);
    if (first == group.end()) return false;
    draft_.steps.push_back(concat("Split off the empty cases that hide the left recursion of ",
                                  draft_.show(*first), "."));
    for (const Name member : group) {
      Alternatives result;
      if (nullable_[member]) {
        result = {{nonEmpty(member)}, {}};
      } else {
        for (const Names& names : Alternatives(draft_[member])) addNonEmpty(names, result);
      }
      draft_.set(member, result);
    }
    return true;
  }

  void removeFrom(const Names& group) {
    for (size_t i = 0; i < group.size() && !draft_.isOverspent(); ++i) {
      for (size_t earlier = 0; earlier < i; ++earlier) substitute(group[earlier], group[i]);
      removeDirect(group[i]);
    }
  }

  void substitute(Name earlier, Name member) {
    const auto startsWithIt = [&](const Names& x) { return !x.empty() && x[0] == earlier; };
    if (std::none_of(draft_[member].begin(), draft_[member].end(), startsWithIt)) return;
    Alternatives result;
    for (const Names& names : draft_[member]) {
      for (const Names& each : startsWithIt(names) ? draft_.expanded(names) : Alternatives{names}) {
        result.push_back(each);
        if (!draft_.affords(result.back())) return;
      }
    }
    draft_.set(member, result);
    draft_.steps.push_back(concat("Wrote out ", draft_.show(earlier), " where it starts a rule of ",
                                  draft_.show(member), ", to make the recursion direct."));
  }

  void removeDirect(Name member) {
    Alternatives starts;
    Alternatives repeats;
    const Alternatives before = draft_[member];
    for (const Names& names : before) {
      if (names.empty() || names[0] != member) {
        starts.push_back(names);
      } else if (areNullable(withoutFirst(names))) {
        // A tail that could be empty would make the new nonterminal left-recursive.
        addNonEmpty(withoutFirst(names), repeats);
      } else {
        repeats.emplace_back(names.begin() + 1, names.end());
      }
    }
    if (starts.size() == before.size()) return;
    if (repeats.empty()) {
      draft_.set(member, starts);
      draft_.steps.push_back(
          concat("Dropped the rule by which ", draft_.show(member), " derives just itself."));
      return;
    }
    const Name tail = draft_.addTail(member);
    nullable_.push_back(true);
    for (Names& names : starts) names.push_back(tail);
    for (Names& names : repeats) names.push_back(tail);
    repeats.emplace_back();
    draft_.set(member, starts);
    draft_.set(tail, repeats);
    draft_.steps.push_back(concat("Removed the left recursion of ", draft_.show(member),
                                  ": what repeats is now ", draft_.show(tail), "."));
  }

  Draft& draft_;
  /// By name.
  std::vector<bool> nullable_;
  std::map<Name, Name> nonEmpty_;
  /// New names, each with the alternatives that it is to have but for ε.
  std::vector<std::pair<Name, Alternatives>> undefined_;
};

}  // namespace

void removeLeftRecursion(Draft& draft) {
  LeftRecursionRemover remover(draft);
  for (int pass = 0; pass < kMostPasses && !draft.isOverspent() && remover.pass(); ++pass) {
  }
}

}  // namespace glassbox::workbench::grammar
