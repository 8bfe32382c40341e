#include "syntax/grammar.h"

#include <algorithm>
#include <cassert>

#include "base/text.h"

namespace glassbox::syntax {
namespace {

std::vector<TokenCode> textOf(std::span<const Symbol> symbols,
                              const std::vector<std::vector<TokenCode>>& texts) {
  std::vector<TokenCode> text;
  for (const Symbol symbol : symbols)
    text.insert(text.end(), texts[symbol].begin(), texts[symbol].end());
  return text;
}

}  // namespace

Grammar::Grammar(std::span<const char* const> symbolNames, std::span<const char* const> ruleTexts,
                 Symbol terminalCount)
    : names_(symbolNames.begin(), symbolNames.end()),
      ruleTexts_(ruleTexts),
      terminalCount_(terminalCount) {}

Symbol Grammar::symbolNamed(std::string_view name) const {
  const auto found = std::find(names_.begin(), names_.end(), name);
  assert(found != names_.end());
  return static_cast<Symbol>(found - names_.begin());
}

std::vector<TokenCode> Grammar::shortestText(std::span<const Symbol> symbols) const {
  return textOf(symbols, analysis().shortest);
}

const Grammar::Analysis& Grammar::analysis() const {
  if (!analysis_) {
    analysis_ = Analysis{.rules = readRules()};
    analysis_->shortest = findShortestTexts(analysis_->rules);
    analysis_->first = findFirstSets(*analysis_);
  }
  return *analysis_;
}

std::vector<Rule> Grammar::readRules() const {
  std::vector<Rule> rules;
  for (const char* text : ruleTexts_) {
    const std::vector<std::string_view> words = split(text, ' ');
    Rule& rule = rules.emplace_back();
    rule.left = symbolNamed(words[0]);
    for (size_t i = 2; i < words.size(); ++i) rule.right.push_back(symbolNamed(words[i]));
  }
  return rules;
}

std::vector<std::vector<TokenCode>> Grammar::findShortestTexts(
    const std::vector<Rule>& rules) const {
  std::vector<std::vector<TokenCode>> shortest(names_.size());
  std::vector<bool> known(names_.size());
  for (Symbol terminal = 0; terminal < terminalCount_; ++terminal) {
    shortest[terminal] = {static_cast<TokenCode>(terminal)};
    known[terminal] = true;
  }
  for (bool changed = true; changed;) {
    changed = false;
    for (const Rule& rule : rules) {
      const auto isKnown = [&](Symbol symbol) { return known[symbol]; };
      if (!std::all_of(rule.right.begin(), rule.right.end(), isKnown)) continue;
      std::vector<TokenCode> text = textOf(rule.right, shortest);
      if (known[rule.left] && text.size() >= shortest[rule.left].size()) continue;
      shortest[rule.left] = std::move(text);
      known[rule.left] = changed = true;
    }
  }
  return shortest;
}

std::vector<TerminalSet> Grammar::findFirstSets(const Analysis& known) const {
  std::vector<TerminalSet> sets(names_.size());
  for (Symbol terminal = 0; terminal < terminalCount_; ++terminal) sets[terminal].set(terminal);
  for (bool changed = true; changed;) {
    changed = false;
    for (const Rule& rule : known.rules) {
      const TerminalSet before = sets[rule.left];
      for (const Symbol symbol : rule.right) {
        sets[rule.left] |= sets[symbol];
        const bool canBeEmpty = known.shortest[symbol].empty();
        if (!canBeEmpty) break;
      }
      changed = changed || sets[rule.left] != before;
    }
  }
  return sets;
}

}  // namespace glassbox::syntax
