// Two parsers start at a conflict and take different actions. From then on they read the same
// symbols, and each reduces as it likes. If their stacks are ever equal again, they have built
// different trees for the same input, and any ending finishes both. With E → E + E | id:
//
//   one reduces:   E + E • + E   →   E • + E   →   E + E •   →   E •
//   one shifts:    E + E • + E   →   E + E + E •   →   E + E •   →   E •
//
// The input is made up as the search goes. The stacks begin with the conflict's state alone, and
// when a reduction needs more, each state that could lie beneath is tried. Pairs of stacks are
// explored cheapest first. The idea is that of Bison's counterexamples.

#include "workbench/grammar/search/twin_parsers.h"

#include <algorithm>
#include <map>

#include "workbench/grammar/limits.h"
#include "workbench/grammar/search/completion.h"
#include "workbench/grammar/tables/conflicts.h"

namespace glassbox::workbench::grammar {
namespace {

/// Opening a new rule in a parser leads away from the conflict, so it costs more than going on.
constexpr uint64_t kCostOfShift = 2;
constexpr uint64_t kCostOfOpening = 4;
constexpr uint64_t kMostCostOfLength = 4;

/// What it costs to put a state under the stacks, before and after the conflict's terminal is read.
struct DeepeningCost {
  uint64_t before = 0;
  uint64_t after = 0;
  /// What each further state that could lie there adds.
  uint64_t perRival = 0;
};

/// An even cost finds the shortest sentences. But in a large grammar a hundred states may lie under
/// a statement, and the search would never get past trying them all, so a second search hurries
/// past the conflict, and a third keeps to the first few of those states.
constexpr std::array<DeepeningCost, 3> kDeepeningCosts{
    {{.before = 1, .after = 1}, {.before = 4}, {.perRival = 3}}};
constexpr uint32_t kStepsOfOneSearch = kAmbiguitySteps / kDeepeningCosts.size();

struct Twins {
  /// Both have the same state at the bottom.
  std::array<std::vector<StateId>, 2> stacks;
  /// The rule that each has chosen to reduce by, and must before anything else happens.
  std::array<RuleId, 2> pending{kNone, kNone};
  /// The terminals that may come next, given the reductions since the last shift.
  SetPool::Id lookaheads = 0;
  /// Whether nothing has been read since the conflict.
  bool isAtConflict = true;
  /// Whether the second parser took the conflict's shift, and so may not reduce before it.
  bool isSecondWaiting = false;

  std::vector<uint32_t> encode() const {
    std::vector<uint32_t> list{pending[0],      pending[1],
                               lookaheads,      isAtConflict,
                               isSecondWaiting, static_cast<uint32_t>(stacks[0].size())};
    for (const auto& stack : stacks) list.insert(list.end(), stack.begin(), stack.end());
    return list;
  }

  static Twins decode(std::span<const uint32_t> list) {
    const auto first = list.begin() + 6;
    const auto second = first + list[5];
    return {.stacks = {std::vector(first, second), std::vector(second, list.end())},
            .pending = {list[0], list[1]},
            .lookaheads = list[2],
            .isAtConflict = list[3] != 0,
            .isSecondWaiting = list[4] != 0};
  }

  /// How many states must still be reduced away for the stacks to be equal.
  size_t difference() const {
    const auto [a, b] =
        std::mismatch(stacks[0].begin(), stacks[0].end(), stacks[1].begin(), stacks[1].end());
    return (stacks[0].end() - a) + (stacks[1].end() - b);
  }
};

struct Move {
  enum Kind : uint32_t { ReduceFirst, ReduceSecond, Shift, Deepen, Choose };

  Kind kind = Choose;
  /// A rule, the symbol shifted, or the symbol that was put under both stacks.
  uint32_t detail = 0;

  uint32_t packed() const { return detail * 8 + kind; }
  static Move unpack(uint32_t number) { return {static_cast<Kind>(number % 8), number / 8}; }
};

class TwinSearch {
 public:
  TwinSearch(const Analysis& analysis, const LrTable& table, DeepeningCost deepeningCost)
      : analysis_(analysis),
        grammar_(analysis.grammar),
        table_(table),
        deepeningCost_(deepeningCost) {
    TerminalSet all;
    for (Symbol terminal = 0; terminal < grammar_.terminalCount(); ++terminal) all.add(terminal);
    anyTerminal_ = pool_.add(all);
  }

