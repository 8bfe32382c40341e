#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/text.h"
#include "check/ir_builder.h"
#include "check/names.h"
#include "check/symbols.h"
#include "syntax/parse.h"

namespace glassbox::check {

using ir::ExprId;
using ir::Op;
using ir::TypeId;
using syntax::NodeId;
using syntax::NodeKind;
using syntax::Role;

/// The plain differences between languages. For the rest, a checker overrides a method.
struct Dialect {
  ir::ScalarNames scalarNames = {};
  /// What each operator token means between two operands.
  std::vector<std::pair<syntax::TokenCode, Op>> operators = {};
  bool hasReals = false;
  bool hasStrings = false;
  /// An int becomes a real wherever one is wanted.
  bool widensInts = false;
  /// Whole arrays can be assigned, passed and returned.
  bool arraysAreValues = false;
};

/// What the checker knows of the routine that it is in.
struct RoutineState {
  ir::RoutineId id;
  SymbolId symbol = {};
  /// Whether the next statement can run, and whether the warning for that is out.
  bool reachable = true;
  bool warnedOfDeadCode = false;
  bool returnsValue = false;
  /// For each loop around the statement, whether a `break` leaves it.
  std::vector<bool> loops = {};
};

/// Checks a syntax tree and builds its IR in one pass. This holds the rules that languages have in
/// common; each language derives from it and adds its own.
class Checker {
 public:
  Checker(const syntax::Parsed& parsed, Diagnostics& diagnostics, Dialect dialect);
  Checker(const Checker&) = delete;
  Checker& operator=(const Checker&) = delete;
  virtual ~Checker() = default;

  Checked run();

 protected:
  /// Called inside the outermost scope. It has to set the program's entry.
  virtual void program(NodeId node) = 0;

  // The tree
  NodeKind kind(NodeId node) const { return tree_[node].kind; }
  Span span(NodeId node) const { return tree_[node].span; }
  Span tokenSpan(NodeId node) const { return tree_.token(node).span; }
  Span lastTokenSpan(NodeId node) const { return tree_.tokens()[tree_[node].lastToken].span; }
  std::string_view text(NodeId node) const { return tree_.text(node); }
  std::string_view written(Span span) const { return tree_.source().text(span); }
  NodeId child(NodeId node, Role role) const { return tree_.child(node, role); }
  std::vector<NodeId> children(NodeId node, Role role) const { return tree_.children(node, role); }

  // Diagnostics. Nothing is reported that rests on a line which failed to parse.
  Diagnostic& report(DiagnosticCode code, Span span, std::string message);
  /// For what depends on the shape of the whole routine in hand.
  Diagnostic& reportOfRoutine(DiagnosticCode code, Span span, std::string message);
  void noteDeclaration(Diagnostic& diagnostic, const Symbol& symbol) const;
  std::string describe(TypeId type) const { return quoted(types()[type].name); }

  ir::Program& ir() { return checked_.program; }
  const ir::Types& types() const { return checked_.program.types; }
  TypeId typeOf(ExprId value) const { return checked_.program.exprs[value].type; }
  void annotate(NodeId node, TypeId type) { checked_.annotations[node.index].type = type; }
  SymbolId symbolAt(NodeId name) const { return checked_.annotations[name.index].symbol; }

  // declarations.cpp
  SymbolId declareVariable(NodeId name, TypeId type, ir::VariableKind storage,
                           std::string_view noun = "variable");
  /// Reports an array that is too large. `name` is the type as the language writes it.
  TypeId arrayType(NodeId node, std::string name, TypeId element, std::vector<ir::Bounds> bounds);
  /// The indexes 0 to `size` - 1, if there are any.
  std::optional<ir::Bounds> boundsOfSize(NodeId node, int64_t size);
  /// `node` has the children "name" and "body".
  SymbolId declareRoutine(NodeId node, std::string_view noun, Signature signature);
  /// Declares the parameters in a new scope, and calls `checkBody` there.
  void defineRoutine(NodeId node, SymbolId symbol, const std::function<void()>& checkBody);
  /// For a language whose outermost statements are the program.
  void defineEntry(NodeId node, std::string name, Span nameSpan,
                   const std::function<void()>& checkBody);

