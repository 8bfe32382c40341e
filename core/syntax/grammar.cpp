#include "syntax/grammar.h"

#include <algorithm>
#include <cassert>

#include "base/text.h"

namespace glassbox::syntax {

Grammar::Grammar(std::span<const char* const> symbolNames, std::span<const char* const> ruleTexts,
                 Symbol terminalCount)
    : names_(symbolNames.begin(), symbolNames.end()), terminalCount_(terminalCount) {
  for (const char* text : ruleTexts) {
    const std::vector<std::string_view> words = split(text, ' ');
    Rule& rule = rules_.emplace_back();
    rule.left = symbolNamed(words[0]);
    for (size_t i = 2; i < words.size(); ++i) rule.right.push_back(symbolNamed(words[i]));
  }
  findShortestTexts();
  findFirstSets();
}

Symbol Grammar::symbolNamed(std::string_view name) const {
  const auto found = std::find(names_.begin(), names_.end(), name);
  assert(found != names_.end());
  return static_cast<Symbol>(found - names_.begin());
}

std::vector<TokenCode> Grammar::shortestText(std::span<const Symbol> symbols) const {
  std::vector<TokenCode> text;
  for (const Symbol symbol : symbols) {
    text.insert(text.end(), shortest_[symbol].begin(), shortest_[symbol].end());
  }
  return text;
}

void Grammar::findShortestTexts() {
  shortest_.resize(names_.size());
  std::vector<bool> known(names_.size());
  for (Symbol terminal = 0; terminal < terminalCount_; ++terminal) {
    shortest_[terminal] = {static_cast<TokenCode>(terminal)};
    known[terminal] = true;
  }
  for (bool changed = true; changed;) {
    changed = false;
    for (const Rule& rule : rules_) {
      const auto isKnown = [&](Symbol symbol) { return known[symbol]; };
      if (!std::all_of(rule.right.begin(), rule.right.end(), isKnown)) continue;
      std::vector<TokenCode> text = shortestText(rule.right);
      if (known[rule.left] && text.size() >= shortest_[rule.left].size()) continue;
      shortest_[rule.left] = std::move(text);
      known[rule.left] = changed = true;
    }
  }
}

void Grammar::findFirstSets() {
  first_.resize(names_.size());
  for (Symbol terminal = 0; terminal < terminalCount_; ++terminal) first_[terminal].set(terminal);
  for (bool changed = true; changed;) {
    changed = false;
    for (const Rule& rule : rules_) {
      const TerminalSet before = first_[rule.left];
      for (const Symbol symbol : rule.right) {
        first_[rule.left] |= first_[symbol];
        const bool canBeEmpty = shortest_[symbol].empty();
        if (!canBeEmpty) break;
      }
      changed = changed || first_[rule.left] != before;
    }
  }
}

}  // namespace glassbox::syntax
