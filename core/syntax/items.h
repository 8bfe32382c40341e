#pragma once

#include <map>
#include <span>
#include <vector>

#include "syntax/grammar.h"

namespace glassbox::syntax {

/// A rule of which the first `dot` symbols have been seen.
struct Item {
  uint16_t rule = 0;
  uint16_t dot = 0;
};

/// The LR(0) items behind a parser's states. Lemon's tables keep only what to do in a state; this
/// works out why, from the symbols on the stack. Sets are built as they are first asked for.
class ItemSets {
 public:
  using SetId = uint32_t;
  static constexpr SetId kInitial = 0;

  explicit ItemSets(const Grammar& grammar);

  /// The items whose dot has moved (the kernel), then their closure.
  const std::vector<Item>& items(SetId set) const { return sets_[set].items; }
  SetId after(SetId set, Symbol symbol);

  /// Tokens, few in number, that finish a program of which `stack` has been seen.
  std::vector<TokenCode> completion(std::span<const Symbol> stack);

 private:
  struct Set {
    std::vector<Item> items;
    std::map<Symbol, SetId> successors = {};
  };

  std::vector<Item> closure(std::vector<Item> items) const;
  std::span<const Symbol> unseen(Item item) const;
  Item quickestWayOut(SetId set) const;

  const Grammar& grammar_;
  std::vector<Set> sets_;
  std::map<std::vector<uint16_t>, SetId> setsByKernel_;
};

}  // namespace glassbox::syntax
