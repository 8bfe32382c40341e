#include "check/checker.h"

#include <utility>

namespace glassbox::check {

Checker::Checker(const syntax::Parsed& parsed, Diagnostics& diagnostics, Dialect dialect)
    : Context(parsed, diagnostics, dialect.scalarNames), dialect_(std::move(dialect)) {}

Checked Checker::run() {
  names_.open("global", {0, tree_.source().size()});
  onProgram(tree_.root());
  names_.close();

  // Next to a real mistake these would be noise, and are often its result.
  if (!diagnostics_.hasMistakes()) {
    names_.warnOfUnused();
    for (const Span span : deadCode_)
      report(DiagnosticCode::UnreachableCode, span, "this code can never run");
  }
  return std::move(checked_);
}

}  // namespace glassbox::check
