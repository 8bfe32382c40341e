#include "workbench/grammar/analysis.h"

#include <utility>

namespace glassbox::workbench::grammar {

std::string_view titleOf(Method method) {
  constexpr std::array kTitles{"LL(1)", "LR(0)", "SLR(1)", "LALR(1)", "LR(1)"};
  return kTitles[static_cast<size_t>(method)];
}

Analysis::Analysis(Grammar numbered)
    : grammar(std::move(numbered)),
      sets(grammar),
      shortest(grammar),
      leftRecursion(grammar, sets, Recursion::Kind::Left) {}

Symbols Analysis::unreachable() const {
  const std::vector<bool> isReached = reachableFrom(grammar, grammar.start());
  Symbols symbols = grammar.nonterminals();
  std::erase_if(symbols, [&](Symbol symbol) { return isReached[symbol]; });
  return symbols;
}

Symbols Analysis::unproductive() const {
  Symbols symbols = grammar.nonterminals();
  std::erase_if(symbols, [&](Symbol symbol) { return shortest.isProductive(symbol); });
  return symbols;
}

const Reasons& Analysis::reasons() { return reasons_ ? *reasons_ : reasons_.emplace(grammar); }

const Ll1Table& Analysis::ll1() { return ll1_ ? *ll1_ : ll1_.emplace(grammar, sets); }

std::optional<std::vector<LrState>> Analysis::statesOf(Method method) {
  if (!std::exchange(hasTriedItemSets_, true)) itemSets_ = buildItemSets(grammar);
  if (!itemSets_) return std::nullopt;
  if (!lookaheads_) lookaheads_.emplace(grammar, sets, *itemSets_);
  if (method == Method::Lr1) return lookaheads_->canonicalStates();
  return method == Method::Lalr1 ? lookaheads_->lalrStates() : lookaheads_->plainStates();
}

const LrTable* Analysis::lr(Method method) {
  std::optional<std::unique_ptr<LrTable>>& table = tables_[static_cast<size_t>(method)];
  if (table) return table->get();
  table = nullptr;
  if (std::optional<std::vector<LrState>> states = statesOf(method)) {
    table = std::make_unique<LrTable>(grammar, sets, *itemSets_, *lookaheads_, method,
                                      std::move(*states));
  }
  return table->get();
}

}  // namespace glassbox::workbench::grammar
