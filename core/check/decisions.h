#pragma once

#include <string_view>
#include <vector>

#include "check/symbols.h"

/// All that a language decides about checking: a few settings, and four methods to override.
/// Nothing else in `Checker` is virtual.
namespace glassbox::check {

struct Operator {
  /// As the table of token kinds spells it. Two tokens are joined: "not=".
  std::string_view spelling;
  /// What it means between two operands. Before one, `Subtract` negates and `Add` does nothing.
  ir::Op op;
};

struct Dialect {
  ir::ScalarNames scalarNames = {};
  /// May hold the spellings of several editions.
  std::vector<Operator> operators = {};
  /// What a call has before the routine's name, and after it when there are no arguments.
  std::string_view beforeCall = {};
  std::string_view noArguments = "()";
  bool hasReals = false;
  bool hasStrings = false;
  /// An int becomes a real wherever one is wanted.
  bool widensInts = false;
  /// A number or string can be assigned to a bool.
  bool assignmentCastsToBool = false;
  /// Whole arrays can be assigned, passed and returned.
  bool arraysAreValues = false;
};

class Decisions {
 public:
  Decisions() = default;
  Decisions(const Decisions&) = delete;
  Decisions& operator=(const Decisions&) = delete;
  virtual ~Decisions() = default;

 protected:
  /// Checks the root, inside the outermost scope. It has to set the program's entry.
  virtual void onProgram(syntax::NodeId node) = 0;

  /// Checks one statement or declaration. Pass the kinds that need nothing special to
  /// `commonStatement`.
  virtual void onStatement(syntax::NodeId node) = 0;

  /// Checks an expression that the language treats in its own way. Giving none leaves the
  /// expression to the common rules.
  virtual ir::ExprId onExpression(syntax::NodeId /*node*/) { return {}; }

  /// Hears of each variable that is assigned, read into or passed by reference.
  virtual void onChange(syntax::NodeId /*name*/, const Symbol& /*variable*/) {}
};

}  // namespace glassbox::check
