// Questions about several patterns are answered by the one DFA for all of them. Each of its states
// is a set of NFA states, so it tells which patterns match the words that lead there. With
// `ID = [a-z]+` above `IF = if`, every set that holds the end of IF holds the end of ID too, so IF
// never wins. A set that holds one end without the other gives a word that tells two apart.

#include "workbench/patterns/lexicon.h"

#include <algorithm>
#include <utility>

#include "base/text.h"
#include "workbench/patterns/limits.h"
#include "workbench/patterns/thompson.h"
#include "workbench/problems.h"

namespace glassbox::workbench::patterns {

std::optional<Lexicon> Lexicon::build(std::span<const Pattern> patterns, Span blame,
                                      Problems& problems) {
  return build(thompson(patterns), blame, problems);
}

std::optional<Lexicon> Lexicon::build(const std::optional<Thompson>& built, Span blame,
                                      Problems& problems) {
  if (!built) {
    problems.error("too-many-states", blame,
                   concat("the NFA would have more than ", kMostStates, " states"));
    return std::nullopt;
  }
  Subsets made = patterns::subsets(built->nfa);
  if (!made.refusal.empty()) {
    problems.error("too-many-states", blame, made.refusal)
        .note(
            "a DFA needs a state for all that it must remember: each `(a|b)` at the end of "
            "`(a|b)*a(a|b)(a|b)` doubles them");
    return std::nullopt;
  }
  return Lexicon(std::move(made), built->ends);
}

Lexicon::Lexicon(Subsets subsets, StateSet ends)
    : subsets_(std::move(subsets)), ends_(std::move(ends)), firstWins_(ends_.size(), kNone) {
  // Only the empty word leads to state 0.
  for (int32_t state = subsets_.dfa.size() - 1; state > 0; --state) {
    const int32_t winner = subsets_.dfa.states[state].accepts;
    if (winner != kNone) firstWins_[winner] = state;
  }
}

std::optional<Match> Lexicon::longestMatch(std::string_view text, uint32_t offset) const {
  const Automaton& dfa = subsets_.dfa;
  std::optional<Match> longest;
  int32_t state = 0;
  for (uint32_t at = offset; at < text.size();) {
    const Character next = decodeUtf8(text.substr(at));
    state = next.length == 0 ? kNone : dfa.next(state, next.codePoint);
    if (state == kNone) break;
    at += next.length;
    const int32_t winner = dfa.states[state].accepts;
    if (winner != kNone) longest = {static_cast<uint32_t>(winner), at - offset};
  }
  return longest;
}

std::optional<std::string> Lexicon::wordFor(uint32_t pattern) const {
  if (!canWin(pattern)) return std::nullopt;
  return subsets_.dfa.wordTo(firstWins_[pattern]);
}

StateSet Lexicon::statesMatching(uint32_t pattern) const {
  StateSet found;
  for (int32_t state = 0; state < subsets_.dfa.size(); ++state) {
    if (matches(state, pattern)) found.push_back(state);
  }
  return found;
}

std::optional<std::string> Lexicon::wordIn(uint32_t pattern, uint32_t other,
                                           bool otherMatches) const {
  for (const int32_t state : statesMatching(pattern)) {
    if (matches(state, other) == otherMatches) return subsets_.dfa.wordTo(state);
  }
  return std::nullopt;
}

bool Lexicon::matches(int32_t state, uint32_t pattern) const {
  const StateSet& members = subsets_.members[state];
  return std::binary_search(members.begin(), members.end(), ends_[pattern]);
}

}  // namespace glassbox::workbench::patterns
