#include "check/context.h"

#include <utility>

namespace glassbox::check {

Context::Context(const syntax::Parsed& parsed, Diagnostics& diagnostics,
                 const ir::ScalarNames& scalarNames)
    : tree_(parsed.tree),
      damage_(parsed.damage),
      diagnostics_(diagnostics),
      checked_{ir::Program{ir::Types(scalarNames)}},
      names_(parsed, checked_, diagnostics),
      builder_(checked_.program) {
  checked_.annotations.resize(tree_.nodes().size());
}

Diagnostic& Context::report(DiagnosticCode code, Span span, std::string message) {
  if (damage_.touches(span)) return diagnostics_.ignored();
  return diagnostics_.report(code, span, std::move(message));
}

Diagnostic& Context::reportOfRoutine(DiagnosticCode code, Span span, std::string message) {
  const Span whole = routine_.id ? ir().routines[routine_.id].span : Span{0, tree_.source().size()};
  if (damage_.guessesBlocks() || damage_.touches(whole)) return diagnostics_.ignored();
  return report(code, span, std::move(message));
}

void Context::reportUnchecked(NodeId node) {
  diagnostics_.report(DiagnosticCode::UncheckedConstruct, span(node),
                      concat("Glassbox's checker for ", tree_.notation().name, " has no rule for ",
                             quoted(nameOf(kind(node))), " nodes here"));
}

void Context::noteDeclaration(Diagnostic& diagnostic, const Symbol& symbol) const {
  if (symbol.span) diagnostic.note(*symbol.span, concat(quoted(symbol.name), " is declared here"));
}

}  // namespace glassbox::check