  std::optional<std::array<Tree, 2>> run() {
    for (const StateId state : table_.statesWithConflicts()) startAt(state);
    while (steps_ < kStepsOfOneSearch) {
      const std::optional<uint32_t> node = paths_.next();
      if (!node) break;
      node_ = *node;
      const Twins twins = Twins::decode(seen_[node_]);
      spent_ = paths_.cost(node_) - twins.difference();
      if (twins.pending[0] != kNone || twins.pending[1] != kNone) {
        reduce(twins, twins.pending[0] != kNone ? 0 : 1);
      } else if (twins.difference() > 0) {
        chooseReductions(twins);
        shift(twins);
      } else if (auto trees = treesOf(twins)) {
        return trees;
      }
    }
    return std::nullopt;
  }

 private:
  /// One start for each pair of actions that share a cell.
  void startAt(StateId state) {
    std::map<std::array<RuleId, 2>, TerminalSet> pairs;
    const LrRow row = table_.row(state);
    for (const Symbol terminal : row.conflicts()) {
      const std::span<const Action> cell = row.cell(terminal);
      for (size_t i = 1; i < cell.size(); ++i) {
        for (size_t j = 0; j < i && steps_ < kStepsOfOneSearch / 2; ++j, ++steps_) {
          const RuleId other = cell[j].kind == Action::Kind::Reduce ? cell[j].target : kNone;
          if (cell[i].kind == Action::Kind::Reduce) pairs[{cell[i].target, other}].add(terminal);
        }
      }
    }
    for (const auto& [rules, terminals] : pairs) {
      const Twins twins{.stacks = {{{state}, {state}}},
                        .pending = rules,
                        .lookaheads = pool_.add(terminals),
                        .isSecondWaiting = rules[1] == kNone};
      paths_.offer(seen_.add(twins.encode()).id, 0, {});
    }
  }

  void offer(const Twins& twins, Move move, uint64_t cost) {
    steps_ += 1 + twins.stacks[0].size() / 32 + twins.stacks[1].size() / 32;
    const ListTable::Entry entry = seen_.add(twins.encode());
    if (entry.isNew)
      paths_.offer(entry.id, spent_ + cost + twins.difference(), {node_, move.packed()});
  }

  void reduce(Twins twins, size_t parser) {
    const RuleId id = twins.pending[parser];
    const Rule& rule = grammar_.rule(id);
    std::vector<StateId>& stack = twins.stacks[parser];
    if (stack.size() <= rule.right.size()) return deepen(twins);
    stack.resize(stack.size() - rule.right.size());
    stack.push_back(table_.after(stack.back(), rule.left));
    twins.pending[parser] = kNone;
    offer(twins, {parser == 0 ? Move::ReduceFirst : Move::ReduceSecond, id},
          rule.right.empty() ? 1 : 0);
  }

  void deepen(const Twins& twins) {
    const StateId bottom = twins.stacks[0][0];
    uint64_t cost = twins.isAtConflict ? deepeningCost_.before : deepeningCost_.after;
    for (const StateId source : table_.sources(bottom)) {
      Twins deeper = twins;
      for (auto& stack : deeper.stacks) stack.insert(stack.begin(), source);
      offer(deeper, {Move::Deepen, table_.symbolInto(bottom)}, cost);
      cost += deepeningCost_.perRival;
    }
  }

  void chooseReductions(const Twins& twins) {
    for (size_t parser = 0; parser < (twins.isSecondWaiting ? 1 : 2); ++parser) {
      const StateId top = twins.stacks[parser].back();
      for (const uint32_t index : table_.itemSet(top).finished) {
        const RuleId rule = table_.itemSet(top).items[index].rule;
        const TerminalSet allowed =
            pool_[twins.lookaheads].sharedWith(table_.lookaheads(top, index));
        if (rule == 0 || allowed.empty()) continue;
        Twins chosen = twins;
        chosen.pending[parser] = rule;
        chosen.lookaheads = pool_.add(allowed);
        offer(chosen, {}, 0);
      }
    }
  }

