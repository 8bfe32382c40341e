#include "languages/source/checker.h"

#include <utility>

#include "languages/source/source.h"

namespace glassbox::source {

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

SourceChecker::SourceChecker(const syntax::Parsed& parsed, Diagnostics& diagnostics,
                             Dialect dialect, ResultMarks resultMarks)
    : Checker(parsed, diagnostics, std::move(dialect)), resultMarks_(resultMarks) {}

void SourceChecker::onProgram(NodeId node) {
  defineEntry(node, "main", span(node).atStart(), [&] { contents(node); });
  for (const syntax::Node& each : tree_.nodes()) {
    if (each.kind != NodeKind::Conditional || each.parenthesised) continue;
    report(DiagnosticCode::BorrowedParentheses, each.span,
           "by the course's grammar a conditional expression has its own parentheses")
        .offer("Add parentheses", {{each.span.atStart(), "("}, {each.span.atEnd(), ")"}});
  }
}

void SourceChecker::contents(NodeId block) {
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
bool SourceChecker::isReturnWithBareValue(NodeId node) {
  const NodeId next = tree_[node].nextSibling;
  if (kind(node) != NodeKind::Return || child(node, Role::Value) || !next) return false;
  return routine_.symbol && names_[routine_.symbol].type != ir::kVoid &&
         (kind(next) == NodeKind::Call || kind(next) == NodeKind::Assign) &&
         tree_.source().lineAt(span(node).start) == tree_.source().lineAt(span(next).start);
}

void SourceChecker::rejectBareValue(NodeId value) {
  std::vector<Edit> edits{{span(value).atStart(), std::string(resultMarks_.before)}};
  if (!resultMarks_.after.empty())
    edits.push_back({span(value).atEnd(), std::string(resultMarks_.after)});
  report(resultMarks_.ifMissing, span(value),
         concat("the value after `return` needs ", resultMarks_.name))
      .offer(concat("Add ", resultMarks_.name), std::move(edits));
  routine_.returnsValue = true;
}

void SourceChecker::onStatement(NodeId node) {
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

TypeId SourceChecker::scalarType(NodeId node) {
  if (text(node) == "integer" || text(node) == "Integer") return ir::kInt;
  if (text(node) == "boolean" || text(node) == "Boolean") return ir::kBool;
  if (kind(node) == NodeKind::Error) return ir::kError;
  names_.suggest(node, {types()[ir::kInt].name, types()[ir::kBool].name},
                 report(DiagnosticCode::UnknownType, span(node),
                        concat(quoted(text(node)), " is not a type")));
  return ir::kError;
}

TypeId SourceChecker::type(NodeId node) {
  if (kind(node) != NodeKind::ArrayType) return scalarType(node);

  std::string name;
  std::vector<ir::Bounds> dimensions;
  for (const NodeId size : children(node, Role::Size)) {
    const ir::Expr length = literal(size);
    const auto bounds = length.type == ir::kInt ? boundsOfSize(size, length.integer) : std::nullopt;
    if (!bounds) return ir::kError;
    dimensions.push_back(*bounds);
    name += concat("[", length.integer, "]");
  }
  const TypeId element = type(child(node, Role::Element));
  return arrayType(node, name + types()[element].name, element, std::move(dimensions));
}

void SourceChecker::variables(NodeId node) {
  const TypeId declared = type(child(node, Role::Type));
  for (const NodeId name : children(node, Role::Name))
    declareVariable(name, declared, ir::VariableKind::Local);
}

void SourceChecker::routine(NodeId node) {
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
            .note(concat("it needs at least one `return ", resultMarks_.before, "value",
                         resultMarks_.after, "` of its own"));
      });
}

void SourceChecker::procedureCall(NodeId node) {
  const SymbolId routine = callee(node);
  if (routine && names_[routine].type != ir::kVoid) {
    Diagnostic& error =
        report(DiagnosticCode::UnusedResult, span(node),
               concat(quoted(names_[routine].name), " is a function, so its result must be used"));
    noteDeclaration(error.note("assign the result to a variable, or print it"), names_[routine]);
  }
  builder_.evaluate(call(node, routine));
}

void SourceChecker::input(NodeId node) {
  for (const NodeId target : children(node, Role::Target)) {
    builder_.evaluate(require(ir::kInt, read(target, tokenSpan(node)),
                              concat("what ", quoted(text(node)), " reads into")));
  }
}

void SourceChecker::breakStatement(NodeId node) {
  const NodeId levels = child(node, Role::Levels);
  if (!levels) return leaveLoops(node, 1);
  if (const ir::Expr count = literal(levels); count.type == ir::kInt)
    leaveLoops(node, count.integer);
}

void SourceChecker::onChange(NodeId name, const Symbol& variable) {
  if (variable.kind != SymbolKind::Parameter) return;
  report(
      DiagnosticCode::ParameterAssigned, span(name),
      concat("by the course's rules the parameter ", quoted(variable.name), " cannot be changed"))
      .note("copy it into a variable, and change that");
}

Checked checkProgram(const syntax::Parsed& parsed, Diagnostics& diagnostics) {
  const ResultMarks parentheses{.before = "(",
                                .after = ")",
                                .name = "parentheses",
                                .ifMissing = DiagnosticCode::ReturnNeedsParentheses};
  return SourceChecker(parsed, diagnostics, dialect(), parentheses).run();
}

}  // namespace glassbox::source
