#include "languages/bits/bits.h"
#include "languages/bits/checker.h"

namespace glassbox::bits {
namespace {

check::Dialect dialect() {
  return {.operators =
              {
                  {"+", Op::Add},
                  {"-", Op::Subtract},
                  {"*", Op::Multiply},
                  {"/", Op::Divide},
                  {"&&&", Op::And},
                  {"@@@", Op::Or},
                  {"~", Op::Not},
                  {"==", Op::Equal},
                  {"!=", Op::NotEqual},
                  {"<", Op::Less},
                  {"<=", Op::LessEqual},
                  {">", Op::Greater},
                  {">=", Op::GreaterEqual},
              },
          .hasReals = true};
}

}  // namespace

using check::Symbol;
using check::SymbolKind;

check::Checked checkProgram(const syntax::Parsed& parsed, Diagnostics& diagnostics) {
  return BitsChecker(parsed, diagnostics).run();
}

BitsChecker::BitsChecker(const syntax::Parsed& parsed, Diagnostics& diagnostics)
    : Checker(parsed, diagnostics, dialect()), table_(parsed, ir().types, diagnostics) {}

/// Types and globals are visible in the whole program, so they are gathered first.
void BitsChecker::onProgram(NodeId node) {
  std::vector<NodeId> functions = children(node, Role::Function);
  functions.push_back(child(node, Role::Main));

  defineTypes(functions);
  for (const NodeId function : functions) {
    for (const NodeId variable : children(child(function, Role::Body), Role::Declaration)) {
      if (!child(variable, Role::Scope)) continue;
      const SymbolId id = declareVariable(child(variable, Role::Name), variableType(variable),
                                          ir::VariableKind::Global, "global variable");
      names_[id].visibleFrom = 0;
      ir().variables[names_[id].variable].visible.start = 0;
    }
  }
  std::vector<SymbolId> symbols;
  symbols.reserve(functions.size());
  for (const NodeId function : functions) symbols.push_back(declareFunction(function));
  ir().entry = names_[symbols.back()].routine;

  for (size_t i = 0; i < functions.size(); ++i) {
    for (const check::Parameter& parameter : names_[symbols[i]].signature.parameters) {
      rejectGlobalName(parameter.node);
    }
    defineRoutine(functions[i], symbols[i], [&] { functionBody(functions[i]); });
  }
}

SymbolId BitsChecker::declareFunction(NodeId node) {
  check::Signature signature;
  for (const NodeId parameter : children(node, Role::Parameter)) {
    const NodeId name = child(parameter, Role::Name);
    signature.parameters.push_back({text(name), variableType(parameter), name});
  }
  for (const NodeId result : children(node, Role::Result)) {
    signature.results.push_back(variableType(result));
  }
  return declareRoutine(node, "function", std::move(signature));
}

bool BitsChecker::rejectGlobalName(NodeId name) {
  const SymbolId global = names_.find(text(name));
  if (!global || names_[global].doubtful || names_[global].scope.index != 0) return false;
  report(DiagnosticCode::RedeclaredName, span(name),
         concat(quoted(text(name)), " is a global variable, so no function can declare it again"))
      .note(names_[global].span.value_or(span(name)), "the global is declared here");
  return true;
}

void BitsChecker::functionBody(NodeId node) {
  temporaries_ = 0;
  const NodeId body = child(node, Role::Body);
  std::vector<SymbolId> outputs;
  for (const NodeId result : children(node, Role::Result)) {
    const TypeId type = ir().routines[routine_.id].results[outputs.size()];
    const NodeId name = child(result, Role::Name);
    rejectGlobalName(name);
    outputs.push_back(declareVariable(name, type, ir::VariableKind::Local, "output parameter"));
    names_[outputs.back()].kind = SymbolKind::Parameter;
  }
  for (const NodeId variable : children(body, Role::Declaration)) {
    if (child(variable, Role::Scope)) continue;
    const NodeId name = child(variable, Role::Name);
    const TypeId type = variableType(variable);
    // As with any name that is declared twice, the earlier meaning stands.
    if (!rejectGlobalName(name)) declareVariable(name, type, ir::VariableKind::Local);
  }
  for (const NodeId each : children(body, Role::Statement)) statement(each);
  returnStatement(node, child(body, Role::Return));

  for (const SymbolId id : outputs) {
    const Symbol& output = names_[id];
    if (changedSince(id, 0) || output.type == ir::kError || names_.find(output.name) != id)
      continue;
    reportOfRoutine(DiagnosticCode::OutputNeverSet, output.span.value_or(span(node)),
                    concat("by the course's rules the output parameter ", quoted(output.name),
                           " must be given a value"));
  }
}

void BitsChecker::returnStatement(NodeId function, NodeId node) {
  const std::string name = quoted(text(child(function, Role::Name)));
  const std::vector<NodeId> results = children(function, Role::Result);
  if (!node) {
    const Span end = lastTokenSpan(function);
    // A `return` may have been lost with a broken line just above.
    if (damage_.guessesBlocks(span(function)) ||
        damage_.touches(tree_.tokens()[tree_[function].lastToken - 1].span))
      return;
    std::vector<std::string> names;
    names.reserve(results.size());
    for (const NodeId result : results) names.emplace_back(text(child(result, Role::Name)));
    const bool isMain = routine_.id == ir().entry;
    report(isMain ? DiagnosticCode::MainWithoutReturn : DiagnosticCode::MissingReturn, end,
           concat(isMain ? "by the course's grammar " : "", name, " must end with `return`"))
        .offerToWrite(
            end.atStart(),
            concat("  return", names.empty() ? "" : concat(" [", joined(names, ", "), "]"), ";\n",
                   tree_.source().indentationAt(end.start)));
    return;
  }

  startStep(node);
  const std::vector<NodeId> values = children(node, Role::Value);
  const bool canMatch = !names_[routine_.symbol].doubtful && values.size() == results.size();
  if (!canMatch && !names_[routine_.symbol].doubtful) {
    noteDeclaration(
        reportOfRoutine(DiagnosticCode::ResultCount, span(node),
                        concat(name, " has ", counted(results.size(), "output parameter"),
                               ", but returns ", counted(values.size(), "value"))),
        names_[routine_.symbol]);
  }
  std::vector<ExprId> returned;
  for (const NodeId value : values) {
    const size_t index = returned.size();
    returned.push_back(canMatch
                           ? expect(ir().routines[routine_.id].results[index], value,
                                    concat("result ", index + 1, " of ", name),
                                    {"it stands for this output parameter", span(results[index])})
                           : expression(value));
  }
  emitReturn(std::move(returned));
}

}  // namespace glassbox::bits
