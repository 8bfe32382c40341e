#pragma once

#include <binaryen-c.h>

#include <array>
#include <cstdint>
#include <deque>
#include <unordered_map>

namespace glassbox::backend {

/// A fact about each of some instructions. Binaryen allocates instructions one after another, and
/// we look them up in about that order. So the map has a small table for each stretch of addresses,
/// where an ordinary hash map would miss the processor's cache at every look-up in a large module.
template <typename Fact>
class CodeMap {
 public:
  /// Adds a blank fact if there is none. References stay valid when more are added.
  Fact& operator[](BinaryenExpressionRef code) {
    uint32_t& number = pages_[pageOf(code)][slotOf(code)];
    if (number == 0) {
      facts_.emplace_back();
      number = static_cast<uint32_t>(facts_.size());
    }
    return facts_[number - 1];
  }

  /// Null if there is none.
  const Fact* find(BinaryenExpressionRef code) const {
    const auto page = pages_.find(pageOf(code));
    const uint32_t number = page == pages_.end() ? 0 : page->second[slotOf(code)];
    return number == 0 ? nullptr : &facts_[number - 1];
  }

 private:
  /// No two instructions start closer together than this.
  static constexpr uintptr_t kSlotBytes = 8;
  static constexpr uintptr_t kSlotsInPage = 256;

  static uintptr_t placeOf(BinaryenExpressionRef code) {
    return reinterpret_cast<uintptr_t>(code) / kSlotBytes;
  }
  static uintptr_t pageOf(BinaryenExpressionRef code) { return placeOf(code) / kSlotsInPage; }
  static uintptr_t slotOf(BinaryenExpressionRef code) { return placeOf(code) % kSlotsInPage; }

  /// A slot holds its fact's place in `facts_`, counted from 1, or else 0.
  std::unordered_map<uintptr_t, std::array<uint32_t, kSlotsInPage>> pages_;
  std::deque<Fact> facts_;
};

}  // namespace glassbox::backend
