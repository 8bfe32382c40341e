#pragma once

#include <optional>
#include <vector>

#include "workbench/grammar/analysis.h"
#include "workbench/grammar/parse/tokeniser.h"

namespace glassbox::workbench::grammar {

/// Everything that a parser did with one sentence. See `TopDownTrace` in
/// wasm_runtime/workbench/grammar.ts, and `ParserTrace` in wasm_runtime/compiler/results.ts.
struct Run {
  /// Top-down, the first two are a match and a prediction.
  enum class Did { Shift, Reduce, Accept, Fail };
  enum class Outcome { Accepted, Rejected, Endless, TooLong };

  struct Step {
    Did did = Did::Shift;
    RuleId rule = 0;
    /// An index into the tokens, before the step.
    uint32_t lookahead = 0;
    /// The entry on top of the stack after the step.
    uint32_t top = kNone;
  };

  /// Something that was pushed. The entries hold every stack that there ever was, and the tree.
  struct Entry {
    Symbol symbol = 0;
    RuleId rule = kNone;
    StateId state = 0;
    uint32_t below = kNone;
    uint32_t parent = kNone;
    /// How many steps have been taken when it first exists.
    uint32_t born = 0;
    std::optional<Span> span;
  };

  std::vector<Step> steps;
  std::vector<Entry> entries;
  /// The steps that took one of several actions.
  std::vector<uint32_t> conflictSteps;
  Outcome outcome = Outcome::Rejected;
  /// For a rejection: the terminals that could have stood at the last step's lookahead.
  Symbols expected;
  Tree tree;
};

/// At a conflict, these take the action that builds `guide`. With none they shift if they can, and
/// otherwise take the earliest rule, as yacc does.
Run runTopDown(Analysis& analysis, const std::vector<InputToken>& tokens, const Tree* guide);
Run runBottomUp(const LrTable& table, const std::vector<InputToken>& tokens, const Tree* guide);

}  // namespace glassbox::workbench::grammar
