#include "workbench/patterns/automaton.h"

#include <algorithm>
#include <utility>

#include "workbench/patterns/limits.h"

namespace glassbox::workbench::patterns {
namespace {

/// Splits each column into what lies inside `set` and what does not, and adds one for the rest.
void refine(std::vector<CharSet>& columns, const CharSet& set) {
  CharSet rest = set;
  for (size_t at = 0, count = columns.size(); at < count && !rest.empty(); ++at) {
    if (!columns[at].overlaps(rest)) continue;
    CharSet outside = columns[at] - rest;
    rest = rest - columns[at];
    if (outside.empty()) continue;
    columns[at] = columns[at] - outside;
    columns.push_back(std::move(outside));
  }
  if (!rest.empty()) columns.push_back(std::move(rest));
}

}  // namespace

int32_t Automaton::addState(int32_t accepts) {
  states.push_back({accepts});
  return size() - 1;
}

void Automaton::connect(int32_t from, int32_t to, const CharSet& on) {
  for (Edge& edge : states[from].edges) {
    if (edge.to != to) continue;
    edge.on = edge.on | on;
    return;
  }
  states[from].edges.push_back({to, on});
}

int32_t Automaton::next(int32_t state, char32_t character) const {
  for (const Edge& edge : states[state].edges) {
    if (edge.on.contains(character)) return edge.to;
  }
  return kNone;
}

StateSet Automaton::move(const StateSet& from, char32_t character) const {
  StateSet reached;
  for (const int32_t state : from) {
    for (const Edge& edge : states[state].edges) {
      if (edge.on.contains(character)) reached.push_back(edge.to);
    }
  }
  std::sort(reached.begin(), reached.end());
  reached.erase(std::unique(reached.begin(), reached.end()), reached.end());
  return reached;
}

StateSet Automaton::closure(StateSet from) const {
  std::vector<bool> isIn(states.size());
  for (const int32_t state : from) isIn[state] = true;
  for (size_t done = 0; done < from.size(); ++done) {
    for (const Edge& edge : states[from[done]].edges) {
      if (!edge.on.empty() || isIn[edge.to]) continue;
      isIn[edge.to] = true;
      from.push_back(edge.to);
    }
  }
  std::sort(from.begin(), from.end());
  return from;
}

int32_t Automaton::accepted(const StateSet& among) const {
  int32_t first = kNone;
  for (const int32_t state : among) {
    const int32_t pattern = states[state].accepts;
    if (pattern != kNone && (first == kNone || pattern < first)) first = pattern;
  }
  return first;
}

std::vector<bool> Automaton::liveStates() const {
  std::vector<StateSet> sources(states.size());
  StateSet waiting;
  for (int32_t state = 0; state < size(); ++state) {
    for (const Edge& edge : states[state].edges) sources[edge.to].push_back(state);
    if (states[state].accepts != kNone) waiting.push_back(state);
  }
  std::vector<bool> isLive(states.size());
  while (!waiting.empty()) {
    const int32_t state = waiting.back();
    waiting.pop_back();
    if (isLive[state]) continue;
    isLive[state] = true;
    waiting.insert(waiting.end(), sources[state].begin(), sources[state].end());
  }
  return isLive;
}

std::string Automaton::wordTo(int32_t state) const {
  struct Arrival {
    int32_t from = kNone;
    const CharSet* on = nullptr;
  };
  // Breadth first, so that each state is first reached by a shortest word.
  std::vector<Arrival> arrivals(states.size());
  StateSet queue{0};
  for (size_t done = 0; done < queue.size() && queue[done] != state; ++done) {
    for (const Edge& edge : states[queue[done]].edges) {
      if (edge.to == 0 || arrivals[edge.to].from != kNone) continue;
      arrivals[edge.to] = {queue[done], &edge.on};
      queue.push_back(edge.to);
    }
  }
  std::string word;
  for (; state != 0; state = arrivals[state].from) {
    word.insert(0, encodeUtf8(arrivals[state].on->sample()));
  }
  return word;
}

std::optional<std::vector<CharSet>> Automaton::columns() const {
  std::vector<CharSet> columns;
  std::vector<const CharSet*> seen;
  for (const State& state : states) {
    for (const Edge& edge : state.edges) {
      const auto isSame = [&](const CharSet* set) { return *set == edge.on; };
      if (edge.on.empty() || std::any_of(seen.begin(), seen.end(), isSame)) continue;
      if (seen.size() < kMostColumns) seen.push_back(&edge.on);
      refine(columns, edge.on);
      if (columns.size() > kMostColumns) return std::nullopt;
    }
  }
  // The column of all other characters, which a `.` or `[^…]` brings, reads best at the end.
  const auto place = [](const CharSet& column) {
    return std::pair(column.contains(kLastCharacter), column.first());
  };
  std::sort(columns.begin(), columns.end(),
            [&](const CharSet& a, const CharSet& b) { return place(a) < place(b); });
  return columns;
}

}  // namespace glassbox::workbench::patterns
