#include "detect/fit.h"

#include <algorithm>

#include "syntax/lexer.h"
#include "syntax/recovery/trial.h"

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

}  // namespace

Source sampleOf(const Source& source) {
  return Source(std::string(source.text().substr(0, kSampleBytes)));
}

Reach reachOf(const Language& language, const Source& source) {
  // This runs at a keystroke, for every language, so it scans no further than it parses.
  const syntax::Notation& notation = language.notation;
  Diagnostics ignored;
  syntax::Scanner scanner(source, ignored);
  const syntax::SavedStacks none;
  syntax::Trial trial(notation, none, {});
  Reach reach;
  while (!reach.isWhole) {
    const Token token = scanner.next(notation);
    if (token.code == syntax::kComment) continue;
    reach.offset = token.span.start;
    if (!trial.feed(token.code)) return reach;
    ++reach.tokens;
    if (notation.kind(token.code).tokenClass == syntax::TokenClass::Name) ++reach.names;
    reach.isWhole = token.code == syntax::kEndOfFile;
  }
  reach.offset = source.size();
  return reach;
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
