#include "syntax/recovery/fixes.h"

#include <cctype>

#include "base/text.h"

namespace glassbox::syntax {
namespace {

/// Whether a token of this kind at `index` only gives the program its shape: punctuation, the edge
/// of a block, or the second word of `end if`.
bool isStructural(const ErrorSite& site, const TokenKind& kind, uint32_t index) {
  if (!kind.isReservedWord())
    return kind.tokenClass == TokenClass::Punctuation && kind.spelling != "=";
  const Notation& notation = site.notation();
  if (notation.closesBlock(kind.code)) return true;
  if (notation.opensBlock(kind.code) && !notation.startsStatement(kind.code)) return true;
  return index > 0 && !site.startsLine(index) && site.kind(index - 1).isReservedWord() &&
         notation.closesBlock(site.token(index - 1).code);
}

/// Two operators in a row are more often another language's `**` or `<<` than a slip.
bool isDoubled(const ErrorSite& site, uint32_t index) {
  return index > 0 && site.text(index - 1) == site.text(index) && !site.startsLine(index) &&
         site.kind(index).tokenClass != TokenClass::Operator;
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

void offerInsertion(const ErrorSite& site, const Repair& repair, std::optional<Span> opener,
                    Diagnostic& diagnostic) {
  const Source& source = site.source();
  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  const uint32_t before = repair.first;
  const bool atEnd = before == site.endOfFile();
  const bool atLineBreak = before > 0 && (atEnd || site.startsLine(before));
  Span place = site.gapBefore(before);
  std::string text = spell(site.notation(), repair.tokens);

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

std::string spell(const Notation& notation, const std::vector<Token>& tokens) {
  std::string text;
  for (const Token& token : tokens) {
    const TokenKind& kind = notation.kind(token.code);
    if (!text.empty() && kind.isReservedWord()) text += ' ';
    text += kind.spelling;
  }
  return text;
}

bool guessesAtKeyword(const ErrorSite& site, const Repair& repair) {
  if (repair.removed() == 0) {
    const TokenCode code = repair.tokens[0].code;
    return site.notation().startsStatement(code) && site.notation().kind(code).isReservedWord() &&
           !site.notation().opensBlock(code) && site.statementCanStartAt(repair.first);
  }
  const TokenKind& old = site.kind(repair.first);
  const bool makesName = repair.isReplacement() &&
                         site.notation().kind(repair.tokens[0].code).tokenClass == TokenClass::Name;
  return old.isReservedWord() && !makesName && !isStructural(site, old, repair.first) &&
         !isDoubled(site, repair.first);
}

void offerRepair(const ErrorSite& site, const Repair& repair, std::optional<Span> opener,
                 Diagnostic& diagnostic) {
  const TokenKind& old = site.kind(repair.first);
  const Span span = site.token(repair.first).span;
  const bool canChange = old.code == kInvalid || isStructural(site, old, repair.first);
  if (repair.isDeletion()) {
    if (!canChange && !isDoubled(site, repair.first)) return;
    diagnostic.offer(
        concat("Remove ", old.code == kInvalid ? "it" : quoted(site.text(repair.first))),
        {{span, keptApart(site.source(), span, "")}});
    return;
  }
  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  if (repair.removed() == 0) {
    if (kind.tokenClass == TokenClass::Punctuation || kind.isReservedWord()) {
      offerInsertion(site, repair, opener, diagnostic);
    }
  } else if (canChange && isStructural(site, kind, repair.first) &&
             (old.tokenClass == kind.tokenClass || old.code == kInvalid)) {
    diagnostic.offerToWrite(span, keptApart(site.source(), span, std::string(kind.spelling)));
  }
}

}  // namespace glassbox::syntax
