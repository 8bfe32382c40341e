#include "syntax/recovery/characters.h"

#include <array>
#include <cstdio>

#include "base/text.h"
#include "syntax/lexer.h"

namespace glassbox::syntax {
namespace {

struct Lookalike {
  std::string_view character;
  std::string_view name;
  std::string_view plain;
};

constexpr auto kLookalikes = std::to_array<Lookalike>({
    {"“", "a curly quote", "\""},
    {"”", "a curly quote", "\""},
    {"„", "a curly quote", "\""},
    {"‘", "a curly quote", "\""},
    {"’", "a curly quote", "\""},
    {"‐", "a typographic hyphen", "-"},
    {"‑", "a typographic hyphen", "-"},
    {"‒", "a figure dash", "-"},
    {"–", "an en dash", "-"},
    {"—", "an em dash", "-"},
    {"−", "a typographic minus", "-"},
    {"×", "a multiplication sign", "*"},
    {"÷", "a division sign", "/"},
    {"≤", "a typographic sign", "<="},
    {"≥", "a typographic sign", ">="},
});

const Lookalike* findLookalike(std::string_view character) {
  for (const Lookalike& lookalike : kLookalikes) {
    if (lookalike.character == character) return &lookalike;
  }
  return nullptr;
}

/// The token itself or, in a broken word, the first character that the lexer refused, if any.
Span strayCharacterIn(const ErrorSite& site, uint32_t index) {
  const uint32_t start = site.token(index).span.start;
  Diagnostics ignored;
  for (const Token& token : lex(site.notation(), Source(std::string(site.text(index))), ignored)) {
    if (token.code == kInvalid) return {start + token.span.start, start + token.span.end};
  }
  return {};
}

}  // namespace

std::optional<Resolution> typographicCharacter(Inquiry& inquiry) {
  ErrorSite& site = inquiry.site();
  const uint32_t first = site.stuck();
  const Lookalike* lookalike = findLookalike(site.text(first));
  if (lookalike == nullptr) return std::nullopt;

  // A quote is mended together with the next one on its line.
  const bool isQuote = lookalike->plain == "\"";
  uint32_t last = first;
  for (uint32_t index = site.lineEnd(first) - 1; isQuote && index > first; --index) {
    const Lookalike* other = findLookalike(site.text(index));
    if (other != nullptr && other->plain == lookalike->plain) last = index;
  }
  Diagnostic diagnostic = describeCharacter(site, first);
  if (last > first) {
    diagnostic.offer("Use straight quotes",
                     {{site.token(first).span, "\""}, {site.token(last).span, "\""}});
  }
  Repair repair{first, last + 1};
  site.addTokensOf(last > first ? "\"\"" : lookalike->plain, repair);
  repair = site.measured(std::move(repair));
  if (repair.reach > repair.end)
    return Resolution{.repair = repair, .diagnostic = diagnostic, .trust = Trust::SameMeaning};

  if (isQuote) diagnostic.note("a straight quote would not fit here either");
  return inquiry.skippingForeignForm(diagnostic);
}

Diagnostic describeCharacter(const ErrorSite& site, uint32_t index) {
  const Span span = strayCharacterIn(site, index);
  const std::string_view character = site.source().text(span);
  if (span.empty()) {
    return {
        DiagnosticCode::UnexpectedToken, true, site.token(index).span,
        concat(quoted(site.text(index)), " is not a word that ", site.notation().name, " allows")};
  }
  if (character == "_" && site.text(index).size() > 1 && site.notation().codeOf("a1") &&
      !site.notation().codeOf("a_b")) {
    return Diagnostic{DiagnosticCode::ForeignSyntax, true, span,
                      concat("a name cannot hold `_` in ", site.notation().name)}
        .note("a name is a letter, then letters and digits");
  }
  if (const Lookalike* lookalike = findLookalike(character)) {
    return Diagnostic{DiagnosticCode::TypographicCharacter, true, span,
                      concat(quoted(character), " is ", lookalike->name, ", not a plain ",
                             quoted(lookalike->plain))}
        .note("this often happens to text pasted from a document")
        .offerToWrite(span, std::string(lookalike->plain));
  }

  const char32_t codePoint = decodeUtf8(character).codePoint;
  std::array<char, 12> number{};
  std::snprintf(number.data(), number.size(), "U+%04X", static_cast<unsigned>(codePoint));
  std::string shown = concat(quoted(character), " (", number.data(), ")");
  if (codePoint < 0xA0) shown = number.data();
  if (codePoint > ' ' && codePoint <= '~' && codePoint != '`') shown = quoted(character);
  return {DiagnosticCode::UnexpectedCharacter, true, span,
          concat("the character ", shown,
                 span == site.token(index).span ? " means nothing here in "
                                                : " cannot stand there in a name in ",
                 site.notation().name)};
}

}  // namespace glassbox::syntax
