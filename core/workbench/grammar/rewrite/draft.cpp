#include "workbench/grammar/rewrite/draft.h"

#include <algorithm>

#include "base/text.h"
#include "workbench/grammar/limits.h"

namespace glassbox::workbench::grammar {

Names followedBy(std::span<const Name> a, std::span<const Name> b) {
  Names both(a.begin(), a.end());
  both.insert(both.end(), b.begin(), b.end());
  return both;
}

Draft::Draft(const RuleSet& original)
    : original_(&original),
      words_(original.words),
      alternatives_(words_.size()),
      origins_(words_.size()),
      hasPrecedence_(!original.levels.empty()),
      roots_{original.start} {
  for (const Word& each : words_) spellings_.insert(each.text);
  for (const Production& production : original.productions) {
    if (alternatives_[production.left].empty()) written_.push_back(production.left);
    alternatives_[production.left].push_back(production.right);
    if (production.precedence != kNone)
      precedences_[{production.left, production.right}] = production.precedence;
  }
  const std::vector<bool> isReached = reachedFrom(roots_);
  for (const Name name : written_) {
    if (!isReached[name]) roots_.push_back(name);
  }
}

std::string Draft::show(Name name) const { return quoted(words_[name].text); }

std::string Draft::show(std::span<const Name> names) const {
  std::vector<std::string> texts;
  for (const Name name : names) texts.push_back(words_[name].text);
  return quoted(joined(texts, " "));
}

void Draft::set(Name name, const Alternatives& alternatives) {
  Alternatives distinct;
  std::set<Names> seen;
  for (const Names& names : alternatives) {
    spent_ += 1 + names.size();
    if (seen.insert(names).second) distinct.push_back(names);
  }
  alternatives_[name] = std::move(distinct);
}

Alternatives Draft::expanded(const Names& names) const {
  Alternatives result;
  for (const Names& start : alternatives_[names[0]])
    result.push_back(followedBy(start, withoutFirst(names)));
  return result;
}

Name Draft::precedenceOf(Name left, const Names& right) const {
  const auto found = hasPrecedence_ ? precedences_.find({left, right}) : precedences_.end();
  return found == precedences_.end() ? kNone : found->second;
}

Name Draft::add(Origin origin, std::string text) {
  spellings_.insert(text);
  words_.push_back(
      {.text = std::move(text), .isNonterminal = true, .isAngled = words_[origin.name].isAngled});
  alternatives_.emplace_back();
  origins_.push_back(origin);
  return nameCount() - 1;
}

Name Draft::addTail(Name origin) {
  std::string stem = words_[origin].text;
  while (stem.ends_with('\'')) stem.pop_back();
  // Three primes are hard to tell from two.
  std::string text = stem + "'";
  for (uint32_t number = 2; spellings_.contains(text); ++number)
    text = number == 2 ? stem + "''" : concat(stem, "_", number);
  return add({.name = origin, .isTail = true}, text);
}

Name Draft::addLayer(Name origin, const std::string& stem, bool isNumbered) {
  std::string base = stem;
  std::erase(base, '\'');
  std::string text = isNumbered ? base + "1" : base;
  for (uint32_t number = 2; spellings_.contains(text); ++number) text = concat(base, number);
  return add({.name = origin}, text);
}

void Draft::truncate(uint32_t count) {
  for (Name name = count; name < nameCount(); ++name) spellings_.erase(words_[name].text);
  words_.resize(count);
  alternatives_.resize(count);
  origins_.resize(count);
}

std::vector<bool> Draft::reachedFrom(Names roots) const {
  std::vector<bool> isReached(nameCount());
  while (!roots.empty()) {
    const Name name = roots.back();
    roots.pop_back();
    if (isReached[name]) continue;
    isReached[name] = true;
    for (const Names& names : alternatives_[name])
      roots.insert(roots.end(), names.begin(), names.end());
  }
  return isReached;
}

void Draft::prune() {
  const auto isGone = [&](Name name) {
    return words_[name].isNonterminal && alternatives_[name].empty();
  };
  const auto usesGone = [&](const Names& x) { return std::any_of(x.begin(), x.end(), isGone); };
  for (bool changed = true; changed;) {
    changed = false;
    for (Alternatives& each : alternatives_) changed = std::erase_if(each, usesGone) > 0 || changed;
  }
  const std::vector<bool> isReached = reachedFrom(roots_);
  for (Name name = 0; name < nameCount(); ++name) {
    if (!isReached[name]) alternatives_[name].clear();
  }
}

Names Draft::order() const {
  std::vector<Names> madeFrom(nameCount());
  for (const bool tails : {true, false}) {
    for (Name name = 0; name < nameCount(); ++name) {
      if (isNew(name) && origins_[name].isTail == tails)
        madeFrom[origins_[name].name].push_back(name);
    }
  }
  Names result;
  for (Names waiting(written_.rbegin(), written_.rend()); !waiting.empty();) {
    const Name name = waiting.back();
    waiting.pop_back();
    if (!alternatives_[name].empty()) result.push_back(name);
    waiting.insert(waiting.end(), madeFrom[name].rbegin(), madeFrom[name].rend());
  }
  return result;
}

RuleSet Draft::ruleSet() const {
  RuleSet result{.words = words_, .start = original_->start, .patterns = original_->patterns};
  if (hasPrecedence_) result.levels = original_->levels;
  for (const Name left : order()) {
    for (const Names& right : alternatives_[left])
      result.productions.push_back({left, right, {}, precedenceOf(left, right)});
  }
  return result;
}

bool Draft::affords(const Names& names) {
  spent_ += 1 + names.size();
  return !isOverspent();
}

bool Draft::isOverspent() const { return spent_ > kMostRewriteSymbols; }

bool Draft::isNearlySpent() const { return spent_ > kMostRewriteSymbols / 2; }

}  // namespace glassbox::workbench::grammar
