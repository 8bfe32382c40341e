// The subset construction makes a DFA in which each state is a set of NFA states: all those that
// the NFA could be in after the text so far. It starts from the ε-closure of the NFA's start. For
// each set and each character it follows the edges on that character (the move) and then all
// ε-edges (the closure); a set that has not been seen is a new state. For `(a|b)*abb`:
//
//   A = closure{0} = {0,1,2,4,7}     move(A, a) = {3,8}     B = closure{3,8} = {1,2,3,4,6,7,8}
//
// Characters that no edge tells apart share one column, so `[^a]` costs no more than `b`.

#include "workbench/patterns/subsets.h"

#include <algorithm>
#include <map>
#include <utility>

#include "base/text.h"
#include "workbench/patterns/limits.h"

namespace glassbox::workbench::patterns {
namespace {

class Construction {
 public:
  explicit Construction(const Automaton& nfa) : nfa_(nfa), isLive_(nfa.liveStates()) {}

  Subsets run() {
    const std::optional<std::vector<CharSet>> columns = nfa_.columns();
    if (!columns) {
      return {.refusal = concat("the table would have more than ", kMostColumns, " columns")};
    }
    stateFor({0});
    for (int32_t state = 0; state < made_.dfa.size(); ++state) {
      for (const CharSet& column : *columns) {
        fillCell(state, column);
        if (std::string limit = limitPassed(); !limit.empty()) return {.refusal = std::move(limit)};
      }
    }
    return std::move(made_);
  }

 private:
  void fillCell(int32_t state, const CharSet& column) {
    visits_ += made_.members[state].size();
    StateSet moved = nfa_.move(made_.members[state], column.first());
    // A set from which nothing can be accepted would be the dead state, which is left out.
    if (std::none_of(moved.begin(), moved.end(), [&](int32_t to) { return isLive_[to]; })) return;
    made_.dfa.connect(state, stateFor(std::move(moved)), column);
  }

  /// No ε-edge of Thompson's leads where a character does, so different moves have different
  /// closures. A state can thus be looked up by its move, and its closure taken only once.
  int32_t stateFor(StateSet moved) {
    const auto [entry, isNew] = known_.try_emplace(moved, made_.dfa.size());
    if (isNew) {
      StateSet members = nfa_.closure(moved);
      memberCount_ += members.size();
      made_.dfa.addState(nfa_.accepted(members));
      made_.moved.push_back(std::move(moved));
      made_.members.push_back(std::move(members));
    }
    return entry->second;
  }

  std::string limitPassed() const {
    if (made_.dfa.states.size() > kMostStates) {
      return concat("the DFA would have more than ", kMostStates, " states");
    }
    if (memberCount_ > kMostSubsetMembers) {
      return concat("the DFA's subsets would hold more than ", kMostSubsetMembers,
                    " NFA states in all");
    }
    if (visits_ > kMostVisits) {
      return concat("the DFA would take more than ", kMostVisits, " visits to NFA states");
    }
    return "";
  }

  const Automaton& nfa_;
  std::vector<bool> isLive_;
  std::map<StateSet, int32_t> known_;
  size_t memberCount_ = 0;
  size_t visits_ = 0;
  Subsets made_;
};

}  // namespace

Subsets subsets(const Automaton& nfa) { return Construction(nfa).run(); }

}  // namespace glassbox::workbench::patterns
