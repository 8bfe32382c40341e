#include "workbench/grammar/grammar.h"

#include <algorithm>

#include "base/text.h"

namespace glassbox::workbench::grammar {
namespace {

constexpr size_t kMostShownSymbols = 12;

std::vector<Precedence> precedencesByName(const RuleSet& ruleSet) {
  std::vector<Precedence> precedences(ruleSet.words.size());
  uint32_t level = 0;
  for (const PrecedenceLevel& declared : ruleSet.levels) {
    ++level;
    for (const Name name : declared.operators) precedences[name] = {level, declared.associativity};
  }
  return precedences;
}

}  // namespace

Grammar::Grammar(const RuleSet& ruleSet)
    : words_{{.text = "$"}}, symbolOf_(ruleSet.words.size(), kNone), nameOf_{kNone} {
  for (const Production& production : ruleSet.productions) {
    for (const Name name : production.right) {
      if (!ruleSet.words[name].isNonterminal) number(ruleSet, name);
    }
  }
  terminalCount_ = symbolCount();
  for (const Production& production : ruleSet.productions) number(ruleSet, production.left);
  for (Symbol symbol = terminalCount_; symbol < symbolCount(); ++symbol)
    nonterminals_.push_back(symbol);
  addStartSymbol(ruleSet);

  const std::vector<Precedence> declared = precedencesByName(ruleSet);
  precedences_.resize(terminalCount_);
  for (Symbol terminal = 1; terminal < terminalCount_; ++terminal)
    precedences_[terminal] = declared[nameOf_[terminal]];

  for (const Production& production : ruleSet.productions) {
    Rule rule{.left = symbolOf_[production.left], .span = production.span};
    for (const Name name : production.right) {
      rule.right.push_back(symbolOf_[name]);
      // As in yacc, a rule has the precedence of its last terminal.
      if (isTerminal(symbolOf_[name])) rule.precedence = declared[name];
    }
    if (production.precedence != kNone) rule.precedence = declared[production.precedence];
    rules_.push_back(std::move(rule));
  }
  rulesOf_.resize(symbolCount());
  for (RuleId id = 0; id < ruleCount(); ++id) rulesOf_[rules_[id].left].push_back(id);
}

void Grammar::number(const RuleSet& ruleSet, Name name) {
  if (symbolOf_[name] != kNone) return;
  symbolOf_[name] = symbolCount();
  words_.push_back(ruleSet.words[name]);
  nameOf_.push_back(name);
}

void Grammar::addStartSymbol(const RuleSet& ruleSet) {
  std::string text = ruleSet.words[ruleSet.start].text;
  const auto isTaken = [&](const Word& word) { return word.text == text; };
  while (std::any_of(words_.begin(), words_.end(), isTaken)) text += "'";
  rules_.push_back({.left = symbolCount(), .right = {symbolOf_[ruleSet.start]}});
  words_.push_back({.text = text, .isNonterminal = true});
  nameOf_.push_back(kNone);
}

void Grammar::disable(RuleId id) { std::erase(rulesOf_[rules_[id].left], id); }

std::string Grammar::text(Symbol symbol) const {
  return symbol != kEnd && words_[symbol].text == "$" ? "'$'" : words_[symbol].text;
}

std::string Grammar::text(std::span<const Symbol> symbols) const {
  std::string result;
  for (const Symbol symbol : symbols) result += concat(result.empty() ? "" : " ", text(symbol));
  return symbols.empty() ? "ε" : result;
}

std::string Grammar::show(Symbol symbol) const { return quoted(text(symbol)); }

std::string Grammar::showRule(RuleId id, uint32_t dot) const {
  const Rule& shown = rules_[id];
  std::string result = concat("`", text(shown.left), " →");
  if (dot == kNone) return concat(result, " ", text(shown.right), "`");
  if (dot > 0) result += concat(" ", text(shown.before(dot)));
  result += " •";
  if (dot < shown.right.size()) result += concat(" ", text(shown.from(dot)));
  return result + "`";
}

std::string Grammar::showLookahead(Symbol terminal) const {
  return terminal == kEnd ? "the end of the input" : show(terminal);
}

std::string Grammar::showAll(const Symbols& symbols, std::string_view conjunction) const {
  const size_t count = symbols.size() > kMostShownSymbols + 1 ? kMostShownSymbols : symbols.size();
  std::vector<std::string> shown;
  for (size_t i = 0; i < count; ++i) shown.push_back(showLookahead(symbols[i]));
  if (count < symbols.size()) shown.push_back(concat(symbols.size() - count, " others"));
  return listed(shown, conjunction);
}

}  // namespace glassbox::workbench::grammar
