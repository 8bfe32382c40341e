// Alternatives that start alike share that start, and the choice is put off:
//
//   S → if c S | if c S else S      becomes      S → if c S S'      S' → ε | else S
//
// Alternatives may also start alike through nonterminals, as in S → A | B with A → x y and B → x z.
// Those are written out until the common start shows. That need not end, since some languages have
// no LL(1) grammar, so it is tried within bounds and undone if it fails. It often ends only because
// a set of alternatives comes round again, and its nonterminal is used once more.

#include <algorithm>
#include <optional>

#include "base/text.h"
#include "workbench/grammar/analyse/sets.h"
#include "workbench/grammar/analyse/structure.h"
#include "workbench/grammar/rewrite/steps.h"

namespace glassbox::workbench::grammar {
namespace {

// The bounds on one attempt.
constexpr uint32_t kMostNewNames = 40;
constexpr uint32_t kMostExpansions = 300;
constexpr size_t kMostAlternatives = 200;

class Factoriser {
 public:
  explicit Factoriser(Draft& draft) : draft_(draft), traits_(draft.nameCount()) {
    const Grammar grammar(draft.ruleSet());
    const Sets sets(grammar);
    const Recursion recursion(grammar, sets, Recursion::Kind::Left);
    for (Symbol symbol = 1; symbol < grammar.addedStart(); ++symbol) {
      traits_[grammar.nameOf(symbol)] = {.first = sets.first(symbol),
                                         .isNullable = sets.isNullable(symbol),
                                         .isLeftRecursive = recursion.holds(symbol)};
    }
  }

  void factorVisible() {
    for (const Name name : draft_.order()) {
      for (begin(name); !waiting_.empty() && !draft_.isOverspent();) factor(takeWaiting());
    }
  }

  void factorThrough(bool crossesEnds) {
    if (crossesEnds) findContinuations();
    for (const Name name : draft_.order()) {
      if (draft_.isNearlySpent()) break;
      const Alternatives before = draft_[name];
      const uint32_t nameCount = draft_.nameCount();
      const size_t stepCount = draft_.steps.size();
      if (attempt(name, crossesEnds)) continue;
      draft_.truncate(nameCount);
      traits_.resize(nameCount);
      draft_.steps.resize(stepCount);
      draft_.set(name, before);
    }
    draft_.prune();
  }

 private:
  struct Traits {
    TerminalSet first;
    bool isNullable = false;
    bool isLeftRecursive = false;
    /// The terminals with which it can go on where it could also end.
    TerminalSet continuations;
  };

  Traits traitsOf(std::span<const Name> names) const {
    Traits result{.isNullable = true};
    for (size_t i = 0; i < names.size() && result.isNullable; ++i) {
      result.first.addAll(traits_[names[i]].first);
      result.isNullable = traits_[names[i]].isNullable;
    }
    return result;
  }

  void findContinuations() {
    Names order = draft_.order();
    std::reverse(order.begin(), order.end());
    for (bool changed = true; changed;) {
      changed = false;
      for (const Name name : order) {
        TerminalSet& own = traits_[name].continuations;
        if (traits_[name].isNullable) changed = own.addAll(traits_[name].first) || changed;
        for (const Names& names : draft_[name]) {
          for (size_t i = names.size(); i-- > 0;) {
            changed = own.addAll(traits_[names[i]].continuations) || changed;
            if (!traits_[names[i]].isNullable) break;
          }
        }
      }
    }
  }

  void begin(Name name) {
    known_ = {{{draft_[name].begin(), draft_[name].end()}, name}};
    waiting_ = {name};
    expansions_ = 0;
  }

  Name takeWaiting() {
    const Name name = waiting_.front();
    waiting_.erase(waiting_.begin());
    return name;
  }

  /// The nonterminal with these alternatives.
  Name nameFor(const Alternatives& alternatives, Name origin) {
    const auto [entry, isNew] = known_.try_emplace({alternatives.begin(), alternatives.end()});
    if (!isNew) return entry->second;
    const Name name = entry->second = draft_.addTail(origin);
    draft_.set(name, alternatives);
    Traits traits;
    for (const Names& names : alternatives) {
      const Traits one = traitsOf(names);
      traits.first.addAll(one.first);
      traits.isNullable = traits.isNullable || one.isNullable;
    }
    traits_.push_back(std::move(traits));
    waiting_.push_back(name);
    return name;
  }

