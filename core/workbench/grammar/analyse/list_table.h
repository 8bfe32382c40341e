#pragma once

#include <cstdint>
#include <deque>
#include <initializer_list>
#include <span>
#include <vector>

#include "workbench/grammar/analyse/terminal_set.h"

namespace glassbox::workbench::grammar {

/// Numbers lists of numbers from 0, in the order they are first seen. This is how a construction
/// tells whether it has met a state before.
class ListTable {
 public:
  struct Entry {
    uint32_t id = 0;
    bool isNew = false;
  };

  /// `list` must not point into the table.
  Entry add(std::span<const uint32_t> list);
  Entry addTuple(std::initializer_list<uint32_t> list) { return add({list.begin(), list.size()}); }

  uint32_t size() const { return static_cast<uint32_t>(starts_.size() - 1); }
  /// Valid until the next `add`.
  std::span<const uint32_t> operator[](uint32_t id) const {
    return {numbers_.data() + starts_[id], starts_[id + 1] - starts_[id]};
  }
  std::vector<uint32_t> copyOf(uint32_t id) const {
    return {numbers_.begin() + starts_[id], numbers_.begin() + starts_[id + 1]};
  }

 private:
  /// The slot that holds `list`, or the free one where it belongs.
  uint32_t& slotFor(std::span<const uint32_t> list);

  std::vector<uint32_t> numbers_;
  std::vector<uint32_t> starts_{0};
  /// A hash table with open addressing. A slot holds an id plus one, or 0.
  std::vector<uint32_t> slots_ = std::vector<uint32_t>(16);
};

/// Keeps one copy of each set, so that sets are compared, stored and united as numbers.
class SetPool {
 public:
  using Id = uint32_t;
  static constexpr Id kEmpty = 0;

  SetPool() { add({}); }

  Id add(const TerminalSet& set);
  Id unite(Id a, Id b);
  const TerminalSet& operator[](Id id) const { return sets_[id]; }

 private:
  struct Union {
    Id a = kEmpty;
    Id b = kEmpty;
    Id both = kEmpty;
  };
  static constexpr uint32_t kRememberedUnions = 4096;

  ListTable ids_;
  std::deque<TerminalSet> sets_;
  /// The same few unions are asked for again and again. A new one takes the place of an old one.
  std::vector<Union> recent_ = std::vector<Union>(kRememberedUnions);
};

}  // namespace glassbox::workbench::grammar
