#include "detect/fit.h"

#include <algorithm>

#include "syntax/lexer.h"

namespace glassbox::detect {
namespace {

using syntax::Token;

constexpr size_t kSampleBytes = 4096;

std::vector<Token> codeOf(const Language& language, const Source& source) {
  Diagnostics ignored;
  return syntax::withoutComments(syntax::lex(language.notation, source, ignored));
}

syntax::Recovered recovered(const Language& language, const Source& source) {
  Diagnostics ignored;
  return syntax::recover(language.notation, source, syntax::lex(language.notation, source, ignored),
                         ignored);
}

Reach reachInAll(const Language& language, const Source& source) {
  const std::vector<Token> code = codeOf(language, source);
  Reach reach{.tokens = syntax::acceptedPrefix(language.notation, code)};
  reach.isWhole = reach.tokens == code.size();
  reach.offset = reach.isWhole ? source.size() : code[reach.tokens].span.start;
  for (size_t index = 0; index < reach.tokens; ++index) {
    if (language.notation.kind(code[index].code).tokenClass == syntax::TokenClass::Name)
      ++reach.names;
  }
  return reach;
}

}  // namespace

Source sampleOf(const Source& source) {
  return Source(std::string(source.text().substr(0, kSampleBytes)));
}

Reach reachOf(const Language& language, const Source& source) {
  // This runs at a keystroke, so do not scan a long text that goes wrong in its first lines.
  if (source.size() > kSampleBytes) {
    const Reach early = reachInAll(language, sampleOf(source));
    if (early.offset < kSampleBytes / 2) return early;
  }
  return reachInAll(language, source);
}

size_t syntaxErrorsOf(const Language& language, const Source& source) {
  return recovered(language, source).errors.size();
}

double soundShareOf(const Language& language, const Source& source) {
  const std::vector<Token> code = codeOf(language, source);
  const size_t accepted = syntax::acceptedPrefix(language.notation, code);
  const syntax::Damage damage = recovered(language, source).damage;

  size_t sound = 0;
  bool hasReservedWord = false;
  for (size_t index = 0; index < code.size(); ++index) {
    if (index >= accepted && damage.touches(code[index].span)) continue;
    ++sound;
    hasReservedWord = hasReservedWord || language.notation.kind(code[index].code).isReservedWord();
  }
  return hasReservedWord ? static_cast<double>(sound) / static_cast<double>(code.size()) : 0;
}

size_t strictErrorsOf(const Language& language, const Source& source) {
  Diagnostics diagnostics(true);
  const syntax::Parsed parsed = syntax::parse(
      language.notation, source, syntax::lex(language.notation, source, diagnostics), diagnostics);
  if (parsed.tree.root()) language.check(parsed, diagnostics);
  const std::vector<Diagnostic> all = diagnostics.inSourceOrder();
  return static_cast<size_t>(
      std::count_if(all.begin(), all.end(), [](const Diagnostic& each) { return each.isError; }));
}

}  // namespace glassbox::detect
