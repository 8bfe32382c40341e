#include "api/compilation.h"

#include "base/limits.h"
#include "base/text.h"
#include "syntax/lexer.h"

namespace glassbox::api {
namespace {

std::vector<Diagnostic> diagnosticsOf(const Language& language, const Source& source) {
  Diagnostics diagnostics;
  const std::vector<syntax::Token> tokens = syntax::lex(language.notation, source, diagnostics);
  const syntax::Parsed parsed = syntax::parse(language.notation, source, tokens, diagnostics);
  if (parsed.tree.root()) language.check(parsed, diagnostics);
  return diagnostics.inSourceOrder();
}

}  // namespace

Compilation::Compilation(const Language& language, std::string_view text, bool strict)
    : language_(language),
      isTooLarge_(text.size() > limits::kSourceBytes),
      source_(std::string(isTooLarge_ ? "" : text)),
      diagnostics_(strict),
      tokens_(syntax::lex(language.notation, source_, diagnostics_)) {
  if (!isTooLarge_) return;
  diagnostics_.report(DiagnosticCode::SourceTooLarge, {},
                      concat("this program is larger than the limit of ",
                             limits::kSourceBytes / limits::kMebibyte, " MiB"));
  parsed_.emplace(syntax::Parsed{syntax::Tree(language.notation, source_, tokens_), {}, {}});
}

const syntax::Parsed& Compilation::parsed() {
  const auto recompile = [this](const Source& mended) { return diagnosticsOf(language_, mended); };
  if (!parsed_)
    parsed_.emplace(syntax::parse(language_.notation, source_, tokens_, diagnostics_, recompile));
  return *parsed_;
}

const check::Checked* Compilation::checked() {
  if (!parsed().tree.root()) return nullptr;
  if (!checked_) checked_.emplace(language_.check(parsed(), diagnostics_));
  return &*checked_;
}

const Diagnostics& Compilation::diagnostics() {
  const std::optional<Diagnostics>& instead = mismatch().instead;
  return instead ? *instead : diagnostics_;
}

const ir::Program* Compilation::program() {
  return diagnostics().hasErrors() ? nullptr : &checked()->program;
}

const detect::Mismatch& Compilation::mismatch() {
  checked();
  if (!mismatch_) mismatch_ = detect::mismatchOf(language_, parsed(), diagnostics_);
  return *mismatch_;
}

}  // namespace glassbox::api
