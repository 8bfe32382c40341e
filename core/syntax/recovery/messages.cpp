#include "syntax/recovery/messages.h"

#include <cctype>

#include "base/text.h"
#include "syntax/recovery/habits.h"

namespace glassbox::syntax {
namespace {

constexpr size_t kOperatorsWorthListing = 3;

/// A short form of the list: "`)` or an expression".
std::string summarise(const Notation& notation, TerminalSet terminals) {
  const Grammar& grammar = notation.parser->grammar();
  const TerminalSet all = terminals;
  std::vector<std::string> groups;
  for (const Phrase& phrase : notation.phrases) {
    const TerminalSet& starts = grammar.first(grammar.symbolNamed(phrase.nonterminal));
    if ((starts & ~all).any() || (starts & terminals).none()) continue;
    groups.emplace_back(phrase.description);
    terminals &= ~starts;
  }
  TerminalSet operators;
  for (const TokenKind& kind : notation.kinds) {
    operators[kind.code] = terminals[kind.code] && kind.tokenClass == TokenClass::Operator;
  }
  if (operators.count() > kOperatorsWorthListing) {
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
  for (const BlockMarks marks : notation.blocks) {
    if (marks.open == open && marks.close == close) return true;
  }
  const std::string pair = concat(notation.kind(open).spelling, notation.kind(close).spelling);
  return pair == "()" || pair == "[]";
}

/// The token that `close` would close, if it stood before the token at `index`.
std::optional<StackEntry> findOpener(const ErrorSite& site, uint32_t index, TokenCode close) {
  Trial trial = site.trialBefore(index);
  if (!trial.feed(close)) return std::nullopt;
  std::optional<StackEntry> innermost;
  for (const StackEntry& entry : trial.entries()) {
    if (entry.span.empty()) continue;
    if (closes(site.notation(), static_cast<TokenCode>(entry.symbol), close)) innermost = entry;
  }
  return innermost;
}

void noteOpener(const ErrorSite& site, const StackEntry& opener, Diagnostic& diagnostic) {
  diagnostic.note(opener.span,
                  concat("this ", quoted(site.source().text(opener.span)), " is still open"));
}

/// Puts the token where a person would type it.
void offerInsertion(const ErrorSite& site, const Repair& repair,
                    const std::optional<StackEntry>& opener, Diagnostic& diagnostic) {
  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  const Span gap = site.gapBefore(repair.first);
  const Span next = site.token(repair.first).span.atStart();
  const bool atLineBreak = repair.first > 0 && site.startsLine(repair.first);
  const bool isWord = std::isalpha(static_cast<unsigned char>(kind.spelling.back())) != 0;

  if (opener && site.notation().closesBlock(kind.code) &&
      (atLineBreak || repair.first == site.endOfFile())) {
    const Span lineEnd = site.source().lineSpan(site.source().lineAt(gap.start)).atEnd();
    const bool followsBlockComment =
        site.source().text({gap.start, lineEnd.start}).find('*') != std::string_view::npos;
    diagnostic.offerToWrite(
        followsBlockComment ? gap : lineEnd,
        concat("\n", site.source().indentationAt(opener->span.start), kind.spelling));
  } else if (isWord && repair.first < site.endOfFile() &&
             (repair.first == 0 || site.statementCanStartAt(repair.first))) {
    diagnostic.offerToWrite(next,
                            concat(gap == next && repair.first > 0 ? " " : "", kind.spelling, " "));
  } else if (kind.tokenClass == TokenClass::Punctuation && kind.spelling != "{") {
    diagnostic.offerToWrite(gap, std::string(kind.spelling));
  } else {
    diagnostic.offerToWrite(gap, concat(" ", kind.spelling, gap == next ? " " : ""));
  }
}

Diagnostic explainInsertion(const ErrorSite& site, const SmallRepair& repair) {
  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  const bool endsLine = kind.spelling == ";" && site.startsLine(repair.first);
  const bool isSure = !kind.spelling.empty() && (repair.isOnlyChoice || endsLine);
  const std::string expected = isSure ? site.notation().describe(kind.code)
                                      : summarise(site.notation(), site.expectedAt(repair.first));
  Diagnostic diagnostic{Code::MissingToken, true, site.gapBefore(repair.first),
                        expectedAndFound(site, expected, repair.first)};
  if (!isSure) return diagnostic;

  const std::optional<StackEntry> opener = findOpener(site, repair.first, kind.code);
  if (opener) noteOpener(site, *opener, diagnostic);
  offerInsertion(site, repair, opener, diagnostic);
  return diagnostic;
}

Diagnostic explainToken(const ErrorSite& site, uint32_t index) {
  if (site.token(index).code == kInvalid) return describeCharacter(site, index);
  if (index < site.stuck()) {
    return {Code::UnexpectedToken, true, site.token(index).span,
            concat(describeToken(site, index), " does not belong here")};
  }
  const bool isEnd = index == site.endOfFile();
  return {isEnd ? Code::MissingToken : Code::UnexpectedToken, true,
          isEnd ? site.gapBefore(index) : site.token(index).span,
          expectedAndFound(site, summarise(site.notation(), site.expectedAt(index)), index)};
}

Diagnostic explainReplacement(const ErrorSite& site, const SmallRepair& repair) {
  const Span span = site.token(repair.first).span;
  const TokenKind& kind = site.notation().kind(repair.tokens[0].code);
  const std::string_view found = site.text(repair.first);
  if (repair.correctsSpelling) {
    return Diagnostic{
        Code::MisspelledKeyword, true, span,
        concat(quoted(found), " is not a keyword; did you mean ", quoted(kind.spelling), "?")}
        .offerToWrite(span, std::string(kind.spelling));
  }

  Diagnostic diagnostic = explainToken(site, repair.first);
  const TokenClass foundClass = site.kind(repair.first).tokenClass;
  if (kind.tokenClass == TokenClass::Name &&
      (foundClass == TokenClass::Keyword || foundClass == TokenClass::Type)) {
    diagnostic.note(concat(quoted(found), " is a reserved word, so it cannot be a name"));
  }
  if (const auto opener = findOpener(site, repair.first, kind.code)) {
    noteOpener(site, *opener, diagnostic);
  }
  if (repair.isOnlyChoice && !kind.spelling.empty()) {
    // A word must not run into its neighbours.
    const bool isWord = std::isalpha(static_cast<unsigned char>(kind.spelling.back())) != 0;
    const bool padBefore =
        isWord && repair.first > 0 && site.gapBefore(repair.first) == span.atStart();
    const bool padAfter = isWord && site.token(repair.end).span.start == span.end;
    diagnostic.offerToWrite(span, concat(padBefore ? " " : "", kind.spelling, padAfter ? " " : ""));
  }
  return diagnostic;
}

Diagnostic explainDeletion(const ErrorSite& site, const Repair& repair) {
  const Span span = site.token(repair.first).span;
  const bool keepsWordsApart = repair.first > 0 && site.gapBefore(repair.first) == span.atStart() &&
                               site.token(repair.end).span.start == span.end &&
                               site.kind(repair.first - 1).tokenClass != TokenClass::Punctuation &&
                               site.kind(repair.end).tokenClass != TokenClass::Punctuation;
  return explainToken(site, repair.first)
      .offer(concat("Remove ", site.token(repair.first).code == kInvalid
                                   ? "it"
                                   : quoted(site.text(repair.first))),
             {{span, keepsWordsApart ? " " : ""}});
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
  Diagnostic diagnostic = repair.isInsertion()  ? explainInsertion(site, repair)
                          : repair.isDeletion() ? explainDeletion(site, repair)
                                                : explainReplacement(site, repair);
  if (!repair.tokens.empty()) {
    const std::string_view hint = site.notation().kind(repair.tokens[0].code).hint;
    if (!hint.empty()) diagnostic.note(std::string(hint));
  }
  if (!repair.correctsSpelling) noteAlternatives(site, repair.first != site.stuck(), diagnostic);
  return diagnostic;
}

Diagnostic explainStuckToken(const ErrorSite& site) {
  Diagnostic diagnostic = explainToken(site, site.stuck());
  if (site.stuck() == site.endOfFile()) {
    for (const BlockMarks marks : site.notation().blocks) {
      const std::optional<StackEntry> opener = findOpener(site, site.stuck(), marks.close);
      if (opener && diagnostic.notes.empty()) noteOpener(site, *opener, diagnostic);
    }
  }
  noteAlternatives(site, false, diagnostic);
  return diagnostic;
}

}  // namespace glassbox::syntax
