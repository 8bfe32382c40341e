#pragma once

#include <string>
#include <string_view>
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

/// What is known of the routine being checked.
struct RoutineState {
  ir::RoutineId id;
  /// None in a program's outermost statements.
  SymbolId symbol = {};
  /// Whether the next statement can run.
  bool reachable = true;
  /// One warning does for a whole stretch of statements that cannot run.
  bool warnedOfDeadCode = false;
  bool returnsValue = false;
  /// For each loop around the statement, whether a `break` leaves it.
  std::vector<bool> loops = {};
};

/// What a checker works with: the tree that it reads, the names in scope, the IR that it builds,
/// and its way to report. No rule of any language is here.
class Context {
 protected:
  Context(const syntax::Parsed& parsed, Diagnostics& diagnostics,
          const ir::ScalarNames& scalarNames);

  // The tree
  NodeKind kind(NodeId node) const { return tree_[node].kind; }
  Span span(NodeId node) const { return tree_[node].span; }
  Span tokenSpan(NodeId node) const { return tree_.ownSpan(node); }
  Span lastTokenSpan(NodeId node) const { return tree_.tokens()[tree_[node].lastToken].span; }
  std::string_view text(NodeId node) const { return tree_.text(node); }
  std::string_view written(Span span) const { return tree_.source().text(span); }
  NodeId child(NodeId node, Role role) const { return tree_.child(node, role); }
  std::vector<NodeId> children(NodeId node, Role role) const { return tree_.children(node, role); }

  // Diagnostics
  /// Says nothing about a line that failed to parse, since the tree there is only a guess.
  Diagnostic& report(DiagnosticCode code, Span span, std::string message);
  /// Says nothing if any of the current routine failed to parse: for a missing `return`, say.
  Diagnostic& reportOfRoutine(DiagnosticCode code, Span span, std::string message);
  /// For a node that the grammar builds but no rule checks, which is a fault in the language.
  void reportUnchecked(NodeId node);
  void noteDeclaration(Diagnostic& diagnostic, const Symbol& symbol) const;
  std::string describe(TypeId type) const { return quoted(types()[type].name); }

  // The results
  ir::Program& ir() { return checked_.program; }
  const ir::Types& types() const { return checked_.program.types; }
  TypeId typeOf(ExprId value) const { return checked_.program.exprs[value].type; }
  void annotate(NodeId node, TypeId type) { checked_.annotations[node.index].type = type; }
  SymbolId symbolAt(NodeId name) const { return checked_.annotations[name.index].symbol; }

  const syntax::Tree& tree_;
  const syntax::Damage& damage_;
  Diagnostics& diagnostics_;
  Checked checked_;
  Names names_;
  IrBuilder builder_;
  RoutineState routine_;
};

}  // namespace glassbox::check
