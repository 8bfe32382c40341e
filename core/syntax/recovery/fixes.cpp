#include "syntax/recovery/fixes.h"

#include <cctype>

#include "base/text.h"

namespace glassbox::syntax {
namespace {

bool isStructural(const TokenKind& kind) {
  const bool isKeyword =
      kind.tokenClass == TokenClass::Keyword || kind.tokenClass == TokenClass::Type;
  return !kind.spelling.empty() && (isKeyword || kind.tokenClass == TokenClass::Punctuation);
}

bool isWordByte(char byte) {
  return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_';
}

/// `text` in place of `span`, with a space wherever two words would run together.
std::string keptApart(const Source& source, Span span, std::string text) {
  const bool wordBefore = span.start > 0 && isWordByte(source.text()[span.start - 1]);
  const bool wordAfter = span.end < source.size() && isWordByte(source.text()[span.end]);
  if (text.empty()) return wordBefore && wordAfter ? " " : "";
  if (wordAfter && isWordByte(text.back())) text += ' ';
  return wordBefore && isWordByte(text.front()) ? concat(" ", text) : text;
}

void offerInsertion(const ErrorSite& site, uint32_t before, const TokenKind& kind,
                    std::optional<Span> opener, Diagnostic& diagnostic) {
  const Source& source = site.source();
  const bool atEnd = before == site.endOfFile();
  const bool atLineBreak = before > 0 && (atEnd || site.startsLine(before));
  Span place = site.gapBefore(before);
  std::string text(kind.spelling);

  if (opener && atLineBreak && site.notation().closesBlock(kind.code)) {
    // It gets a line of its own, after any comment that ends the line above.
    const Span lineEnd = source.lineSpan(source.lineAt(place.start)).atEnd();
    if (!site.isInComment(lineEnd.start)) place = lineEnd;
    text = concat("\n", source.indentationAt(opener->start), text);
  } else if (kind.tokenClass != TokenClass::Punctuation && !atEnd &&
             (before == 0 || site.statementCanStartAt(before))) {
    place = site.token(before).span.atStart();
    text += ' ';
  } else if (kind.tokenClass != TokenClass::Punctuation || site.notation().opensBlock(kind.code)) {
    text = concat(" ", text);
  }
  diagnostic.offerToWrite(place, keptApart(source, place, text));
}

}  // namespace

void offerRepair(const ErrorSite& site, const Repair& repair, std::optional<Span> opener,
                 Diagnostic& diagnostic) {
  const TokenKind& old = site.kind(repair.first);
  const Span span = site.token(repair.first).span;
  if (repair.isDeletion()) {
    const bool isDoubled =
        repair.first > 0 && site.text(repair.first - 1) == site.text(repair.first);
    if (!isStructural(old) && old.code != kInvalid && !isDoubled) return;
    diagnostic.offer(
        concat("Remove ", old.code == kInvalid ? "it" : quoted(site.text(repair.first))),
        {{span, keptApart(site.source(), span, "")}});
    return;
  }
  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  if (!isStructural(kind)) return;
  if (repair.isInsertion()) return offerInsertion(site, repair.first, kind, opener, diagnostic);
  if (old.tokenClass == kind.tokenClass || old.code == kInvalid) {
    diagnostic.offerToWrite(span, keptApart(site.source(), span, std::string(kind.spelling)));
  }
}

}  // namespace glassbox::syntax
