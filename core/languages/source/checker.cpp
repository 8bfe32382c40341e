#include "check/checker.h"

#include "languages/source/source.h"

namespace glassbox::source {
namespace {

using namespace check;

Dialect dialect() {
  return {.scalarNames = {"integer", "boolean"},
          .operators = {
              {"+", Op::Add},
              {"-", Op::Subtract},
              {"*", Op::Multiply},
              {"/", Op::Divide},
              {"and", Op::And},
              {"or", Op::Or},
              {"not", Op::Not},
              {"=", Op::Equal},
              {"!=", Op::NotEqual},
              {"<", Op::Less},
              {"<=", Op::LessEqual},
              {">", Op::Greater},
              {">=", Op::GreaterEqual},
          }};
}

class SourceChecker final : public Checker {
 public:
  SourceChecker(const syntax::Parsed& parsed, Diagnostics& diagnostics)
      : Checker(parsed, diagnostics, dialect()) {}

 private:
  void onProgram(NodeId node) override {
    defineEntry(node, "main", span(node).atStart(), [&] { contents(node); });
    for (const syntax::Node& each : tree_.nodes()) {
      if (each.kind != NodeKind::Conditional || each.parenthesised) continue;
      report(DiagnosticCode::BorrowedParentheses, each.span,
             "by the course's grammar a conditional expression has its own parentheses")
          .offer("Add parentheses", {{each.span.atStart(), "("}, {each.span.atEnd(), ")"}});
    }
  }

  void contents(NodeId block) {
    for (NodeId node = tree_[block].firstChild; node; node = tree_[node].nextSibling) {
      if (isReturnWithBareValue(node)) {
        node = tree_[node].nextSibling;
        rejectBareValue(node);
      } else {
        statement(node);
      }
    }
  }

  /// `return f(x)` parses as a bare `return`, and then a call.
  bool isReturnWithBareValue(NodeId node) {
    const NodeId next = tree_[node].nextSibling;
    if (kind(node) != NodeKind::Return || child(node, Role::Value) || !next) return false;
    return routine_.symbol && names_[routine_.symbol].type != ir::kVoid &&
           (kind(next) == NodeKind::Call || kind(next) == NodeKind::Assign) &&
           tree_.source().lineAt(span(node).start) == tree_.source().lineAt(span(next).start);
  }

  void rejectBareValue(NodeId value) {
    report(DiagnosticCode::ReturnNeedsParentheses, span(value),
           "the value after `return` needs parentheses")
        .offer("Add parentheses", {{span(value).atStart(), "("}, {span(value).atEnd(), ")"}});
    routine_.returnsValue = true;
  }

  void onStatement(NodeId node) override {
    switch (kind(node)) {
      case NodeKind::Block: return inBlock(node, [&] { contents(node); });
      case NodeKind::Variable: return variables(node);
      case NodeKind::Routine: return routine(node);
      case NodeKind::Call: return procedureCall(node);
      case NodeKind::Read: return input(node);
      case NodeKind::Break: return breakStatement(node);
      default: return commonStatement(node);
    }
  }

  TypeId type(NodeId node) {
    if (kind(node) == NodeKind::TypeName) return text(node) == "integer" ? ir::kInt : ir::kBool;

    std::string name;
    std::vector<ir::Bounds> dimensions;
    for (const NodeId size : children(node, Role::Size)) {
      const ir::Expr length = literal(size);
      const auto bounds =
          length.type == ir::kInt ? boundsOfSize(size, length.integer) : std::nullopt;
      if (!bounds) return ir::kError;
      dimensions.push_back(*bounds);
      name += concat("[", length.integer, "]");
    }
    const TypeId element = type(child(node, Role::Element));
    return arrayType(node, name + types()[element].name, element, std::move(dimensions));
  }

  void variables(NodeId node) {
    const TypeId declared = type(child(node, Role::Type));
    for (const NodeId name : children(node, Role::Name))
      declareVariable(name, declared, ir::VariableKind::Local);
  }

  void routine(NodeId node) {
    Signature signature;
    for (const NodeId group : children(node, Role::Parameter)) {
      const TypeId declared = type(child(group, Role::Type));
      for (const NodeId name : children(group, Role::Name))
        signature.parameters.push_back({text(name), declared, name});
    }
    const NodeId result = child(node, Role::Result);
    if (result) signature.results = {type(result)};

    defineRoutine(
        node, declareRoutine(node, result ? "function" : "procedure", std::move(signature)), [&] {
          statement(child(node, Role::Body));
          if (!result || routine_.returnsValue) return;
          const NodeId name = child(node, Role::Name);
          reportOfRoutine(DiagnosticCode::MissingReturn, cover(tokenSpan(node), span(name)),
                          concat("the function ", quoted(text(name)), " never returns a value"))
              .note("it needs at least one `return (value)` of its own");
        });
  }

  void procedureCall(NodeId node) {
    const SymbolId routine = callee(node);
    if (routine && names_[routine].type != ir::kVoid) {
      Diagnostic& error = report(
          DiagnosticCode::UnusedResult, span(node),
          concat(quoted(names_[routine].name), " is a function, so its result must be used"));
      noteDeclaration(error.note("assign the result to a variable, or print it"), names_[routine]);
    }
    builder_.evaluate(call(node, routine));
  }

  void input(NodeId node) {
    for (const NodeId target : children(node, Role::Target)) {
      builder_.evaluate(
          require(ir::kInt, read(target, tokenSpan(node)), "what `input` reads into"));
    }
  }

  void breakStatement(NodeId node) {
    const NodeId levels = child(node, Role::Levels);
    if (!levels) return leaveLoops(node, 1);
    if (const ir::Expr count = literal(levels); count.type == ir::kInt)
      leaveLoops(node, count.integer);
  }

  void onChange(NodeId name, const Symbol& variable) override {
    if (variable.kind != SymbolKind::Parameter) return;
    report(
        DiagnosticCode::ParameterAssigned, span(name),
        concat("by the course's rules the parameter ", quoted(variable.name), " cannot be changed"))
        .note("copy it into a variable, and change that");
  }
};

}  // namespace

Checked checkProgram(const syntax::Parsed& parsed, Diagnostics& diagnostics) {
  return SourceChecker(parsed, diagnostics).run();
}

}  // namespace glassbox::source
