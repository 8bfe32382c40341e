#include "workbench/grammar/read/reader.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "base/text.h"
#include "workbench/grammar/analyse/structure.h"
#include "workbench/grammar/limits.h"
#include "workbench/grammar/read/heads.h"
#include "workbench/grammar/read/notations.h"

namespace glassbox::workbench::grammar {
namespace {

Written readWritten(std::string_view text, Problems& problems) {
  if (const std::optional<Notation> notation = parserSourceNotation(text))
    return readParserSource(text, *notation, problems);
  const std::string plain = withoutDecoration(text);
  Written written = readHandout(plain, problems);
  settleConventions(plain, written, problems);
  return written;
}

void checkSize(const RuleSet& ruleSet, Problems& problems) {
  const auto refuse = [&](Span span, uint32_t limit, std::string_view things) {
    problems.error("too-large", span, concat("this is past the limit of ", limit, " ", things));
  };
  if (ruleSet.productions.size() > kMostProductions)
    return refuse(ruleSet.productions[kMostProductions].span, kMostProductions, "productions");
  size_t uses = 0;
  std::set<Name> terminals;
  for (const Production& production : ruleSet.productions) {
    uses += production.right.size();
    if (uses > kMostSymbolUses)
      return refuse(production.span, kMostSymbolUses, "symbols on right sides");
    for (const Name name : production.right) {
      if (!ruleSet.words[name].isNonterminal) terminals.insert(name);
    }
    if (terminals.size() > kMostTerminals)
      return refuse(production.span, kMostTerminals, "terminals");
  }
}

/// Some handouts build up to `program`, and put it last.
void startFromProgram(Reading& reading) {
  RuleSet& ruleSet = reading.ruleSet;
  const Grammar grammar(ruleSet);
  const std::vector<bool> isReached = reachableFrom(grammar, grammar.start());
  for (const Symbol symbol : grammar.nonterminals()) {
    std::string name = lowerCase(grammar.text(symbol));
    std::erase_if(name, [](char c) { return c == '_' || c == '-' || c == ' '; });
    const bool isWhole = name == "program" || name == "start" || name == "goal" ||
                         name == "compilationunit" || name == "translationunit";
    if (!isWhole || isReached[symbol] || !reachableFrom(grammar, symbol)[grammar.start()]) continue;
    ruleSet.start = grammar.nameOf(symbol);
    reading.style.choices.push_back(
        concat("The start symbol is ", grammar.show(symbol), ", which leads to the first rule. ",
               "For that one, add the line `%start ", grammar.text(grammar.start()), "`."));
    return;
  }
}

std::vector<Coloured> tidied(std::vector<Coloured> colours) {
  std::stable_sort(colours.begin(), colours.end(), [](const Coloured& a, const Coloured& b) {
    return a.span.start < b.span.start;
  });
  std::vector<Coloured> kept;
  for (const Coloured& each : colours) {
    if (!each.span.empty() && (kept.empty() || kept.back().span.end <= each.span.start))
      kept.push_back(each);
  }
  return kept;
}

void noteDefinitions(const Written& written, Reading& reading) {
  std::set<std::string> declared;
  for (const Lexeme& token : written.tokens) declared.insert(token.text);
  std::map<std::string, Name> nonterminals;
  for (const Word& word : reading.ruleSet.words) {
    if (word.isNonterminal) nonterminals[word.text] = reading.isDeclared.size();
    reading.isDeclared.push_back(declared.contains(word.text));
  }
  for (const PrecedenceLevel& level : reading.ruleSet.levels) {
    for (const Name name : level.operators) reading.isDeclared[name] = true;
  }
  for (const TokenPattern& pattern : reading.ruleSet.patterns) {
    if (pattern.terminal != kNone) reading.isDeclared[pattern.terminal] = true;
  }
  for (const WrittenRule& rule : written.rules) {
    reading.definitions.push_back(
        {nonterminals[rule.left.text], {rule.left.span.start, rule.whole.end}, rule.whole});
  }
}

}  // namespace

Reading read(const Source& source, Problems& problems) {
  if (source.size() > kMostTextBytes) {
    problems.error("too-large", {},
                   concat("a grammar may have up to ", kMostTextBytes >> 20U, " MiB of text"));
    return {};
  }
  Written written = readWritten(source.text(), problems);
  Reading reading{.ruleSet = resolve(written, problems),
                  .style = written.style,
                  .declaresStart = written.start.has_value(),
                  .declaresTokens = !written.tokens.empty()};
  reading.colours = tidied(std::move(written.colours));
  noteDefinitions(written, reading);
  if (written.rules.empty() && !problems.hasErrors()) {
    problems.error("no-rules", {}, "there are no rules yet")
        .note("a rule has a name, an arrow and its alternatives, as in `E -> E + T | T`");
  }
  checkSize(reading.ruleSet, problems);
  if (!problems.hasErrors() && !reading.declaresStart && !reading.style.isParserSource())
    startFromProgram(reading);
  return reading;
}

std::string summaryOf(Notation notation) {
  constexpr std::array kNames{"textbook rules",       "rules with names in angle brackets",
                              "Wirth's EBNF",         "EBNF with postfix `*`, `+` and `?`",
                              "a yacc or Bison file", "a lemon file"};
  return concat("Read as ", kNames[static_cast<size_t>(notation)], ".");
}

}  // namespace glassbox::workbench::grammar
