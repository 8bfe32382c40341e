#include "syntax/items.h"

namespace glassbox::syntax {

ItemSets::ItemSets(const Grammar& grammar) : grammar_(grammar) {
  std::vector<Item> startItems;
  const Symbol start = grammar.start();
  for (size_t rule = 0; rule < grammar.rules().size(); ++rule) {
    if (grammar.rules()[rule].left == start) startItems.push_back({static_cast<uint16_t>(rule), 0});
  }
  sets_.push_back({closure(std::move(startItems))});
}

std::span<const Symbol> ItemSets::unseen(Item item) const {
  return std::span<const Symbol>(grammar_.rules()[item.rule].right).subspan(item.dot);
}

std::vector<Item> ItemSets::closure(std::vector<Item> items) const {
  std::vector<bool> expanded(grammar_.names().size());
  for (size_t i = 0; i < items.size(); ++i) {
    const std::span<const Symbol> rest = unseen(items[i]);
    if (rest.empty() || grammar_.isTerminal(rest[0]) || expanded[rest[0]]) continue;
    expanded[rest[0]] = true;
    for (size_t rule = 0; rule < grammar_.rules().size(); ++rule) {
      if (grammar_.rules()[rule].left == rest[0]) items.push_back({static_cast<uint16_t>(rule), 0});
    }
  }
  return items;
}

ItemSets::SetId ItemSets::after(SetId set, Symbol symbol) {
  if (const auto known = sets_[set].successors.find(symbol); known != sets_[set].successors.end()) {
    return known->second;
  }
  std::vector<Item> kernel;
  std::vector<uint16_t> key;
  for (const Item item : items(set)) {
    if (unseen(item).empty() || unseen(item)[0] != symbol) continue;
    kernel.push_back({item.rule, static_cast<uint16_t>(item.dot + 1)});
    key.insert(key.end(), {item.rule, item.dot});
  }
  const auto [entry, isNew] = setsByKernel_.try_emplace(key, static_cast<SetId>(sets_.size()));
  if (isNew) sets_.push_back({closure(std::move(kernel))});
  return sets_[set].successors[symbol] = entry->second;
}

/// The item that takes most off the stack, and of those the one that needs the fewest tokens.
Item ItemSets::quickestWayOut(SetId set) const {
  Item best;
  size_t bestLength = SIZE_MAX;
  for (const Item item : items(set)) {
    const Rule& rule = grammar_.rules()[item.rule];
    const bool leadsBackHere = item.dot == 1 && rule.right[0] == rule.left;
    if (item.dot == 0 || leadsBackHere) continue;
    const size_t length = grammar_.shortestText(unseen(item)).size();
    if (item.dot > best.dot || (item.dot == best.dot && length < bestLength)) {
      best = item;
      bestLength = length;
    }
  }
  return best;
}

std::vector<TokenCode> ItemSets::completion(std::span<const Symbol> stack) {
  const Symbol start = grammar_.start();
  if (stack.empty()) return grammar_.shortestText({&start, 1});

  std::vector<SetId> path{kInitial};
  for (const Symbol symbol : stack) path.push_back(after(path.back(), symbol));

  std::vector<TokenCode> text;
  while (true) {
    const Item item = quickestWayOut(path.back());
    const std::vector<TokenCode> rest = grammar_.shortestText(unseen(item));
    text.insert(text.end(), rest.begin(), rest.end());
    const Symbol finished = grammar_.rules()[item.rule].left;
    if (finished == start) return text;
    path.resize(path.size() - item.dot);
    path.push_back(after(path.back(), finished));
  }
}

}  // namespace glassbox::syntax
