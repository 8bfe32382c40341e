#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace glassbox::workbench::grammar {

/// A set of small numbers, a bit each. Its last word is never 0, so equal sets have equal words.
class TerminalSet {
 public:
  bool empty() const { return words_.empty(); }
  const std::vector<uint32_t>& words() const { return words_; }

  bool has(uint32_t member) const { return (word(member / 32) >> (member % 32) & 1U) != 0; }

  void add(uint32_t member) {
    if (words_.size() <= member / 32) words_.resize(member / 32 + 1);
    words_[member / 32] |= 1U << (member % 32);
  }

  /// Calls `onNew(member)` for each that was not here yet.
  template <typename OnNew>
  void addAll(const TerminalSet& other, const OnNew& onNew) {
    if (words_.size() < other.words_.size()) words_.resize(other.words_.size());
    for (uint32_t i = 0; i < other.words_.size(); ++i) {
      for (uint32_t fresh = other.words_[i] & ~words_[i]; fresh != 0; fresh &= fresh - 1)
        onNew(i * 32 + __builtin_ctz(fresh));
      words_[i] |= other.words_[i];
    }
  }

  /// Whether any was new.
  bool addAll(const TerminalSet& other) {
    bool grew = false;
    addAll(other, [&](uint32_t) { grew = true; });
    return grew;
  }

  bool overlaps(const TerminalSet& other) const {
    for (uint32_t i = 0; i < words_.size(); ++i) {
      if ((words_[i] & other.word(i)) != 0) return true;
    }
    return false;
  }

  TerminalSet sharedWith(const TerminalSet& other) const {
    TerminalSet shared = *this;
    for (uint32_t i = 0; i < words_.size(); ++i) shared.words_[i] &= other.word(i);
    while (!shared.empty() && shared.words_.back() == 0) shared.words_.pop_back();
    return shared;
  }

  /// In rising order.
  std::vector<uint32_t> members() const {
    std::vector<uint32_t> list;
    TerminalSet().addAll(*this, [&](uint32_t member) { list.push_back(member); });
    return list;
  }

 private:
  uint32_t word(uint32_t index) const { return index < words_.size() ? words_[index] : 0; }

  std::vector<uint32_t> words_;
};

}  // namespace glassbox::workbench::grammar
