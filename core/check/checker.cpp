#include "check/checker.h"

namespace glassbox::check {

Checker::Checker(const syntax::Parsed& parsed, Diagnostics& diagnostics, Dialect dialect)
    : tree_(parsed.tree),
      damage_(parsed.damage),
      diagnostics_(diagnostics),
      checked_{ir::Program{ir::Types(dialect.scalarNames)}},
      names_(parsed, checked_, diagnostics),
      builder_(checked_.program),
      dialect_(std::move(dialect)) {
  checked_.annotations.resize(tree_.nodes().size());
}

Checked Checker::run() {
  names_.open("global", {0, tree_.source().size()});
  program(tree_.root());
  names_.close();

  // Next to a real mistake these would be noise, and are often its result.
  if (!diagnostics_.hasMistakes()) {
    names_.warnOfUnused();
    for (const Span span : deadCode_)
      report(DiagnosticCode::UnreachableCode, span, "this code can never run");
  }
  return std::move(checked_);
}

Diagnostic& Checker::report(DiagnosticCode code, Span span, std::string message) {
  if (damage_.touches(span)) return diagnostics_.ignored();
  return diagnostics_.report(code, span, std::move(message));
}

Diagnostic& Checker::reportOfRoutine(DiagnosticCode code, Span span, std::string message) {
  const Span whole = routine_.id ? ir().routines[routine_.id].span : Span{0, tree_.source().size()};
  if (damage_.guessesBlocks() || damage_.touches(whole)) return diagnostics_.ignored();
  return report(code, span, std::move(message));
}

void Checker::noteDeclaration(Diagnostic& diagnostic, const Symbol& symbol) const {
  if (symbol.span) diagnostic.note(*symbol.span, concat(quoted(symbol.name), " is declared here"));
}

}  // namespace glassbox::check
