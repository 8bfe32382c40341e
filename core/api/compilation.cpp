#include "api/compilation.h"

#include "base/limits.h"
#include "base/text.h"
#include "syntax/lexer.h"

namespace glassbox::api {
namespace {

/// A text in the wrong language goes wrong early, so its start is enough to judge by.
constexpr size_t kSampleBytes = 4096;

struct Fit {
  size_t accepted = 0;
  bool isWhole = false;
};

Fit fitOf(const Language& language, const Source& sample) {
  Diagnostics ignored;
  const std::vector<syntax::Token> tokens =
      syntax::withoutComments(syntax::lex(language.notation, sample, ignored));
  const size_t accepted = syntax::acceptedPrefix(language.notation, tokens);
  return {accepted, accepted == tokens.size()};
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
  if (!parsed_) parsed_.emplace(syntax::parse(language_.notation, source_, tokens_, diagnostics_));
  return *parsed_;
}

const check::Checked* Compilation::checked() {
  if (!parsed().tree.root()) return nullptr;
  if (!checked_) checked_.emplace(language_.check(parsed(), diagnostics_));
  return &*checked_;
}

const Diagnostics& Compilation::diagnostics() {
  checked();
  return diagnostics_;
}

const ir::Program* Compilation::program() {
  return diagnostics().hasErrors() ? nullptr : &checked()->program;
}

const Language* Compilation::likelierLanguage() {
  if (parsed().errors.empty()) return nullptr;
  constexpr size_t kFewestTokens = 3;
  constexpr size_t kConvincingTokens = 12;
  constexpr size_t kConvincingFactor = 4;

  const Source sample(std::string(source_.text().substr(0, kSampleBytes)));
  const Fit own = fitOf(language_, sample);
  const Language* likeliest = nullptr;
  size_t best = own.accepted;
  for (const Language& other : languages()) {
    const Fit fit = fitOf(other, sample);
    const bool convinces =
        fit.isWhole ? fit.accepted >= kFewestTokens
                    : fit.accepted >= std::max(kConvincingTokens, kConvincingFactor * own.accepted);
    if (!convinces || fit.accepted <= best) continue;
    best = fit.accepted;
    likeliest = &other;
  }
  return likeliest;
}

}  // namespace glassbox::api
