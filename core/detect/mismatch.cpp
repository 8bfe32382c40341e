#include "detect/mismatch.h"

#include <algorithm>
#include <vector>

#include "base/text.h"
#include "detect/fit.h"
#include "detect/guess.h"
#include "detect/unsupported.h"

namespace glassbox::detect {
namespace {

Diagnostics refusalOf(const Unsupported& language) {
  Diagnostics one;
  one.report(DiagnosticCode::UnsupportedLanguage, language.span,
             concat("this program is in ", language.name, ", which is not supported"))
      .note(std::string(language.sign))
      .note(concat("the nearest that Glassbox compiles is ", language.nearest->notation.name));
  return one;
}

/// The first error of the kinds that the lexer and the parser report, or else the first of any.
Diagnostic firstSyntaxError(const Diagnostics& found) {
  const std::vector<Diagnostic> all = found.inSourceOrder();
  for (const Diagnostic& diagnostic : all) {
    if (diagnostic.isError && diagnostic.code < DiagnosticCode::UndeclaredName) return diagnostic;
  }
  return *std::find_if(all.begin(), all.end(), [](const Diagnostic& each) { return each.isError; });
}

Diagnostics redirection(const Language& chosen, const Language& likelier, const Diagnostic& first,
                        bool isOnlyError) {
  Diagnostics one;
  Diagnostic& error =
      one.report(DiagnosticCode::OtherLanguage, first.span,
                 concat("this program is in ", likelier.notation.name, " (", quoted(likelier.id),
                        "), but is being read as ", chosen.notation.name));
  error.note(first.message);
  // A single difference may be a slip instead, so its advice and its fix still hold.
  if (isOnlyError) {
    error.notes.insert(error.notes.end(), first.notes.begin(), first.notes.end());
    error.fix = first.fix;
  }
  return one;
}

}  // namespace

Mismatch mismatchOf(const Language& chosen, const syntax::Parsed& parsed,
                    const Diagnostics& found) {
  if (!found.hasMistakes()) return {};
  const Source& source = parsed.tree.source();
  const size_t errors = parsed.errors.size();
  const Language* likelier = likelierThan(chosen, source, errors);
  if (likelier == nullptr || strictErrorsOf(*likelier, source) > 0) {
    if (const std::optional<Unsupported> language = recognise(source))
      return {.instead = refusalOf(*language)};
  }
  if (likelier == nullptr) return {};
  // One error, in a line or two that another family would accept, is a habit brought from there.
  if (errors == 1 && likelier->familyId() != chosen.familyId()) return {.likelier = likelier};
  return {likelier, redirection(chosen, *likelier, firstSyntaxError(found), errors == 1)};
}

}  // namespace glassbox::detect
