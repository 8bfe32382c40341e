// Minimisation merges the states of a DFA that no word tells apart. At first the states are grouped
// by what they accept. In each round, a group splits where its states disagree about the group that
// some character leads to. When nothing splits, each group is one state. For `(a|b)*abb`:
//
//   {A B C D} {E}    then    {A B C} {D} {E}    then    {A C} {B} {D} {E}
//
// D leaves first, since `b` takes it alone to E. A state can only come to disagree with its group
// if one of its targets has just changed groups, so a round looks at no others.

#include "workbench/patterns/minimise.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace glassbox::workbench::patterns {
namespace {

class Refinement {
 public:
  explicit Refinement(const Automaton& dfa) : dfa_(dfa), sources_(dfa.states.size()) {
    for (int32_t state = 0; state < dfa.size(); ++state) {
      for (const Edge& edge : dfa.states[state].edges) sources_[edge.to].push_back(state);
    }
  }

  Minimised run() {
    groupByAccepted();
    StateSet doubtful(dfa_.states.size());
    std::iota(doubtful.begin(), doubtful.end(), 0);
    for (StateSet moved = split(doubtful); !moved.empty(); moved = split(sourcesOf(moved))) {
      ++made_.rounds;
    }
    mergeGroups();
    return std::move(made_);
  }

 private:
  /// A state's own group, and then for each run of characters its ends and the group it leads to.
  using Behaviour = std::vector<int32_t>;

  void groupByAccepted() {
    std::map<int32_t, int32_t> groupAccepting;
    for (const State& state : dfa_.states) {
      const auto [entry, isNew] = groupAccepting.try_emplace(state.accepts, kNone);
      if (isNew) entry->second = addGroup({});
      made_.groupOf.push_back(entry->second);
      ++sizes_[entry->second];
    }
  }

  /// One round. Gives the states that are now in new groups.
  StateSet split(const StateSet& doubtful) {
    std::map<Behaviour, StateSet> alike;
    for (const int32_t state : doubtful) alike[behaviourOf(state)].push_back(state);

    // The largest part goes last. If nothing else is left of its group by then, it stays.
    std::vector<const StateSet*> parts;
    parts.reserve(alike.size());
    for (const auto& entry : alike) parts.push_back(&entry.second);
    std::sort(parts.begin(), parts.end(), [](const StateSet* a, const StateSet* b) {
      return std::pair(a->size(), b->front()) < std::pair(b->size(), a->front());
    });

    StateSet moved;
    for (const StateSet* part : parts) {
      const int32_t parent = made_.groupOf[part->front()];
      if (sizes_[parent] == part->size()) continue;
      const int32_t group = addGroup({.parent = parent, .round = made_.rounds + 1});
      sizes_[parent] -= part->size();
      sizes_[group] = part->size();
      for (const int32_t state : *part) made_.groupOf[state] = group;
      moved.insert(moved.end(), part->begin(), part->end());
    }
    return moved;
  }

  Behaviour behaviourOf(int32_t state) const {
    std::map<int32_t, std::vector<Range>> leadingTo;
    for (const Edge& edge : dfa_.states[state].edges) {
      std::vector<Range>& ranges = leadingTo[made_.groupOf[edge.to]];
      ranges.insert(ranges.end(), edge.on.ranges().begin(), edge.on.ranges().end());
    }
    Behaviour behaviour{made_.groupOf[state]};
    for (auto& [group, ranges] : leadingTo) {
      const CharSet merged(std::move(ranges));
      for (const auto [low, high] : merged.ranges()) {
        behaviour.insert(behaviour.end(),
                         {static_cast<int32_t>(low), static_cast<int32_t>(high), group});
      }
    }
    return behaviour;
  }

  StateSet sourcesOf(const StateSet& targets) const {
    StateSet found;
    for (const int32_t to : targets) {
      found.insert(found.end(), sources_[to].begin(), sources_[to].end());
    }
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
  }

  void mergeGroups() {
    std::vector<int32_t> stateOfGroup(made_.groups.size(), kNone);
    StateSet representatives;
    for (int32_t state = 0; state < dfa_.size(); ++state) {
      int32_t& merged = stateOfGroup[made_.groupOf[state]];
      if (merged == kNone) {
        merged = made_.minimal.addState(dfa_.states[state].accepts);
        representatives.push_back(state);
      }
      made_.stateOf.push_back(merged);
    }
    for (const int32_t state : representatives) {
      for (const Edge& edge : dfa_.states[state].edges) {
        made_.minimal.connect(made_.stateOf[state], made_.stateOf[edge.to], edge.on);
      }
    }
  }

  int32_t addGroup(Group group) {
    made_.groups.push_back(group);
    sizes_.push_back(0);
    return static_cast<int32_t>(sizes_.size()) - 1;
  }

  const Automaton& dfa_;
  /// For each state, those with an edge to it.
  std::vector<StateSet> sources_;
  std::vector<size_t> sizes_;
  Minimised made_;
};

}  // namespace

Minimised minimise(const Automaton& dfa) { return Refinement(dfa).run(); }

}  // namespace glassbox::workbench::patterns