  /// A whole nonterminal may be read at once, except that the conflict's terminal comes first.
  void shift(const Twins& twins) {
    for (const StateId first : table_.targets(twins.stacks[0].back())) {
      const Symbol symbol = table_.symbolInto(first);
      if (twins.isAtConflict && !grammar_.isTerminal(symbol)) continue;
      if (!analysis_.sets.isNullable(symbol) &&
          !analysis_.sets.first(symbol).overlaps(pool_[twins.lookaheads]))
        continue;
      const StateId second = table_.after(twins.stacks[1].back(), symbol);
      if (second == kNone) continue;
      Twins moved{.stacks = twins.stacks, .lookaheads = anyTerminal_, .isAtConflict = false};
      moved.stacks[0].push_back(first);
      moved.stacks[1].push_back(second);
      const uint64_t openings = (opensRule(first) ? 1 : 0) + (opensRule(second) ? 1 : 0);
      offer(moved, {Move::Shift, symbol},
            kCostOfShift + (twins.isAtConflict ? 0 : openings * kCostOfOpening) +
                std::min(analysis_.shortest.length(symbol), kMostCostOfLength));
    }
  }

  bool opensRule(StateId state) const {
    const ItemSet& set = table_.itemSet(state);
    return std::all_of(set.items.begin(), set.items.begin() + set.kernelSize,
                       [](Item item) { return item.dot == 1; });
  }

  /// Plays the moves again, with a shortest beginning before them and a shortest ending after.
  std::optional<std::array<Tree, 2>> treesOf(const Twins& twins) {
    if (!routes_) routes_ = routesThrough(table_, analysis_.shortest);
    std::vector<StateId> stack;
    Symbols beginning;
    for (const CheapestPaths::Step step : routes_->pathTo(twins.stacks[0][0])) {
      stack.push_back(step.from);
      beginning.push_back(step.label);
    }
    stack.insert(stack.end(), twins.stacks[0].begin(), twins.stacks[0].end());
    std::vector<Move> moves;
    for (const CheapestPaths::Step step : paths_.pathTo(node_))
      moves.push_back(Move::unpack(step.label));
    for (size_t i = moves.size(); i-- > 0;) {
      if (moves[i].kind == Move::Deepen) beginning.push_back(moves[i].detail);
    }
    const std::vector<Item> ending = shortestCompletion(table_, analysis_.shortest, stack);
    // Trees that prove too large to show must not be tried without end.
    steps_ += kStepsOfOneSearch / 100;

    std::array<Tree, 2> trees;
    for (const Move::Kind own : {Move::ReduceFirst, Move::ReduceSecond}) {
      TreeStack built(grammar_, analysis_.shortest);
      for (const Symbol symbol : beginning) built.shift(symbol);
      for (const Move move : moves) {
        if (move.kind == Move::Shift) built.shift(move.detail);
        if (move.kind == own) built.reduce(move.detail);
      }
      for (const Item item : ending) built.finish(item);
      if (built.isTooLarge()) return std::nullopt;
      trees[own] = built.top();
    }
    return trees;
  }

  const Analysis& analysis_;
  const Grammar& grammar_;
  const LrTable& table_;
  DeepeningCost deepeningCost_;
  SetPool pool_;
  SetPool::Id anyTerminal_ = 0;
  ListTable seen_;
  CheapestPaths paths_;
  std::optional<CheapestPaths> routes_;
  uint32_t steps_ = 0;
  /// The pair being explored, and the cost of the moves that led to it.
  uint32_t node_ = 0;
  uint64_t spent_ = 0;
};

}  // namespace

std::optional<std::array<Tree, 2>> runTwinParsers(const Analysis& analysis, const LrTable& table) {
  for (const DeepeningCost cost : kDeepeningCosts) {
    if (auto trees = TwinSearch(analysis, table, cost).run()) return trees;
  }
  return std::nullopt;
}

}  // namespace glassbox::workbench::grammar
