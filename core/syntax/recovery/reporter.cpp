#include "syntax/recovery/reporter.h"

#include <algorithm>

#include "base/limits.h"
#include "syntax/recovery/characters.h"
#include "syntax/recovery/layout.h"

namespace glassbox::syntax {
namespace {

/// Repairs go unreported when they follow from an earlier one, so they need limits of their own.
constexpr size_t kMostRepairs = 2 * limits::kErrors;
constexpr size_t kMostRepeats = 2000;

bool isGuess(const Resolution& resolution) { return resolution.trust >= Trust::Guess; }

bool opensBlock(const ErrorSite& site, const Repair& repair) {
  return std::any_of(repair.tokens.begin(), repair.tokens.end(), [&](const Token& token) {
    return token.inserted && site.notation().opensBlock(token.code);
  });
}

/// Whether the repair ends a block that an earlier repair opened.
bool endsMadeUpBlock(const ErrorSite& site, const Repair& repair) {
  if (repair.removed() > 0 || !movesBlockEdge(site, repair)) return false;
  Trial trial = site.trialBefore(repair.first);
  trial.feed(repair.tokens[0].code);
  bool isMadeUp = false;
  for (const StackEntry& entry : trial.entries()) {
    const bool isTerminal = site.notation().parser->grammar().isTerminal(entry.symbol);
    if (isTerminal && site.notation().opensBlock(static_cast<TokenCode>(entry.symbol)))
      isMadeUp = entry.span.empty();
  }
  return isMadeUp;
}

/// A fix that mended only some of the places would be a trap, so it is all of them or none.
void joinFixes(std::optional<Fix>& first, const std::optional<Fix>& later) {
  if (!first || !later) return first.reset();
  for (const Edit& edit : later->edits) {
    if (edit.span.start >= first->edits.back().span.end) first->edits.push_back(edit);
  }
}

}  // namespace

bool Reporter::isFull() const {
  return diagnostics_.full() || repairs_ >= kMostRepairs || repeats_ >= kMostRepeats;
}

std::string Reporter::textOfFix(const std::string& mistake) const {
  const std::optional<Fix>& fix = firstOf_.at(mistake)->fix;
  return fix ? fix->edits.front().text : "";
}

void Reporter::report(const ErrorSite& site, const Resolution& resolution) {
  markDamage(site, resolution);
  if (const auto first = firstOf_.find(resolution.mistake); first != firstOf_.end()) {
    ++repeats_;
    joinFixes(first->second->fix, resolution.diagnostic.fix);
    return;
  }
  ++repairs_;
  const bool endsForeign = endsForeignBlock(site, resolution);
  if (!endsForeign && !followsFromEarlierError(site, resolution)) {
    Diagnostic& added = add(resolution.diagnostic);
    if (!resolution.mistake.empty() && !diagnostics_.full()) firstOf_[resolution.mistake] = &added;
  }
  if (resolution.trust > Trust::SameMeaning) reportStrayCharacters(site, resolution);

  if (resolution.trust == Trust::ForeignForm || endsForeign) {
    if (const auto ending = closingLine(site, tokenOnLineOf(site, resolution.diagnostic)))
      foreignEndings_.insert(*ending);
  }
  if (isGuess(resolution) || resolution.repair.removed() == 0)
    hasGuessedOpening_ |= opensBlock(site, resolution.repair);
  lastGuess_.reset();
  if (!isGuess(resolution)) return;
  lastGuess_ = resolution.diagnostic.code;
  guessedLine_ = site.source().lineAt(resolution.diagnostic.span.start);
}

bool Reporter::endsForeignBlock(const ErrorSite& site, const Resolution& resolution) const {
  const uint32_t stuck = site.stuck();
  return isForeignEnding(site.source().lineAt(resolution.diagnostic.span.start)) ||
         (resolution.repair.first < stuck && isForeignEnding(site.line(stuck - 1)));
}

bool Reporter::followsFromEarlierError(const ErrorSite& site, const Resolution& resolution) const {
  const uint32_t stuck = site.stuck();
  if (site.token(stuck).unclosed || (stuck > 0 && site.token(stuck - 1).unclosed)) return true;
  if (site.source().lineAt(resolution.diagnostic.span.start) == guessedLine_) return true;
  if (hasGuessedOpening_ && endsMadeUpBlock(site, resolution.repair)) return true;
  if (!lastGuess_ || stuck != site.floor()) return false;

  // The file may lack something only because it was just skipped.
  if (stuck == site.endOfFile()) return true;
  // Several declarations in a row are in the wrong place together.
  return resolution.diagnostic.code == DiagnosticCode::MisplacedDeclaration &&
         lastGuess_ == DiagnosticCode::MisplacedDeclaration;
}

/// A stray character among the tokens skipped is a mistake of its own.
void Reporter::reportStrayCharacters(const ErrorSite& site, const Resolution& resolution) {
  uint32_t reportedLine = site.source().lineAt(resolution.diagnostic.span.start);
  for (uint32_t index = resolution.repair.first; index < resolution.repair.end; ++index) {
    if (site.token(index).code != kInvalid || site.line(index) == reportedLine) continue;
    reportedLine = site.line(index);
    if (!isForeignEnding(reportedLine)) add(describeCharacter(site, index));
  }
}

Diagnostic& Reporter::add(const Diagnostic& diagnostic) {
  Diagnostic& added = diagnostics_.report(diagnostic.code, diagnostic.span, diagnostic.message);
  added.notes = diagnostic.notes;
  added.fix = diagnostic.fix;
  return added;
}

void Reporter::markDamage(const ErrorSite& site, const Resolution& resolution) {
  const Repair& repair = resolution.repair;
  if (onlyEndsLine(site, repair)) return;
  if (resolution.trust == Trust::SameText) {
    // A misformed name that is not declared either has had its error.
    for (const Token& token : repair.tokens) damage_.names.insert(site.source().text(token.span));
    return;
  }
  const bool losesNothing = resolution.trust == Trust::SameMeaning;
  const bool guessesBlock = movesBlockEdge(site, repair) && !losesNothing;

  // What is inserted between two lines may belong to either.
  const bool looksBack = repair.first > 0 && repair.removed() == 0;
  uint32_t first = looksBack ? repair.first - 1 : repair.first;
  uint32_t last = repair.removed() == 0 ? repair.first : repair.end - 1;
  if (resolution.diagnostic.span.end <= site.token(first).span.start && first > 0 &&
      isGuess(resolution))
    --first;
  const Span lines =
      cover(site.source().lineSpan(site.line(first)), site.source().lineSpan(site.line(last)));
  if (!damage_.regions.empty() && damage_.regions.back().span.contains(lines)) {
    damage_.regions.back().guessesBlock |= guessesBlock;
    return;
  }
  damage_.regions.push_back({.span = lines, .guessesBlock = guessesBlock});
  if (losesNothing) return;

  while (!site.startsLine(first)) --first;
  while (last < site.endOfFile() && !site.startsLine(last + 1)) ++last;
  for (uint32_t index = first; index <= last; ++index) {
    const TokenClass tokenClass = site.kind(index).tokenClass;
    if (tokenClass == TokenClass::Name || tokenClass == TokenClass::Invalid)
      damage_.names.insert(site.text(index));
    if (tokenClass == TokenClass::Type) damage_.regions.back().mayDeclare = true;
  }
}

}  // namespace glassbox::syntax
