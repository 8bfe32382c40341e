// A scanner follows edges for as long as it can, and remembers the last accepting state that it
// passed. When no edge fits, it goes back there and cuts the lexeme off. With the tokens `<`, `-`
// and `<---`, the text `<--x` is read as far as `<--`; `x` fits no edge, so the token is `<`, and
// the two hyphens are read again. An NFA is run the same way, in a set of states at a time.

#include "workbench/patterns/run.h"

#include <algorithm>
#include <map>
#include <utility>

#include "base/text.h"
#include "workbench/patterns/limits.h"

namespace glassbox::workbench::patterns {
namespace {

using Action = Run::Action;

class Runner {
 public:
  Runner(const Automaton& automaton, bool isNfa, std::string_view text)
      : automaton_(automaton), isNfa_(isNfa), text_(text) {
    if (isNfa) indexOf(automaton.closure({0}));
  }

  Run cut(const ReadOn& readOn) {
    for (uint32_t start = 0; start < text_.size();) {
      Run::Lexeme lexeme = follow({start, static_cast<uint32_t>(text_.size())});
      if (!run_.isWhole) break;
      Run::Step last = run_.steps.back();
      if (!hasJustAccepted()) add(last, Action::Stuck);
      if (last.lastAccepting == kNone) {
        last.offset = start + decodeUtf8(text_.substr(start)).length;
      } else {
        last = run_.steps[last.lastAccepting];
        lexeme.pattern = accepted(last.state);
      }
      lexeme.span.end = last.offset;
      if (readOn) last.offset = lexeme.span.end = readOn(lexeme);
      add(last, Action::Cut);
      run_.lexemes.push_back(lexeme);
      start = lexeme.span.end;
    }
    return std::move(run_);
  }

  Run matchLines() {
    size_t start = 0;
    do {
      const size_t end = std::min(text_.find('\n', start), text_.size());
      Run::Lexeme word = follow({static_cast<uint32_t>(start), static_cast<uint32_t>(end)});
      if (!run_.isWhole) break;
      const Run::Step last = run_.steps.back();
      if (last.offset == end) {
        word.pattern = accepted(last.state);
      } else {
        add(last, Action::Stuck);
      }
      add(last, Action::Cut);
      run_.lexemes.push_back(word);
      start = end + 1;
    } while (start < text_.size());
    return std::move(run_);
  }

 private:
  /// Goes from the start state as far into `span` as edges lead.
  Run::Lexeme follow(Span span) {
    const Run::Lexeme lexeme{.span = span, .firstStep = static_cast<uint32_t>(run_.steps.size())};
    Run::Step step{.offset = span.start};
    add(step, Action::Begin);
    while (step.offset < span.end && work_ <= kMostSteps) {
      const Character character = decodeUtf8(text_.substr(step.offset));
      step.state = next(step.state, character.codePoint);
      if (step.state == kNone) break;
      step.offset += character.length;
      if (accepted(step.state) != kNone) step.lastAccepting = stepCount();
      add(step, Action::Move);
    }
    if (work_ > kMostSteps) {
      run_.isWhole = false;
      run_.steps.resize(lexeme.firstStep);
    }
    return lexeme;
  }

  int32_t next(int32_t state, char32_t character) {
    if (!isNfa_) return automaton_.next(state, character);
    StateSet moved = automaton_.move(run_.sets[state], character);
    return moved.empty() ? kNone : indexOf(automaton_.closure(std::move(moved)));
  }

  int32_t accepted(int32_t state) const {
    return isNfa_ ? automaton_.accepted(run_.sets[state]) : automaton_.states[state].accepts;
  }

  int32_t indexOf(StateSet set) {
    const auto [entry, isNew] = indexes_.try_emplace(set, static_cast<int32_t>(run_.sets.size()));
    if (isNew) run_.sets.push_back(std::move(set));
    return entry->second;
  }

  void add(Run::Step step, Action action) {
    step.action = action;
    work_ += isNfa_ ? run_.sets[step.state].size() : 1;
    run_.steps.push_back(step);
  }

  int32_t stepCount() const { return static_cast<int32_t>(run_.steps.size()); }
  bool hasJustAccepted() const { return run_.steps.back().lastAccepting == stepCount() - 1; }

  const Automaton& automaton_;
  bool isNfa_;
  std::string_view text_;
  std::map<StateSet, int32_t> indexes_;
  size_t work_ = 0;
  Run run_;
};

}  // namespace

Run cut(const Automaton& automaton, bool isNfa, std::string_view text, const ReadOn& readOn) {
  return Runner(automaton, isNfa, text).cut(readOn);
}

Run matchLines(const Automaton& automaton, bool isNfa, std::string_view text) {
  return Runner(automaton, isNfa, text).matchLines();
}

}  // namespace glassbox::workbench::patterns
