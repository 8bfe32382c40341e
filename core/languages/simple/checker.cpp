#include "check/checker.h"

#include "languages/simple/grammar.h"
#include "languages/simple/simple.h"

namespace glassbox::simple {
namespace {

using namespace check;

/// Variables are declared by their first mention, and statements run straight through. So a
/// variable whose first mention is not a target has not been set.
class SimpleChecker final : public Checker {
 public:
  SimpleChecker(const syntax::Parsed& parsed, Diagnostics& diagnostics)
      : Checker(parsed, diagnostics,
                {.operators = {{TK_PLUS, Op::Add}, {TK_MINUS, Op::Subtract}}}) {}

 private:
  void program(NodeId node) override {
    defineEntry(node, "main", tokenSpan(node), [&] { contents(node); });
  }

  void statement(NodeId node) override {
    if (kind(node) != NodeKind::Write) {
      Checker::statement(node);
      justDeclared_ = {};
      return;
    }
    startStep(node);
    for (const NodeId item : children(node, Role::Item)) {
      builder_.write(expression(item));
      builder_.writeByte('\n');
    }
  }

  SymbolId lookUp(NodeId name) override {
    const bool isTarget = tree_[name].role == Role::Target;
    SymbolId id = names_.find(text(name));
    if (id) {
      names_.recordUse(name, id);
      if (id == justDeclared_ && !isTarget) warnNeverSet(name);
      return id;
    }
    if (!isTarget) warnNeverSet(name);
    id = declareVariable(name, ir::kInt, ir::VariableKind::Local);
    names_[id].used = !isTarget;
    if (isTarget) justDeclared_ = id;
    return id;
  }

  void warnNeverSet(NodeId name) {
    if (names_.find(text(name))) justDeclared_ = {};
    if (diagnostics_.hasMistakes() || diagnostics_.warningsFull()) return;
    Diagnostic& warning =
        report(DiagnosticCode::NeverSet, tokenSpan(name),
               concat(quoted(text(name)), " has not been set, so its value is 0"));
    if (!names_.find(text(name))) names_.suggest(name, names_.visibleNames(), warning);
  }

  /// The target of the assignment in hand, if that is its first mention.
  SymbolId justDeclared_;
};

}  // namespace

Checked checkProgram(const syntax::Parsed& parsed, Diagnostics& diagnostics) {
  return SimpleChecker(parsed, diagnostics).run();
}

}  // namespace glassbox::simple
