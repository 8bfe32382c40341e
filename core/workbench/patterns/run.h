#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "base/span.h"
#include "workbench/patterns/automaton.h"

namespace glassbox::workbench::patterns {

/// Everything that an automaton did with a text.
struct Run {
  enum class Action : uint8_t {
    Begin,
    /// Took one character.
    Move,
    /// Can go no further, and does not accept where it is.
    Stuck,
    /// Ended the lexeme, at its last accepting state if there was one.
    Cut,
  };

  struct Step {
    Action action = Action::Begin;
    /// Where the text read so far ends, after the step.
    uint32_t offset = 0;
    /// A state of a DFA; for an NFA, an index into `sets`.
    int32_t state = 0;
    /// The step of this lexeme that last reached an accepting state, or `kNone`.
    int32_t lastAccepting = kNone;
  };

  struct Lexeme {
    Span span;
    /// `kNone` for a character that starts no token, and for a word that is rejected.
    int32_t pattern = kNone;
    uint32_t firstStep = 0;
  };

  std::vector<Step> steps;
  std::vector<Lexeme> lexemes;
  std::vector<StateSet> sets;
  /// False if the text goes on past `kMostSteps`.
  bool isWhole = true;
};

/// Gives the end of a lexeme that has been matched, for scanners whose own code reads on.
using ReadOn = std::function<uint32_t(const Run::Lexeme&)>;

/// Cuts `text`, which is valid UTF-8, into tokens by longest match.
Run cut(const Automaton& automaton, bool isNfa, std::string_view text, const ReadOn& readOn = {});

/// Tries each line of `text` as one word.
Run matchLines(const Automaton& automaton, bool isNfa, std::string_view text);

}  // namespace glassbox::workbench::patterns
