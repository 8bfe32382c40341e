#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "check/context.h"
#include "check/decisions.h"

namespace glassbox::check {

/// Checks a syntax tree and builds its IR, in one pass. A language derives from this class. It
/// overrides the methods of `Decisions`, and builds them from the rules that it is given below.
/// languages/simple/checker.cpp is a short example.
class Checker : public Decisions, protected Context {
 public:
  Checker(const syntax::Parsed& parsed, Diagnostics& diagnostics, Dialect dialect);

  Checked run();

 protected:
  // declarations.cpp
  SymbolId declareVariable(NodeId name, TypeId type, ir::VariableKind storage,
                           std::string_view noun = "variable");
  /// Reports an array that is too large. `name` is the type as the language writes it.
  TypeId arrayType(NodeId node, std::string name, TypeId element, std::vector<ir::Bounds> bounds);
  /// The indexes 0 to `size` - 1. A size below 1 is reported.
  std::optional<ir::Bounds> boundsOfSize(NodeId node, int64_t size);
  /// The indexes `low` to `high`. Bounds in the wrong order are reported.
  std::optional<ir::Bounds> boundsBetween(NodeId node, int64_t low, int64_t high);
  /// `node` has a name and a body among its children.
  SymbolId declareRoutine(NodeId node, std::string_view noun, Signature signature);
  /// Declares the parameters in a new scope, and calls `checkBody` there.
  void defineRoutine(NodeId node, SymbolId symbol, const std::function<void()>& checkBody);
  /// For a language whose outermost statements are the program.
  void defineEntry(NodeId node, std::string name, Span nameSpan,
                   const std::function<void()>& checkBody);

  // statements.cpp
  /// Marks the statement as a step for the debugger, and hands it to `onStatement`.
  void statement(NodeId node);
  /// Each child of `parent`, in the current scope.
  void statements(NodeId parent);
  /// The usual meaning of a block, branch, loop, jump, assignment, call, read or write.
  void commonStatement(NodeId node);
  /// Calls `checkContents` in the block's own scope.
  template <typename CheckContents>
  void inBlock(NodeId block, const CheckContents& checkContents) {
    // Only a block that declares something is worth showing as a scope.
    const bool isScope = declaresNames(block);
    if (isScope) names_.open("block", span(block));
    checkContents();
    if (isScope) names_.close();
  }
  /// Begins a step for the debugger. `statement` does this itself.
  void startStep(NodeId node);
  void leaveLoops(NodeId node, int64_t levels);
  void emitReturn(std::vector<ExprId> values);

  // expressions.cpp
  /// Offers the expression to `onExpression`, and otherwise applies the common rules.
  ExprId expression(NodeId node);
  /// An expression that is not a whole array.
  ExprId scalar(NodeId node);
  /// `purpose` completes "… must be `int`". `reason` is the declaration that asks for the type.
  ExprId expect(TypeId type, NodeId node, std::string_view purpose, const Note& reason = {});
  /// The same, for an expression that is checked already.
  ExprId require(TypeId type, ExprId value, std::string_view purpose, const Note& reason = {});
  /// The child of `node` that is its condition.
  ExprId condition(NodeId node);
  /// A variable, or part of one, that is about to change. `verb` completes "cannot be …".
  ExprId place(NodeId node, std::string_view verb);
  ExprId assignment(NodeId node);
  /// The assignment `node`, once both its sides are checked.
  ExprId store(NodeId node, ExprId target, ExprId value);
  /// Reads from the input into `target`. A run-time error points at `anchor`.
  ExprId read(NodeId target, Span anchor);
  ir::Expr literal(NodeId node);

  // operators.cpp
  Op operatorOf(NodeId node);
  ExprId applyBinary(NodeId node, ExprId left, ExprId right);
  ExprId applyUnary(NodeId node, ExprId operand);

  // calls.cpp. A call is a `Call` node or, where a language allows it, a bare `Name`.
  /// The routine that a call names; none if that is a mistake.
  SymbolId callee(NodeId call);
  /// One for each parameter; nothing if they cannot be matched.
  std::optional<std::vector<ExprId>> arguments(NodeId call, SymbolId routine);
  ExprId call(NodeId node, SymbolId routine);
  /// The same, but reports a routine that has no result.
  ExprId callForValue(NodeId node, SymbolId routine);

 private:
  void checkRoutine(RoutineState state, const std::function<void()>& checkBody);

  bool declaresNames(NodeId block) const;
  void ifStatement(NodeId node);
  void whileLoop(NodeId node);
  void forLoop(NodeId node);
  void repeatLoop(NodeId node);
  ir::Block loopBody(NodeId node, bool& broken);
  void continueLoop(NodeId node);
  bool requireLoop(NodeId node);
  void returnStatement(NodeId node);
  void writeStatement(NodeId node);

  ExprId commonExpression(NodeId node);
  ExprId name(NodeId node);
  ExprId element(NodeId node);
  ExprId conditional(NodeId node);
  ExprId rejectWholeArray(ExprId value);
  void reportMismatch(TypeId type, ExprId value, std::string_view purpose, const Note& reason);

  std::optional<Op> operatorSpelt(std::string_view spelling) const;
  std::string_view spellingOf(Op op) const;
  bool adjoinsComparison(Span operand) const;
  bool acceptsOperand(NodeId node, Op op, ExprId operand);

  NodeId calleeName(NodeId call) const;
  ExprId referenceArgument(NodeId node, const Parameter& parameter, const std::string& purpose,
                           const Note& reason);

  Dialect dialect_;
  std::vector<Span> deadCode_;
};

}  // namespace glassbox::check
