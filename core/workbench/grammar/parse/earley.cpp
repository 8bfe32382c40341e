// Earley's parser never chooses: after each token it keeps every item that could be under way, with
// the place where its rule began. After `a` in S → a S b | a b it holds
//
//   S → a • S b  from 0      S → a • b  from 0      S → • a S b  from 1      S → • a b  from 1
//
// When a rule is finished, the items that waited for it at its beginning move on. Each item
// remembers how it was first made, which gives one tree.

#include "workbench/grammar/parse/earley.h"

#include <map>

#include "workbench/grammar/analyse/list_table.h"
#include "workbench/grammar/limits.h"

namespace glassbox::workbench::grammar {
namespace {

class EarleyParser {
 public:
  explicit EarleyParser(const Analysis& analysis)
      : analysis_(analysis), grammar_(analysis.grammar) {}

  std::optional<Derivable> run(const std::vector<InputToken>& tokens) {
    add({.item = Item::at(0, 0)});
    for (uint32_t next = 0;;) {
      waiting_.emplace_back();
      accepting_ = kNone;
      for (; next < entries_.size(); ++next) {
        if (steps_ > kEarleySteps) return std::nullopt;
        process(next);
      }
      const Symbol token = tokens[place_].symbol;
      if (token == kEnd && accepting_ != kNone) {
        const std::optional<Tree> tree = treeOf(entries_[accepting_]);
        return tree ? std::optional(Derivable{.tree = tree}) : std::nullopt;
      }
      if (!waiting_.back().contains(token)) return failure();
      ++place_;
      seen_ = {};
      for (const uint32_t index : waiting_.back()[token]) advance(index, kNone);
    }
  }

 private:
  struct Entry {
    Item item;
    uint32_t origin = 0;
    /// The entry with the dot one symbol earlier, and the finished one for that symbol. A terminal
    /// has none, nor has a nonterminal that was passed over as empty.
    uint32_t earlier = kNone;
    uint32_t child = kNone;
  };

  void add(Entry entry) {
    ++steps_;
    if (seen_.addTuple({entry.item.packed(), entry.origin}).isNew) entries_.push_back(entry);
  }

  void advance(uint32_t index, uint32_t child) {
    const Entry entry = entries_[index];
    add({Item::at(entry.item.rule, entry.item.dot + 1), entry.origin, index, child});
  }

  void process(uint32_t index) {
    const Entry entry = entries_[index];
    const Symbol next = nextSymbol(grammar_, entry.item);
    if (next == kNone) {
      if (entry.item.rule == 0) accepting_ = index;
      if (entry.item.rule == 0 || entry.origin == place_) return;
      for (const uint32_t outer : waiting_[entry.origin][grammar_.rule(entry.item.rule).left])
        advance(outer, index);
      return;
    }
    std::vector<uint32_t>& waiting = waiting_.back()[next];
    waiting.push_back(index);
    if (analysis_.sets.isNullable(next)) advance(index, kNone);
    if (waiting.size() > 1) return;
    for (const RuleId id : grammar_.rulesOf(next)) {
      if (analysis_.shortest.areProductive(grammar_.rule(id).right)) add({Item::at(id, 0), place_});
    }
  }

  Derivable failure() const {
    Derivable result{.failsAt = place_};
    if (accepting_ != kNone) result.expected.push_back(kEnd);
    for (const auto& [symbol, items] : waiting_.back()) {
      if (grammar_.isTerminal(symbol)) result.expected.push_back(symbol);
    }
    return result;
  }

  std::optional<Tree> treeOf(Entry root) const {
    Tree tree;
    // Each of these stands for the symbol before its dot.
    for (std::vector<Entry> waiting{root}; !waiting.empty();) {
      const Entry entry = waiting.back();
      waiting.pop_back();
      const Symbol symbol = grammar_.rule(entry.item.rule).right[entry.item.dot - 1];
      if (entry.child == kNone) {
        const std::optional<Tree> smallest = analysis_.shortest.trees({&symbol, 1});
        if (!smallest || tree.size() > kMostParserSteps) return std::nullopt;
        tree.insert(tree.end(), smallest->begin(), smallest->end());
        continue;
      }
      tree.push_back({symbol, entries_[entry.child].item.rule});
      for (Entry part = entries_[entry.child]; part.item.dot > 0; part = entries_[part.earlier])
        waiting.push_back(part);
    }
    return tree;
  }

  const Analysis& analysis_;
  const Grammar& grammar_;
  std::vector<Entry> entries_;
  /// For each place, the entries that wait there for each symbol.
  std::vector<std::map<Symbol, std::vector<uint32_t>>> waiting_;
  /// The entries of the present place.
  ListTable seen_;
  uint32_t place_ = 0;
  uint32_t accepting_ = kNone;
  uint32_t steps_ = 0;
};

}  // namespace

std::optional<Derivable> parseByEarley(const Analysis& analysis,
                                       const std::vector<InputToken>& tokens) {
  return EarleyParser(analysis).run(tokens);
}

}  // namespace glassbox::workbench::grammar
