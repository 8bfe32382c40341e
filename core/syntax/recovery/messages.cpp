#include "syntax/recovery/messages.h"

#include <cctype>

#include "base/text.h"
#include "syntax/recovery/characters.h"
#include "syntax/recovery/fixes.h"

namespace glassbox::syntax {
namespace {

constexpr size_t kOperatorsWorthListing = 3;

/// A short form of the list: "`)` or an expression".
std::string summarise(const ErrorSite& site, uint32_t index) {
  const Notation& notation = site.notation();
  TerminalSet terminals = site.expectedAt(index);
  const Grammar& grammar = notation.parser->grammar();
  const TerminalSet all = terminals;
  std::vector<std::string> groups;
  for (const PhraseName& phrase : notation.phraseNames) {
    const TerminalSet& starts = grammar.first(grammar.symbolNamed(phrase.nonterminal));
    if ((starts & ~all).any() || (starts & terminals).none()) continue;
    groups.emplace_back(phrase.description);
    terminals &= ~starts;
  }
  TerminalSet operators;
  for (const TokenKind& kind : notation.kinds) {
    operators[kind.code] = terminals[kind.code] && kind.tokenClass == TokenClass::Operator;
  }
  if (operators.count() > kOperatorsWorthListing &&
      site.kind(index).tokenClass != TokenClass::Operator) {
    groups.emplace_back("an operator");
    terminals &= ~operators;
  }
  std::vector<std::string> items = describeEach(notation, terminals);
  items.insert(items.end(), groups.begin(), groups.end());
  return listed(items, "or");
}

std::string expectedAndFound(const ErrorSite& site, std::string_view expected, uint32_t found) {
  return concat("expected ", expected, ", but found ", describeToken(site, found));
}

/// Lists what could come next, unless the message has done so already.
void noteAlternatives(const ErrorSite& site, bool elsewhere, Diagnostic& diagnostic) {
  const std::string all =
      listed(describeEach(site.notation(), site.expectedAt(site.stuck())), "or");
  if (elsewhere) {
    diagnostic.note(site.token(site.stuck()).span,
                    concat("this showed at ", describeToken(site, site.stuck()), ", where only ",
                           all, " can come next"));
  } else if (diagnostic.message.find(concat("expected ", all, ",")) == std::string::npos) {
    diagnostic.note(concat("what can come next is ", all));
  }
}

void noteOpener(const ErrorSite& site, std::optional<Span> opener, Diagnostic& diagnostic) {
  if (!opener) return;
  diagnostic.note(*opener, concat("this ", quoted(site.source().text(*opener)), " is still open"));
}

bool followsElse(const ErrorSite& site, Span opener) {
  uint32_t index = site.stuck();
  while (index > 0 && (site.token(index).span.start > opener.start || !site.startsLine(index)))
    --index;
  return site.text(index) == "else" && site.text(index + 1) == "if";
}

/// How to write a name, for one who wrote a word where a name of another form belongs.
void noteFormOfName(const ErrorSite& site, Diagnostic& diagnostic) {
  const char first = site.text(site.stuck()).empty() ? ' ' : site.text(site.stuck()).front();
  if (site.kind(site.stuck()).tokenClass != TokenClass::Name &&
      std::isupper(static_cast<unsigned char>(first)) == 0)
    return;
  const TerminalSet expected = site.expectedAt(site.stuck());
  for (const TokenKind& kind : site.notation().kinds) {
    if (expected[kind.code] && !kind.hint.empty()) diagnostic.note(std::string(kind.hint));
  }
}

Diagnostic explainInsertion(const ErrorSite& site, const SmallRepair& repair) {
  const Notation& notation = site.notation();
  const TokenKind& kind = notation.kind(repair.tokens[0].code);
  const bool isEnding = notation.closesBlock(kind.code);
  // Where the `(` belongs is a guess, but that the `)` has no partner is a fact.
  if (kind.spelling == "(" && repair.isGuess && site.text(site.stuck()) == ")") {
    return {DiagnosticCode::UnexpectedToken, true, site.token(site.stuck()).span,
            "this `)` has no `(` to match it"};
  }
  const bool isSure =
      !kind.spelling.empty() && (repair.isOnlyChoice || isEnding || repair.cost <= cost::kSwapped);
  std::string expected =
      isSure ? quoted(spell(notation, repair.tokens)) : summarise(site, repair.first);
  if (!repair.spelling.empty()) expected = kind.description;
  const bool isOnNextLine = repair.fix && startsItsLine(site, repair);
  Diagnostic diagnostic{
      DiagnosticCode::MissingToken, true,
      isOnNextLine ? site.token(repair.first).span.atStart() : site.gapBefore(repair.first),
      expectedAndFound(site, expected, repair.first)};
  if (!isSure) return diagnostic;

  const std::optional<Span> opener = findOpener(site, repair.first, kind.code);
  noteOpener(site, opener, diagnostic);
  if (isEnding && site.text(repair.first) == kind.spelling)
    diagnostic.message = concat("expected one more ", expected);
  if (isEnding && kind.isReservedWord() && opener && followsElse(site, *opener)) {
    diagnostic.message = concat("expected one more ", expected);
    diagnostic.note("an `if` after `else` is a statement of its own, and needs its own ending");
  }
  return diagnostic;
}

Diagnostic explainToken(const ErrorSite& site, uint32_t index) {
  if (site.token(index).code == kInvalid) return describeCharacter(site, index);
  if (index < site.stuck()) {
    return {DiagnosticCode::UnexpectedToken, true, site.token(index).span,
            concat(describeToken(site, index), " does not belong here")};
  }
  const bool isEnd = index == site.endOfFile();
  return {isEnd ? DiagnosticCode::MissingToken : DiagnosticCode::UnexpectedToken, true,
          isEnd ? site.gapBefore(index) : site.token(index).span,
          expectedAndFound(site, summarise(site, index), index)};
}

Diagnostic explainReplacement(const ErrorSite& site, const SmallRepair& repair) {
  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  const Span span = site.span(repair.first, repair.end);
  const std::string found = quoted(site.source().text(span));
  Diagnostic diagnostic = explainToken(site, repair.first);
  if (repair.removed() > 1 || (repair.first < site.stuck() && repair.fix)) {
    diagnostic = {DiagnosticCode::UnexpectedToken, true, span,
                  concat("expected ", quoted(kind.spelling), ", but found ", found)};
  }
  if (kind.tokenClass == TokenClass::Name && site.kind(repair.first).isReservedWord()) {
    diagnostic.note(concat(found, " is a reserved word, so it cannot be a name"));
  }
  noteOpener(site, findOpener(site, repair.first, kind.code), diagnostic);
  return diagnostic;
}

Diagnostic explainSwap(const ErrorSite& site, uint32_t first) {
  return {DiagnosticCode::UnexpectedToken, true, site.span(first, first + 2),
          concat(describeToken(site, first), " and ", describeToken(site, first + 1),
                 " are the wrong way round")};
}

/// In `f((a + b);` the student may have been counting on the second bracket.
Diagnostic explainDoubledBracket(const ErrorSite& site, const SmallRepair& repair) {
  Diagnostic diagnostic{DiagnosticCode::MissingToken, true, site.gapBefore(site.stuck()),
                        expectedAndFound(site, "`)`", site.stuck())};
  noteOpener(site, site.token(repair.first - 1).span, diagnostic);
  return diagnostic;
}

Diagnostic explainSlip(const ErrorSite& site, const SmallRepair& repair) {
  const bool isNoticedLate = repair.first + 1 < site.stuck();
  if (repair.slip == Slip::Doubled && site.text(repair.first) == "(" && isNoticedLate &&
      site.line(repair.first) == site.line(site.stuck() - 1))
    return explainDoubledBracket(site, repair);
  switch (repair.slip) {
    case Slip::Missing: return explainInsertion(site, repair);
    case Slip::Swapped: return explainSwap(site, repair.first);
    case Slip::Wrong: return explainReplacement(site, repair);
    default: return explainToken(site, repair.first);
  }
}

/// Whether the stuck token starts a sound statement, after a line that ends in mid-air.
bool lineAboveStopsShort(const ErrorSite& site) {
  const uint32_t stuck = site.stuck();
  if (stuck == site.floor() || !site.startsLine(stuck)) return false;
  const TokenKind& last = site.kind(stuck - 1);
  const bool isInMidAir = last.tokenClass == TokenClass::Name ||
                          last.tokenClass == TokenClass::Operator || last.spelling == "," ||
                          last.spelling == "(";
  return isInMidAir && site.notation().startsStatement(site.kind(stuck).terminal()) &&
         site.indentation(stuck) <= site.indentation(stuck - 1) &&
         !site.statementCanStartAt(stuck) && !site.expectedAt(stuck)[kEndOfFile];
}

}  // namespace

std::vector<std::string> describeEach(const Notation& notation, const TerminalSet& terminals) {
  std::vector<std::string> descriptions;
  for (const TokenKind& kind : notation.kinds) {
    if (terminals[kind.code]) descriptions.push_back(notation.describe(kind.code));
  }
  return descriptions;
}

std::string describeToken(const ErrorSite& site, uint32_t index) {
  const TokenCode code = site.token(index).code;
  return code == kEndOfFile ? site.notation().describe(code) : quoted(site.text(index));
}

std::string describeRepair(const ErrorSite& site, const Repair& repair) {
  constexpr size_t kMostNamed = 6;
  std::vector<std::string> actions;
  if (repair.removed() > 0) {
    const Span skipped = cover(site.token(repair.first).span, site.token(repair.end - 1).span);
    actions.push_back(concat("skipped ", quoted(site.source().text(skipped))));
  }
  if (repair.tokens.size() > kMostNamed) {
    actions.push_back(concat("put in ", counted(repair.tokens.size(), "token")));
  } else if (!repair.tokens.empty()) {
    std::vector<std::string> names;
    for (const Token& token : repair.tokens) names.push_back(site.notation().describe(token.code));
    actions.push_back(concat("put in ", joined(names, ", ")));
  }
  if (repair.first < site.stuck()) {
    actions.insert(actions.begin(),
                   concat("went back ", counted(site.stuck() - repair.first, "token")));
  }
  return listed(actions, "and");
}

std::string describeStatementKeywords(const Notation& notation) {
  std::vector<std::string> keywords;
  for (const TokenKind& kind : notation.kinds) {
    if (kind.isReservedWord() && !kind.spelling.empty() && notation.startsStatement(kind.code))
      keywords.push_back(quoted(kind.spelling));
  }
  return concat("the keywords that start a statement are ", listed(keywords, "and"));
}

Diagnostic misspelledKeyword(const ErrorSite& site, uint32_t index, std::string_view keyword) {
  const Span span = site.token(index).span;
  return Diagnostic{
      DiagnosticCode::MisspelledKeyword, true, span,
      concat(quoted(site.text(index)), " is not a keyword; did you mean ", quoted(keyword), "?")}
      .offerToWrite(span, std::string(keyword));
}

Diagnostic explainSmallRepair(const ErrorSite& site, const SmallRepair& repair) {
  if (repair.slip == Slip::Misspelt)
    return misspelledKeyword(site, repair.first,
                             site.notation().kind(repair.tokens[0].code).spelling);
  // The parser can go on if a keyword is changed, but the student most likely meant the keyword.
  const bool changesKeyword =
      !repair.fix && repair.removed() > 0 && site.kind(repair.first).isReservedWord();
  if (changesKeyword && repair.first < site.stuck()) return explainStuckToken(site);
  // Two tokens may parse the other way round by chance.
  if (repair.slip == Slip::Swapped && repair.failsCheck) return explainStuckToken(site);

  Diagnostic diagnostic = explainSlip(site, repair);
  diagnostic.fix = repair.fix;
  if (repair.removed() > 0 && !repair.fix) noteFormOfName(site, diagnostic);
  const bool coversStuckToken = repair.first == site.stuck() || repair.end > site.stuck();
  noteAlternatives(
      site,
      !coversStuckToken && !diagnostic.span.touches(
                               cover(site.gapBefore(site.stuck()), site.token(site.stuck()).span)),
      diagnostic);
  return diagnostic;
}

Diagnostic explainStuckToken(const ErrorSite& site) {
  const Notation& notation = site.notation();
  const uint32_t stuck = site.stuck();
  Diagnostic diagnostic = explainToken(site, stuck);
  const bool isAtBlockEnd = stuck == site.endOfFile() ||
                            notation.closesBlock(site.token(stuck).code) ||
                            (stuck > 0 && notation.closesBlock(site.token(stuck - 1).code) &&
                             !site.statementCanStartAt(stuck));
  if (isAtBlockEnd) noteOpener(site, findOpenBlock(site), diagnostic);
  if (lineAboveStopsShort(site)) {
    diagnostic.code = DiagnosticCode::MissingToken;
    diagnostic.span = site.gapBefore(stuck);
  }
  noteFormOfName(site, diagnostic);
  noteAlternatives(site, false, diagnostic);
  return diagnostic;
}

}  // namespace glassbox::syntax