  void factor(Name name) {
    draft_.set(name, draft_[name]);
    const Alternatives before = draft_[name];
    std::map<Name, Alternatives> byFirst;
    for (const Names& names : before) byFirst[names.empty() ? kNone : names[0]].push_back(names);
    Alternatives result;
    for (const Names& names : before) {
      Alternatives alike = std::exchange(byFirst[names.empty() ? kNone : names[0]], {});
      if (alike.size() == 1) result.push_back(names);
      if (alike.size() < 2) continue;
      Names prefix = names;
      for (const Names& other : alike) {
        prefix.erase(std::mismatch(prefix.begin(), prefix.end(), other.begin(), other.end()).first,
                     prefix.end());
      }
      for (Names& other : alike) other = followedBy(withoutFirst(other, prefix.size()), {});
      std::stable_partition(alike.begin(), alike.end(), [](const Names& x) { return !x.empty(); });
      const Name tail = nameFor(alike, name);
      draft_.steps.push_back(concat("Factored ", draft_.show(prefix), " out of ", draft_.show(name),
                                    ": what differs is now ", draft_.show(tail), "."));
      prefix.push_back(tail);
      result.push_back(prefix);
    }
    draft_.set(name, result);
  }

  bool attempt(Name root, bool crossesEnds) {
    const uint32_t nameCount = draft_.nameCount();
    for (begin(root); !waiting_.empty();) {
      const Name name = takeWaiting();
      std::set<Name> writtenOut;
      while (const std::optional<size_t> index = clashing(name, crossesEnds)) {
        Alternatives result = draft_[name];
        const auto place = result.begin() + static_cast<ptrdiff_t>(*index);
        const Name leader = place->front();
        if (traits_[leader].isLeftRecursive || ++expansions_ > kMostExpansions) return false;
        const Alternatives inPlace = draft_.expanded(*place);
        result.insert(result.erase(place), inPlace.begin(), inPlace.end());
        if (result.size() > kMostAlternatives || draft_.isNearlySpent()) return false;
        draft_.set(name, result);
        if (writtenOut.insert(leader).second) {
          draft_.steps.push_back(concat("Wrote out ", draft_.show(leader), " where it starts ",
                                        draft_.show(name), ", to show a common start."));
        }
      }
      factor(name);
      if (crossesEnds) splitBeforeUnclearEnds(name);
      if (draft_.nameCount() > nameCount + kMostNewNames) return false;
    }
    return true;
  }

  /// Whether a parser cannot tell where `names[0]` ends and the rest begins.
  bool hasUnclearEnd(std::span<const Name> names) const {
    return traits_[names[0]].continuations.overlaps(traitsOf(names.subspan(1)).first);
  }

  /// The index of an alternative whose first symbol should be written out.
  std::optional<size_t> clashing(Name name, bool crossesEnds) const {
    const Alternatives& all = draft_[name];
    if (all.size() > kMostAlternatives) return std::nullopt;
    std::vector<Traits> traits;
    for (const Names& names : all) traits.push_back(traitsOf(names));
    const auto leaderOf = [&](size_t i) {
      return all[i].empty() || !draft_.word(all[i][0]).isNonterminal ? kNone : all[i][0];
    };
    for (size_t i = 0; i < all.size(); ++i) {
      if (leaderOf(i) == kNone) continue;
      for (size_t j = 0; j < all.size(); ++j) {
        const bool clash = traits[i].first.overlaps(traits[j].first) ||
                           (traits[i].isNullable && traits[j].isNullable);
        if (!clash || leaderOf(i) == leaderOf(j)) continue;
        // Of `call` and `name`, where call → name ( ), only the first need be written out.
        return leaderOf(j) != kNone && leadsTo(leaderOf(j), leaderOf(i)) ? j : i;
      }
      if (crossesEnds && hasUnclearEnd(all[i])) return i;
    }
    return std::nullopt;
  }

  bool leadsTo(Name from, Name to) const {
    std::set<Name> seen;
    for (Names waiting{from}; !waiting.empty();) {
      const Name name = waiting.back();
      waiting.pop_back();
      if (name == to) return true;
      for (const Names& names : draft_[name]) {
        if (!names.empty() && seen.insert(names[0]).second) waiting.push_back(names[0]);
      }
    }
    return false;
  }

  /// Gives the unclear part of an alternative a nonterminal of its own, which it then starts.
  void splitBeforeUnclearEnds(Name name) {
    Alternatives result = draft_[name];
    for (Names& names : result) {
      for (size_t i = 1; i < names.size(); ++i) {
        if (!hasUnclearEnd(withoutFirst(names, i))) continue;
        const Name rest = nameFor({followedBy(withoutFirst(names, i), {})}, name);
        names.resize(i);
        names.push_back(rest);
      }
    }
    draft_.set(name, result);
  }

  Draft& draft_;
  /// By name.
  std::vector<Traits> traits_;
  // Within the work on one nonterminal: the names made so far, and those still to be factored.
  std::map<std::set<Names>, Name> known_;
  Names waiting_;
  uint32_t expansions_ = 0;
};

}  // namespace

void factorPrefixes(Draft& draft) {
  Factoriser(draft).factorVisible();
  if (!draft.isOverspent()) Factoriser(draft).factorThrough(false);
}

void factorAcrossEnds(Draft& draft) { Factoriser(draft).factorThrough(true); }

}  // namespace glassbox::workbench::grammar