  // expressions.cpp
  ExprId expression(NodeId node);
  /// An expression that is not a whole array.
  ExprId scalar(NodeId node);
  /// `purpose` completes "… must be `int`". `reason` is the declaration that asks for the type.
  ExprId expect(TypeId type, NodeId node, std::string_view purpose, const Note& reason = {});
  ExprId require(TypeId type, ExprId value, std::string_view purpose, const Note& reason = {});
  /// A variable, or part of one, that is about to change. `verb` completes "cannot be …".
  ExprId place(NodeId node, std::string_view verb);
  ExprId assignment(NodeId node);
  /// The assignment `node`, once both its sides are checked.
  ExprId store(NodeId node, ExprId target, ExprId value);
  ExprId read(NodeId target, Span anchor);
  ir::Expr literal(NodeId node);
  virtual ExprId field(NodeId node);
  /// The bytes that a string literal stands for.
  virtual std::string stringValue(std::string_view literal) const;
  /// Turns the right side of an assignment into the left side's type, where the language does.
  virtual ExprId convertForAssignment(ExprId value, TypeId /*type*/) { return value; }
  /// What a use of a name refers to.
  virtual SymbolId lookUp(NodeId name) { return names_.resolve(name); }
  /// Called for each variable that `place` accepts.
  virtual void willChange(NodeId /*name*/, const Symbol& /*variable*/) {}

  // operators.cpp
  Op operatorOf(NodeId node) const;
  ExprId applyBinary(NodeId node, ExprId left, ExprId right);
  ExprId applyUnary(NodeId node, ExprId operand);

  // calls.cpp
  /// The routine that a call names.
  SymbolId callee(NodeId call);
  /// One for each parameter; nothing if they cannot be matched.
  std::optional<std::vector<ExprId>> arguments(NodeId call, SymbolId routine);
  virtual ExprId call(NodeId node, SymbolId routine);

  // statements.cpp
  /// Handles what is the same everywhere; a language's own statements and declarations come first.
  virtual void statement(NodeId node);
  /// A block's children, in the scope in hand.
  virtual void contents(NodeId block);
  virtual void whileLoop(NodeId node);
  /// Begins a statement that the debugger stops at.
  void startStep(NodeId node);
  void leaveLoops(NodeId node, int64_t levels);
  /// With the value that the routine in hand calls for; `value` is none for a bare `return`.
  void returnFrom(NodeId node, NodeId value);
  void emitReturn(std::vector<ExprId> values);

  const syntax::Tree& tree_;
  const syntax::Damage& damage_;
  Diagnostics& diagnostics_;
  Checked checked_;
  Names names_;
  IrBuilder builder_;
  RoutineState routine_;

 private:
  ExprId evaluate(NodeId node);
  ExprId name(NodeId node);
  ExprId element(NodeId node);
  ExprId conditional(NodeId node);
  ExprId callForValue(NodeId node);
  ExprId referenceArgument(NodeId node, const Parameter& parameter, const std::string& purpose,
                           const Note& reason);
  ExprId rejectWholeArray(ExprId value);
  void reportMismatch(TypeId type, ExprId value, std::string_view purpose, const Note& reason);
  bool adjoinsComparison(Span operand) const;
  bool acceptsOperand(NodeId node, Op op, ExprId operand);

  void block(NodeId node);
  void ifStatement(NodeId node);
  void repeatLoop(NodeId node);
  void continueLoop(NodeId node);
  ExprId condition(NodeId node);
  ir::Block loopBody(NodeId node, bool& broken);
  bool requireLoop(NodeId node);

  void checkRoutine(RoutineState state, const std::function<void()>& checkBody);

  Dialect dialect_;
  std::vector<Span> deadCode_;
};

}  // namespace glassbox::check
