#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <optional>
#include <span>
#include <variant>

#include "syntax/grammar.h"

namespace glassbox::syntax {

class TreeBuilder;

/// What lemon keeps on its stack: a state's number, or a reduction that is sure to come next.
using State = uint16_t;

struct Action {
  enum class Kind : uint8_t { Shift, Reduce, Accept, Error };

  Kind kind = Kind::Error;
  /// The state to push, or the rule to reduce by.
  uint16_t target = 0;

  friend bool operator==(Action, Action) = default;
};

/// A line of lemon's trace.
struct TraceLine {
  enum class Kind : uint8_t { Push, Reduce, Accept, Overflow, Other };

  Kind kind = Kind::Other;
  /// What lemon gives to `fprintf`. After the prompt, a Reduce has its rule, and a Push has "Shift"
  /// if it is of a token.
  std::initializer_list<std::variant<const char*, int64_t>> arguments;
};

/// Hears what lemon does. With no `onLine`, tracing is off.
struct TraceSink {
  std::function<void(uint32_t token)> beforeToken = {};
  std::function<void(const TraceLine&)> onLine = {};
};

/// One language's lemon parser, and its tables. lemon_bridge.h implements this for each.
class Parser {
 public:
  Parser() = default;
  Parser(const Parser&) = delete;
  Parser& operator=(const Parser&) = delete;
  virtual ~Parser() = default;

  /// Runs the grammar's actions on `terminals`, which are a whole program without a syntax error.
  virtual void run(std::span<const TokenCode> terminals, TreeBuilder& tree,
                   const TraceSink& trace) const = 0;

  virtual const Grammar& grammar() const = 0;
  virtual Action action(State state, TokenCode lookahead) const = 0;
  /// What `state` does for every lookahead that has no action of its own.
  virtual Action defaultAction(State state) const = 0;
  virtual State goTo(State state, Symbol nonterminal) const = 0;
  /// Whether `state` is a true state, rather than a reduction or the acceptance to come.
  virtual bool isNumbered(State state) const = 0;
};

}  // namespace glassbox::syntax
