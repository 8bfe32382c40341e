#include "workbench/grammar/analyse/list_table.h"

#include <algorithm>

namespace glassbox::workbench::grammar {

uint32_t& ListTable::slotFor(std::span<const uint32_t> list) {
  uint32_t hash = 1;
  for (const uint32_t number : list) {
    hash = (hash ^ number) * 0x9E3779B1U;
    hash ^= hash >> 15U;
  }
  for (;; ++hash) {
    uint32_t& slot = slots_[hash & (slots_.size() - 1)];
    if (slot == 0) return slot;
    const std::span<const uint32_t> held = (*this)[slot - 1];
    if (std::equal(held.begin(), held.end(), list.begin(), list.end())) return slot;
  }
}

ListTable::Entry ListTable::add(std::span<const uint32_t> list) {
  if (size() * 2 >= slots_.size()) {
    slots_.assign(slots_.size() * 4, 0);
    for (uint32_t id = 0; id < size(); ++id) slotFor((*this)[id]) = id + 1;
  }
  uint32_t& slot = slotFor(list);
  if (slot != 0) return {.id = slot - 1, .isNew = false};
  numbers_.insert(numbers_.end(), list.begin(), list.end());
  starts_.push_back(static_cast<uint32_t>(numbers_.size()));
  slot = size();
  return {.id = slot - 1, .isNew = true};
}

SetPool::Id SetPool::add(const TerminalSet& set) {
  const ListTable::Entry entry = ids_.add(set.words());
  if (entry.isNew) sets_.push_back(set);
  return entry.id;
}

SetPool::Id SetPool::unite(Id a, Id b) {
  if (a == b || b == kEmpty) return a;
  if (a == kEmpty) return b;
  Union& known = recent_[(a * 61 + b) % kRememberedUnions];
  if (known.a != a || known.b != b) {
    TerminalSet both = sets_[a];
    both.addAll(sets_[b]);
    known = {a, b, add(both)};
  }
  return known.both;
}

}  // namespace glassbox::workbench::grammar
