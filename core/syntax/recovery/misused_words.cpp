#include "syntax/recovery/misused_words.h"

#include <algorithm>
#include <cctype>
#include <unordered_set>

#include "base/text.h"
#include "syntax/recovery/characters.h"
#include "syntax/recovery/layout.h"
#include "syntax/recovery/messages.h"

namespace glassbox::syntax {
namespace {

/// The keyword that the token would be in small letters, or null.
const TokenKind* keywordIfSmall(const ErrorSite& site, uint32_t index) {
  if (!site.kind(index).spelling.empty() || !isWord(site.text(index))) return nullptr;
  const std::string small = inSmallLetters(site.text(index));
  if (small == site.text(index) || site.useOf(site.text(index)).isOwnName) return nullptr;
  for (const TokenKind& kind : site.notation().kinds) {
    if (kind.spelling == small) return &kind;
  }
  return nullptr;
}

/// For every keyword from `first` on that is written as that one is. A word that the parser has
/// already accepted, such as a routine called `Read`, is a name and stays.
std::vector<Edit> editsToSmallLetters(const ErrorSite& site, uint32_t first) {
  std::unordered_set<std::string_view> names;
  for (uint32_t index = 0; index < first; ++index) names.insert(site.text(index));
  std::vector<Edit> edits;
  for (uint32_t index = first; index < site.endOfFile(); ++index) {
    const TokenKind* keyword = keywordIfSmall(site, index);
    const std::string_view word = site.text(index);
    const bool isAlike = isInCapitals(word) == isInCapitals(site.text(first));
    if (keyword != nullptr && isAlike && (index == first || !names.contains(word)))
      edits.push_back({site.token(index).span, std::string(keyword->spelling)});
  }
  return edits;
}

/// Puts the keywords from `first` in small letters, for as much of the stuck token's line as
/// parses.
Repair withSmallKeywords(ErrorSite& site, uint32_t first) {
  Repair best;
  Repair repair{first, first};
  for (uint32_t index = first; index < site.lineEnd(site.stuck()); ++index) {
    const TokenKind* keyword = keywordIfSmall(site, index);
    if (keyword == nullptr) continue;
    while (repair.end < index) repair.tokens.push_back(site.token(repair.end++));
    repair.tokens.push_back(madeUp(keyword->code));
    ++repair.end;
    repair = site.measured(std::move(repair));
    if (repair.reach >= best.reach) best = repair;
  }
  return best;
}

std::string mistakeOfName(std::string_view word) { return concat("name ", word); }

/// The token read as whichever kind of name gets the parser furthest.
Repair readAsName(ErrorSite& site, uint32_t index) {
  Repair best;
  for (const TokenKind& kind : site.notation().kinds) {
    if (kind.tokenClass != TokenClass::Name || kind.code == site.kind(index).terminal()) continue;
    const Repair repair =
        site.measured({index, index + 1, {{.code = kind.code, .span = site.token(index).span}}});
    if (repair.reach > std::max(best.reach, site.stuck())) best = repair;
  }
  return best;
}

/// A name of the wanted kind that is as like `word` as the language allows, and is not yet in use.
std::optional<std::string> nameInsteadOf(const ErrorSite& site, std::string_view word,
                                         TokenCode wanted) {
  std::string plain;
  std::string letters;
  for (const char each : word) {
    if (std::isalnum(static_cast<unsigned char>(each)) != 0) plain += each;
    if (std::isalpha(static_cast<unsigned char>(each)) != 0) letters += each;
  }
  letters = inSmallLetters(letters);
  std::vector<std::string> names{plain,         letters,     plain + "1",
                                 letters + "s", "_" + plain, "#" + letters};
  for (char letter = 'a'; letter <= 'z'; ++letter) {
    for (char digit = '0'; digit <= '9'; ++digit) names.push_back({letter, digit});
  }
  for (const std::string& name : names) {
    if (!name.empty() && site.useOf(name).count == 0 && site.notation().codeOf(name) == wanted)
      return name;
  }
  return std::nullopt;
}

/// Renaming a word that is never declared would only bring another error.
bool isWorthRenaming(const ErrorSite& site, uint32_t index) {
  for (uint32_t each = site.lineStart(index); each < site.lineEnd(index); ++each) {
    if (site.kind(each).tokenClass == TokenClass::Type) return true;
  }
  const WordUse use = site.useOf(site.text(index));
  return use.isOwnName || (use.count > 1 && !site.kind(index).isReservedWord());
}

/// Whether the keyword is being declared or assigned, and turns up again. Elsewhere, as in
/// `x = x + return`, it more likely follows something that stopped short.
bool isMeantAsName(const ErrorSite& site, uint32_t index) {
  if (site.useOf(site.text(index)).count < 2) return false;
  const std::string_view next = site.text(index + 1);
  if (next == "=" || next == ":=" || next == "<---") return true;
  if (site.startsLine(index)) return false;
  const TokenKind& before = site.kind(index - 1);
  const bool followsDeclaringWord =
      before.isReservedWord() && site.useOf(site.text(index)).isOwnName;
  const bool touchesType =
      before.tokenClass == TokenClass::Type || site.kind(index + 1).tokenClass == TokenClass::Type;
  return followsDeclaringWord || touchesType || before.spelling == ":" || next == ":";
}

Resolution renaming(const ErrorSite& site, const Repair& repair, Diagnostic diagnostic) {
  const std::string_view word = site.text(repair.first);
  const auto name = nameInsteadOf(site, word, repair.tokens[0].code);
  if (name && isWorthRenaming(site, repair.first)) {
    diagnostic.offer(concat("Rename it ", quoted(*name), " everywhere"),
                     {{site.token(repair.first).span, *name}});
  }
  // A word that is used nowhere else may stand where another name was meant.
  const Trust trust = site.useOf(word).count > 1 ? Trust::SameText : Trust::Likely;
  return {.repair = repair,
          .diagnostic = std::move(diagnostic),
          .trust = trust,
          .mistake = mistakeOfName(word)};
}

}  // namespace

std::optional<Resolution> keywordInCapitals(Inquiry& inquiry) {
  ErrorSite& site = inquiry.site();
  const uint32_t stuck = site.stuck();
  Repair best;
  for (uint32_t first = site.lineStart(stuck > site.floor() ? stuck - 1 : stuck);
       first <= stuck && first < site.endOfFile(); ++first) {
    if (keywordIfSmall(site, first) == nullptr) continue;
    const Repair repair = withSmallKeywords(site, first);
    // `IF (a) AND (b)` is stuck at `AND` either way, but only one way can go on from there.
    const bool startsLineAtFault =
        repair.reach == stuck && site.startsLine(first) && site.line(first) == site.line(stuck);
    if (repair.reach > best.reach && (repair.reach > stuck || startsLineAtFault)) best = repair;
  }
  if (best.reach == 0) return std::nullopt;

  const std::string mistake = isInCapitals(site.text(best.first)) ? "CAPITALS" : "Capitals";
  const std::string_view keyword = site.notation().kind(best.tokens[0].code).spelling;
  Diagnostic diagnostic = misspelledKeyword(site, best.first, keyword);
  diagnostic.note(concat("keywords are written in small letters in ", site.notation().name));
  if (!inquiry.reporter().hasReported(mistake)) {
    std::vector<Edit> edits = editsToSmallLetters(site, best.first);
    if (edits.size() > 1) diagnostic.offer("Write the keywords in small letters", std::move(edits));
  }
  return Resolution{
      .repair = best, .diagnostic = diagnostic, .trust = Trust::SameMeaning, .mistake = mistake};
}

std::optional<Resolution> misformedName(Inquiry& inquiry) {
  ErrorSite& site = inquiry.site();
  const uint32_t stuck = site.stuck();
  const std::string_view word = site.text(stuck);
  if (!isWord(word) || !site.kind(stuck).spelling.empty()) return std::nullopt;
  const Repair repair = readAsName(site, stuck);
  if (repair.reach <= stuck + 1) return std::nullopt;
  // A program with one such name has others, which stop the parser again soon.
  const bool stopsAtWord = repair.reach <= site.endOfFile() && isWord(site.text(repair.reach));
  if (!stopsAtWord && site.isClearlyBetter(inquiry.smallRepair(), repair)) return std::nullopt;

  const TokenKind& wanted = site.notation().kind(repair.tokens[0].code);
  if (wanted.hint.empty()) return renaming(site, repair, describeCharacter(site, stuck));
  const bool isBroken = site.token(stuck).code == kInvalid;
  return renaming(
      site, repair,
      Diagnostic{isBroken ? DiagnosticCode::ForeignSyntax : DiagnosticCode::UnexpectedToken, true,
                 site.token(stuck).span,
                 concat(quoted(word), " is not ", wanted.description, " in ", site.notation().name)}
          .note(std::string(wanted.hint)));
}

std::optional<Resolution> keywordAsName(Inquiry& inquiry) {
  ErrorSite& site = inquiry.site();
  for (uint32_t back = 0; back <= std::min(1U, site.stuck() - site.floor()); ++back) {
    const uint32_t index = site.stuck() - back;
    const std::string_view word = site.text(index);
    if (!isWord(word) || site.kind(index).spelling.empty()) continue;
    if (!isMeantAsName(site, index)) continue;
    const Repair repair = readAsName(site, index);
    if (repair.reach <= site.stuck() + 1) continue;
    const bool stopsNearWord =
        repair.reach <= site.endOfFile() &&
        (site.text(repair.reach) == word || site.text(repair.reach - 1) == word);
    const SmallRepair& small = inquiry.smallRepair();
    if (!stopsNearWord && (repair.reach < small.reach || small.isPlain())) continue;
    return renaming(site, repair,
                    Diagnostic{DiagnosticCode::UnexpectedToken, true, site.token(index).span,
                               concat("expected a name, but found ", quoted(word))}
                        .note(concat(quoted(word), " is a reserved word, so it cannot be a name")));
  }
  return std::nullopt;
}

std::optional<Resolution> nameAlreadyReported(Inquiry& inquiry) {
  ErrorSite& site = inquiry.site();
  for (uint32_t back = 0; back <= std::min(1U, site.stuck() - site.floor()); ++back) {
    const uint32_t index = site.stuck() - back;
    const std::string mistake = mistakeOfName(site.text(index));
    if (!inquiry.reporter().hasReported(mistake)) continue;
    const Repair repair = readAsName(site, index);
    if (repair.reach == 0) continue;
    Resolution resolution{.repair = repair, .trust = Trust::SameText, .mistake = mistake};
    resolution.diagnostic.offerToWrite(site.token(index).span,
                                       inquiry.reporter().textOfFix(mistake));
    return resolution;
  }
  return std::nullopt;
}

std::optional<Resolution> unknownWord(Inquiry& inquiry) {
  ErrorSite& site = inquiry.site();
  if (site.stuck() == site.floor()) return std::nullopt;
  const uint32_t index = site.stuck() - 1;
  const WordUse use = site.useOf(site.text(index));
  if (site.kind(index).tokenClass != TokenClass::Name || !use.isUnknown() ||
      !site.startsLine(index) || !site.statementCanStartAt(index))
    return std::nullopt;
  // In `x 1;` the word is a variable after all, and it is the sign that is missing.
  const SmallRepair& small = inquiry.smallRepair();
  const bool keepsWord =
      (small.first > index || small.end <= index) && (small.isInsertion() || small.isPlain());
  if (!site.endsLine(index) && keepsWord && inquiry.smallRepairSuffices()) return std::nullopt;

  Diagnostic diagnostic{
      DiagnosticCode::UnexpectedToken, true, site.token(index).span,
      concat(quoted(site.text(index)), " does not start a statement in ", site.notation().name)};
  diagnostic.note(concat("it is not a keyword here; ", describeStatementKeywords(site.notation())));
  const Repair skipped = site.measured({index, site.lineEnd(index)});
  const bool canSkip = !movesBlockEdge(site, skipped) &&
                       (skipped.reach > skipped.end || site.endsLine(index) ||
                        skipped.end == site.endOfFile() || !site.isConvincing(inquiry.anyRepair()));
  return Resolution{.repair = canSkip && skipped.reach > 0 ? skipped : inquiry.anyRepair(),
                    .diagnostic = diagnostic};
}

}  // namespace glassbox::syntax
