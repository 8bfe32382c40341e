#include "syntax/recovery/messages.h"

#include <cctype>

#include "base/text.h"
#include "syntax/recovery/fixes.h"
#include "syntax/recovery/habits.h"
#include "syntax/recovery/layout.h"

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

/// The token that `close` would close, if it stood before the token at `index`.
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

void noteOpener(const ErrorSite& site, std::optional<Span> opener, Diagnostic& diagnostic) {
  if (!opener) return;
  diagnostic.note(*opener, concat("this ", quoted(site.source().text(*opener)), " is still open"));
}

bool followsElse(const ErrorSite& site, Span opener) {
  const std::string_view line =
      site.source().text(site.source().lineSpan(site.source().lineAt(opener.start)));
  return line.substr(site.source().indentationAt(opener.start).size()).starts_with("else if");
}

/// For a block found open at the end of the file, when its true end lies behind an earlier repair.
void noteLikelyEnd(const ErrorSite& site, Diagnostic& diagnostic) {
  for (const Repair& repair : repairsSuggestedByLayout(site, 0)) {
    if (repair.removed() > 0 || repair.first >= site.floor()) continue;
    diagnostic.note(site.gapBefore(repair.first), "by the indentation, a block should end here");
    diagnostic.fix.reset();
    return;
  }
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
  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  const bool endsLine = kind.spelling == ";" && site.startsLine(repair.first);
  const bool isSure = !kind.spelling.empty() && (repair.isOnlyChoice || endsLine);
  const std::string expected =
      isSure ? quoted(spell(site.notation(), repair.tokens)) : summarise(site, repair.first);
  Diagnostic diagnostic{DiagnosticCode::MissingToken, true, site.gapBefore(repair.first),
                        expectedAndFound(site, expected, repair.first)};
  if (!isSure) return diagnostic;

  const std::optional<Span> opener = findOpener(site, repair.first, kind.code);
  noteOpener(site, opener, diagnostic);
  const bool isEnding =
      kind.tokenClass == TokenClass::Keyword && site.notation().closesBlock(kind.code);
  if (isEnding && opener && followsElse(site, *opener)) {
    diagnostic.message = concat("expected one more ", expected);
    diagnostic.note("an `if` after `else` is a statement of its own, and needs its own ending");
  }
  offerRepair(site, repair, opener, diagnostic);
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
  const Span span = site.token(repair.first).span;
  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  const std::string_view found = site.text(repair.first);
  if (repair.correctsSpelling) {
    return Diagnostic{
        DiagnosticCode::MisspelledKeyword, true, span,
        concat(quoted(found), " is not a keyword; did you mean ", quoted(kind.spelling), "?")}
        .offerToWrite(span, std::string(kind.spelling));
  }

  Diagnostic diagnostic = explainToken(site, repair.first);
  if (kind.tokenClass == TokenClass::Name && site.kind(repair.first).isReservedWord()) {
    diagnostic.note(concat(quoted(found), " is a reserved word, so it cannot be a name"));
  }
  noteOpener(site, findOpener(site, repair.first, kind.code), diagnostic);
  if (repair.isOnlyChoice) offerRepair(site, repair, std::nullopt, diagnostic);
  return diagnostic;
}

Diagnostic explainDeletion(const ErrorSite& site, const Repair& repair) {
  Diagnostic diagnostic = explainToken(site, repair.first);
  offerRepair(site, repair, std::nullopt, diagnostic);
  return diagnostic;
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

Diagnostic explainSmallRepair(const ErrorSite& site, const SmallRepair& repair) {
  const bool changesStuckToken = repair.first >= site.stuck() && repair.removed() > 0;
  if (!changesStuckToken && guessesAtKeyword(site, repair)) return explainStuckToken(site);
  Diagnostic diagnostic = repair.removed() == 0 ? explainInsertion(site, repair)
                          : repair.isDeletion() ? explainDeletion(site, repair)
                                                : explainReplacement(site, repair);
  if (repair.correctsSpelling) return diagnostic;
  if (repair.removed() > 0) noteFormOfName(site, diagnostic);
  if (repair.first == site.endOfFile() && movesBlockEdge(site, repair))
    noteLikelyEnd(site, diagnostic);
  noteAlternatives(site, repair.first != site.stuck(), diagnostic);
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
  if (isAtBlockEnd) {
    noteOpener(site,
               findOnStack(site.trialBefore(stuck),
                           [&](TokenCode code) { return notation.opensBlock(code); }),
               diagnostic);
  }
  if (stuck == site.endOfFile()) noteLikelyEnd(site, diagnostic);
  noteFormOfName(site, diagnostic);
  noteAlternatives(site, false, diagnostic);
  return diagnostic;
}

}  // namespace glassbox::syntax
