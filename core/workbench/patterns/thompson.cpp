// Thompson's construction turns each part of a pattern into a fragment with one way in and one way
// out, and joins fragments by ε-edges. For `a*` the fragment of `a` (states 1 and 2) gets an edge
// back, to repeat it, and an edge round it, to skip it:
//
//   0 -ε-> 1 -a-> 2 -ε-> 3      2 -ε-> 1      0 -ε-> 3
//
// In a sequence the end of one fragment is the start of the next. That, and the order in which
// states are numbered, follow the Dragon Book: `(a|b)*abb` has its states 0 to 10.

#include "workbench/patterns/thompson.h"

#include <utility>

#include "workbench/patterns/limits.h"

namespace glassbox::workbench::patterns {
namespace {

/// Each function builds a fragment from a start that has no edges yet, and gives its end.
class Builder {
 public:
  std::optional<Thompson> buildAll(std::span<const Pattern> patterns) {
    const bool isAlone = patterns.size() == 1;
    StateSet starts;
    newState();
    for (const Pattern& pattern : patterns) {
      starts.push_back(isAlone ? 0 : newState());
      const int32_t end = build(pattern, starts.back());
      if (isFull()) return std::nullopt;
      made_.nfa.states[end].accepts = static_cast<int32_t>(made_.ends.size());
      made_.ends.push_back(end);
    }
    if (patterns.size() > 1) {
      for (const int32_t start : starts) link(0, start);
      finish({"list", cover(patterns.front().span, patterns.back().span), 0, 1, made_.ends.back()});
    }
    return std::move(made_);
  }

 private:
  int32_t build(const Pattern& pattern, int32_t start) {
    if (isFull()) return start;
    switch (pattern.kind) {
      case Pattern::Kind::Sequence: return sequence(pattern, start);
      case Pattern::Kind::Choice: return choice(pattern, start);
      case Pattern::Kind::Repeat: return repeat(pattern, start);
      case Pattern::Kind::Empty: return empty(pattern.span, start);
      case Pattern::Kind::Characters: break;
    }
    const int32_t end = newState();
    // `[]` matches nothing, so nothing leads to its end.
    if (!pattern.characters.empty()) link(start, end, pattern.characters);
    return finish({"character", pattern.span, start, end, end});
  }

  int32_t empty(Span span, int32_t start) {
    const int32_t end = newState();
    link(start, end);
    return finish({"empty", span, start, end, end});
  }

  int32_t sequence(const Pattern& pattern, int32_t start) {
    const int32_t first = made_.nfa.size();
    int32_t end = start;
    for (const Pattern& part : pattern.parts) end = build(part, end);
    return finish({"sequence", pattern.span, start, first, end});
  }

  /// `a|b|c` is built as `(a|b)|c`, by a loop, since a list of words can be long.
  int32_t choice(const Pattern& pattern, int32_t start) {
    const std::vector<Pattern>& parts = pattern.parts;
    const int32_t first = made_.nfa.size();
    for (size_t count = 1; count < parts.size(); ++count) newState();
    int32_t leftStart = made_.nfa.size() - 1;
    int32_t leftEnd = build(parts[0], leftStart);
    for (size_t at = 1; at < parts.size(); ++at) {
      const bool isLast = at + 1 == parts.size();
      const int32_t fork = isLast ? start : leftStart - 1;
      const int32_t rightStart = newState();
      const int32_t rightEnd = build(parts[at], rightStart);
      const int32_t end = newState();
      link(fork, leftStart);
      link(fork, rightStart);
      link(leftEnd, end);
      link(rightEnd, end);
      const Span span = isLast ? pattern.span : cover(parts[0].span, parts[at].span);
      leftEnd = finish({"choice", span, fork, isLast ? first : leftStart, end});
      leftStart = fork;
    }
    return leftEnd;
  }

  /// A count is written out: `a{2,4}` as `aaa?a?`, and `a{2,}` as `aa+`.
  int32_t repeat(const Pattern& pattern, int32_t start) {
    if (pattern.most == 0) return empty(pattern.span, start);
    const bool isEndless = pattern.most == kUnbounded;
    const uint32_t copies = isEndless ? std::max(pattern.least, 1U) : pattern.most;
    const int32_t first = made_.nfa.size();
    int32_t end = start;
    for (uint32_t copy = 0; copy < copies && !isFull(); ++copy) {
      const bool maySkip = copy >= pattern.least;
      const bool mayLoop = isEndless && copy + 1 == copies;
      end =
          maySkip || mayLoop ? wrap(pattern, end, maySkip, mayLoop) : build(pattern.parts[0], end);
    }
    return copies == 1 ? end : finish({"count", pattern.span, start, first, end});
  }

  int32_t wrap(const Pattern& pattern, int32_t start, bool maySkip, bool mayLoop) {
    const int32_t bodyStart = newState();
    const int32_t bodyEnd = build(pattern.parts[0], bodyStart);
    const int32_t end = newState();
    link(start, bodyStart);
    if (maySkip) link(start, end);
    if (mayLoop) link(bodyEnd, bodyStart);
    link(bodyEnd, end);
    const std::string_view loop = maySkip ? "star" : "plus";
    return finish({mayLoop ? loop : "optional", pattern.span, start, bodyStart, end});
  }

  bool isFull() const { return made_.nfa.states.size() > kMostStates; }

  int32_t newState() {
    made_.edgeSteps.push_back(kNone);
    return made_.nfa.addState();
  }

  void link(int32_t from, int32_t to, CharSet on = {}) {
    made_.nfa.states[from].edges.push_back({to, std::move(on)});
    made_.edgeSteps[from] = static_cast<int32_t>(made_.steps.size());
  }

  int32_t finish(const Fragment& fragment) {
    made_.steps.push_back(fragment);
    return fragment.end;
  }

  Thompson made_;
};

}  // namespace

std::optional<Thompson> thompson(std::span<const Pattern> patterns) {
  return Builder().buildAll(patterns);
}

}  // namespace glassbox::workbench::patterns
