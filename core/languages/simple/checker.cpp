#include "check/checker.h"

#include <set>

#include "languages/simple/simple.h"

namespace glassbox::simple {
namespace {

using namespace check;

/// Every variable is an integer, and is declared by its first mention.
class SimpleChecker final : public Checker {
 public:
  SimpleChecker(const syntax::Parsed& parsed, Diagnostics& diagnostics)
      : Checker(parsed, diagnostics, {.operators = {{"+", Op::Add}, {"-", Op::Subtract}}}) {}

 private:
  void onProgram(NodeId node) override {
    defineEntry(node, "main", tokenSpan(node), [&] { statements(node); });
  }

  void onStatement(NodeId node) override {
    switch (kind(node)) {
      case NodeKind::Assign: return assign(node);
      case NodeKind::Read: return readEach(node);
      case NodeKind::Write: return writeEach(node);
      default: return reportUnchecked(node);
    }
  }

  ExprId onExpression(NodeId node) override {
    return kind(node) == NodeKind::Name ? variable(node) : ExprId{};
  }

  /// name := expression;
  void assign(NodeId node) {
    builder_.evaluate(assignment(node));
    hasValue_.insert(text(child(node, Role::Target)));
  }

  /// read(name, …);
  void readEach(NodeId node) {
    for (const NodeId target : children(node, Role::Target)) {
      builder_.evaluate(read(target, tokenSpan(node)));
      hasValue_.insert(text(target));
    }
  }

  /// write(expression, …);
  void writeEach(NodeId node) {
    for (const NodeId item : children(node, Role::Item)) {
      builder_.write(expression(item));
      builder_.writeByte('\n');
    }
  }

  ExprId variable(NodeId name) {
    const bool isOperand = tree_[name].role != Role::Target;
    if (isOperand && !hasValue_.contains(text(name))) warnNeverSet(name);

    const SymbolId known = names_.find(text(name));
    const SymbolId id = known ? known : declareVariable(name, ir::kInt, ir::VariableKind::Local);
    if (known || isOperand) names_.recordUse(name, id);
    return builder_.variable(names_[id].variable, span(name));
  }

  void warnNeverSet(NodeId name) {
    hasValue_.insert(text(name));
    if (diagnostics_.hasMistakes() || diagnostics_.warningsFull()) return;
    Diagnostic& warning =
        report(DiagnosticCode::NeverSet, tokenSpan(name),
               concat(quoted(text(name)), " has not been set, so its value is 0"));
    if (!names_.find(text(name))) names_.suggest(name, names_.visibleNames(), warning);
  }

  /// The variables that have been set so far, or warned of. Statements run straight through, so
  /// those above are exactly those that have run.
  std::set<std::string_view> hasValue_;
};

}  // namespace

Checked checkProgram(const syntax::Parsed& parsed, Diagnostics& diagnostics) {
  return SimpleChecker(parsed, diagnostics).run();
}

}  // namespace glassbox::simple
