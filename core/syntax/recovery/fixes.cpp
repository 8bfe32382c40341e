#include "syntax/recovery/fixes.h"

#include <cctype>

#include "base/text.h"

namespace glassbox::syntax {
namespace {

/// Whether a token of this kind at `index` only gives the program its shape: punctuation, the edge
/// of a block, or the second word of `end if`.
bool isStructural(const ErrorSite& site, const TokenKind& kind, uint32_t index) {
  if (!kind.isReservedWord()) return kind.tokenClass == TokenClass::Punctuation;
  const Notation& notation = site.notation();
  if (notation.closesBlock(kind.code)) return true;
  if (notation.opensBlock(kind.code) && !notation.startsStatement(kind.code)) return true;
  return index > 0 && !site.startsLine(index) && site.kind(index - 1).isReservedWord() &&
         notation.closesBlock(site.token(index - 1).code);
}

bool isWordByte(char byte) {
  return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_';
}

bool closes(const Notation& notation, TokenCode open, TokenCode close) {
  for (const BlockMarks& marks : notation.blocks) {
    if (marks.open == open && marks.close == close) return true;
  }
  const std::string pair = concat(notation.kind(open).spelling, notation.kind(close).spelling);
  return pair == "()" || pair == "[]";
}

/// The innermost token on the stack that passes the test.
template <typename Test>
std::optional<Span> findOnStack(const Trial& trial, const Test& test) {
  std::optional<Span> innermost;
  for (const StackEntry& entry : trial.entries()) {
    if (!entry.span.empty() && test(static_cast<TokenCode>(entry.symbol))) innermost = entry.span;
  }
  return innermost;
}

bool isSpaceAt(const Source& source, uint32_t offset) {
  return offset >= source.size() ||
         std::isspace(static_cast<unsigned char>(source.text()[offset])) != 0;
}

Fix writing(const Source& source, Span span, std::string text) {
  return *Diagnostic{}.offerToWrite(span, keptApart(source, span, std::move(text))).fix;
}

/// Whether the token starts what is left of an ending that lacks its first word: the `if;` of `end
/// if;`.
bool isRestOfEnding(const ErrorSite& site, uint32_t index) {
  if (index == site.endOfFile()) return false;
  for (const BlockMarks& marks : site.notation().blocks) {
    if (!marks.after.empty() && site.token(index).code == marks.after.front() &&
        site.text(index + 1) == ";")
      return true;
  }
  return site.text(index) == ";" || (site.text(index) == "else" && site.text(index + 1) == "{") ||
         (site.text(index) == "until" && site.indentation(index) < site.indentation(index - 1));
}

/// A block's ending gets a line of its own, after any comment that ends the line above.
Fix insertEnding(const ErrorSite& site, const SmallRepair& repair, Span opener) {
  const Source& source = site.source();
  Span place = site.gapBefore(repair.first);
  const Span lineEnd = source.lineSpan(source.lineAt(place.start)).atEnd();
  if (!site.isInComment(lineEnd.start)) place = lineEnd;
  return writing(
      source, place,
      concat("\n", source.indentationAt(opener.start), spell(site.notation(), repair.tokens)));
}

Fix insertion(const ErrorSite& site, const SmallRepair& repair) {
  const Source& source = site.source();
  const Notation& notation = site.notation();
  const TokenKind& kind = notation.kind(repair.tokens[0].code);
  const uint32_t before = repair.first;
  const Span gap{site.gapBefore(before).start, site.token(before).span.start};
  const bool atLineBreak = before == 0 || site.endsLine(before - 1);
  const std::string text =
      repair.spelling.empty() ? spell(notation, repair.tokens) : std::string(repair.spelling);

  if (atLineBreak && notation.closesBlock(kind.code) && !isRestOfEnding(site, before)) {
    const std::optional<Span> opener = findOpener(site, before, kind.code);
    if (opener && source.lineAt(opener->start) != site.line(before - 1))
      return insertEnding(site, repair, *opener);
  }
  const bool clingsToNext =
      text == "(" || text == "[" || text == "::" || text == "!" || text == "~";
  const bool clingsToPrevious = kind.tokenClass == TokenClass::Punctuation && text != "=" &&
                                text != "->" && !notation.opensBlock(kind.code) &&
                                !notation.closesBlock(kind.code);
  if (atLineBreak && startsItsLine(site, repair))
    return writing(source, gap.atEnd(), clingsToNext ? text : text + " ");
  if (clingsToNext && !atLineBreak) {
    const bool followsWord = site.kind(before - 1).tokenClass == TokenClass::Name;
    Fix fix = writing(source, gap.atEnd(), text);
    if (followsWord && !site.holdsComment(gap)) fix.edits[0].span = gap;
    return fix;
  }
  if (clingsToPrevious) return writing(source, gap.atStart(), text);
  if (!atLineBreak && source.text(gap).starts_with("  "))
    return writing(source, {gap.start + 1, gap.start + 1}, text);
  const bool needsSpaceAfter = gap.empty() && !atLineBreak && site.text(before) != ";";
  return writing(source, gap.atStart(), concat(" ", text, needsSpaceAfter ? " " : ""));
}

Fix removal(const ErrorSite& site, const SmallRepair& repair) {
  const uint32_t index = repair.first;
  Span span = site.token(index).span;
  const Span withGap{site.gapBefore(index).start, span.end};
  const bool leavesTwoSpaces = repair.slip == Slip::Doubled || isSpaceAt(site.source(), span.end);
  if (leavesTwoSpaces && !site.startsLine(index) && !site.holdsComment(withGap)) span = withGap;

  const std::string shown = site.token(index).code == kInvalid ? "it" : quoted(site.text(index));
  return {concat(repair.slip == Slip::Doubled && shown != "it" ? "Remove the second " : "Remove ",
                 shown),
          {{span, keptApart(site.source(), span, "")}}};
}

Fix swapping(const ErrorSite& site, uint32_t first) {
  const Source& source = site.source();
  const Span both = site.span(first, first + 2);
  std::string between(source.text({site.token(first).span.end, site.token(first + 1).span.start}));
  // Side by side, two words or two marks could run into one token.
  const auto isBracket = [&](uint32_t index) {
    return site.kind(index).tokenClass == TokenClass::Punctuation;
  };
  if (between.empty() && !isBracket(first) && !isBracket(first + 1)) between = " ";
  return {
      concat("Swap ", quoted(site.text(first)), " and ", quoted(site.text(first + 1))),
      {{both, keptApart(source, both, concat(site.text(first + 1), between, site.text(first)))}}};
}

bool canRemove(const ErrorSite& site, const SmallRepair& repair) {
  const TokenKind& kind = site.kind(repair.first);
  if (kind.code == kInvalid) return !isWord(site.text(repair.first));
  if (repair.slip == Slip::Doubled) return repair.cost < cost::kValue;
  return isStructural(site, kind, repair.first) && kind.spelling != "=";
}

bool canReplace(const ErrorSite& site, const SmallRepair& repair) {
  const TokenKind& old = site.kind(repair.first);
  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  if (kind.spelling.empty()) return false;
  if (repair.cost <= cost::kValue) return true;
  if (!isStructural(site, kind, repair.first) || kind.spelling == "=") return false;
  if (old.code == kInvalid) return !isWord(site.text(repair.first));
  return old.tokenClass == kind.tokenClass && isStructural(site, old, repair.first) &&
         old.spelling != "=";
}

}  // namespace

std::string keptApart(const Source& source, Span span, std::string text) {
  const bool wordBefore = span.start > 0 && isWordByte(source.text()[span.start - 1]);
  const bool wordAfter = span.end < source.size() && isWordByte(source.text()[span.end]);
  if (text.empty()) return wordBefore && wordAfter ? " " : "";
  if (wordAfter && isWordByte(text.back())) text += ' ';
  return wordBefore && isWordByte(text.front()) ? concat(" ", text) : text;
}

std::string spell(const Notation& notation, const std::vector<Token>& tokens) {
  std::string text;
  for (const Token& token : tokens) {
    const TokenKind& kind = notation.kind(token.code);
    if (!text.empty() && (kind.isReservedWord() || notation.closesBlock(kind.code))) text += ' ';
    text += kind.spelling;
  }
  return text;
}

std::optional<Span> findOpener(const ErrorSite& site, uint32_t index, TokenCode close) {
  Trial trial = site.trialBefore(index);
  if (!trial.feed(close)) return std::nullopt;
  const bool repeatsOpener = index > 0 && site.notation().closesBlock(site.token(index - 1).code);
  return findOnStack(trial, [&](TokenCode open) {
    return closes(site.notation(), open, close) ||
           (repeatsOpener && open == close &&
            site.notation().kind(close).tokenClass == TokenClass::Keyword &&
            !site.notation().closesBlock(close));  // as in `end if`
  });
}

std::optional<Span> findOpenBlock(const ErrorSite& site) {
  return findOnStack(site.trialBefore(site.stuck()),
                     [&](TokenCode code) { return site.notation().opensBlock(code); });
}

bool startsItsLine(const ErrorSite& site, const SmallRepair& repair) {
  const Notation& notation = site.notation();
  const TokenKind& kind = notation.kind(repair.tokens[0].code);
  if (repair.first == site.endOfFile() || !site.startsLine(repair.first)) return false;
  if (repair.first == 0 || !repair.spelling.empty()) return true;
  if (notation.closesBlock(kind.code)) return isRestOfEnding(site, repair.first);
  const bool followsStatement = site.text(repair.first - 1) == ";" ||
                                notation.closesBlock(site.token(repair.first - 1).code) ||
                                site.statementCanStartAt(repair.first);
  if (kind.spelling == "(" || kind.spelling == "[" || kind.spelling == "::")
    return followsStatement;
  if (!kind.isReservedWord() || kind.spelling == "newline") return false;
  const WordUse use = site.useOf(kind.spelling);
  return followsStatement || notation.startsStatement(kind.code) || 2 * use.leading > use.count;
}

std::optional<Fix> fixFor(const ErrorSite& site, const SmallRepair& repair) {
  // For a file with no token in it, any program would be a guess.
  if (site.endOfFile() == 0) return std::nullopt;
  if (repair.slip == Slip::Swapped) return swapping(site, repair.first);
  if (repair.tokens.empty())
    return canRemove(site, repair) ? std::optional(removal(site, repair)) : std::nullopt;

  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  if (repair.removed() > 0) {
    if (!canReplace(site, repair)) return std::nullopt;
    return writing(site.source(), site.span(repair.first, repair.end), std::string(kind.spelling));
  }
  const bool isValue = kind.tokenClass == TokenClass::Constant ||
                       (kind.spelling == "newline" && repair.cost > cost::kValue) ||
                       (kind.spelling.empty() && repair.spelling.empty());
  return isValue ? std::nullopt : std::optional(insertion(site, repair));
}

void markAsOneChoice(Fix& fix) {
  fix.title[0] = static_cast<char>(std::tolower(static_cast<unsigned char>(fix.title[0])));
  fix.title.insert(0, "One choice: ");
}

}  // namespace glassbox::syntax
