// An item's lookaheads are the terminals that may follow its rule. Within a state they flow from
// the kernel down to the closure:
//
//   S → a • B c  {$}      gives B → • …  {c}, whatever the kernel's lookaheads are
//   S → a • B    {$}      gives B → • …  {$}, handed down from the kernel
//
// That flow depends only on the LR(0) state, so it is worked out once. Along an edge, an item keeps
// its lookaheads. LR(1) makes a new state whenever a kernel arrives with different ones. LALR(1)
// keeps the LR(0) states, and unites all that arrive.

#include "workbench/grammar/tables/lookaheads.h"

#include <deque>

#include "workbench/grammar/limits.h"

namespace glassbox::workbench::grammar {

Lookaheads::Lookaheads(const Grammar& grammar, const Sets& sets,
                       const std::vector<ItemSet>& itemSets)
    : grammar_(grammar), itemSets_(itemSets), flows_(itemSets.size()) {
  for (const Rule& rule : grammar.rules()) {
    std::vector<Rest>& rests = rests_.emplace_back(rule.right.size());
    for (size_t i = rule.right.size(); i-- > 1;) {
      const SetPool::Id first = pool_.add(sets.first(rule.right[i]));
      rests[i - 1] = sets.isNullable(rule.right[i])
                         ? Rest{pool_.unite(first, rests[i].first), rests[i].isNullable}
                         : Rest{.first = first, .isNullable = false};
    }
  }
}

SetPool::Id Lookaheads::only(uint32_t member) {
  TerminalSet set;
  set.add(member);
  return pool_.add(set);
}

const Lookaheads::Flow& Lookaheads::flowIn(StateId core) {
  if (!flows_[core]) flows_[core] = findFlow(itemSets_[core]);
  return *flows_[core];
}

Lookaheads::Flow Lookaheads::findFlow(const ItemSet& set) {
  Flow flow{.sourceOfItem = std::vector<uint32_t>(set.items.size(), kNone)};
  std::vector<uint32_t> sourceOf(grammar_.symbolCount(), kNone);
  for (uint32_t index = set.kernelSize; index < set.items.size(); ++index) {
    uint32_t& source = sourceOf[grammar_.rule(set.items[index].rule).left];
    if (source == kNone) {
      source = static_cast<uint32_t>(flow.sources.size());
      flow.sources.emplace_back();
    }
    flow.sourceOfItem[index] = source;
  }

  for (bool changed = true; changed;) {
    changed = false;
    for (uint32_t index = 0; index < set.items.size(); ++index) {
      const Item item = set.items[index];
      const Symbol next = nextSymbol(grammar_, item);
      if (next == kNone || sourceOf[next] == kNone) continue;
      Source& child = flow.sources[sourceOf[next]];
      const Rest rest = rests_[item.rule][item.dot];
      SetPool::Id own = pool_.unite(child.own, rest.first);
      SetPool::Id inherited = child.inherited;
      if (rest.isNullable && index < set.kernelSize) {
        inherited = pool_.unite(inherited, only(index));
      } else if (rest.isNullable) {
        const Source& parent = flow.sources[flow.sourceOfItem[index]];
        own = pool_.unite(own, parent.own);
        inherited = pool_.unite(inherited, parent.inherited);
      }
      changed = changed || own != child.own || inherited != child.inherited;
      child.own = own;
      child.inherited = inherited;
    }
  }
  for (Source& source : flow.sources) source.kernelItems = pool_[source.inherited].members();
  return flow;
}

SetPool::Id Lookaheads::ofItem(const LrState& state, uint32_t index) {
  if (index < state.lookaheads.size()) return state.lookaheads[index];
  const Flow& flow = flowIn(state.core);
  const Source& source = flow.sources[flow.sourceOfItem[index]];
  SetPool::Id result = source.own;
  for (const uint32_t item : source.kernelItems)
    result = pool_.unite(result, state.lookaheads[item]);
  return result;
}

std::vector<SetPool::Id> Lookaheads::ofAllItems(const LrState& state) {
  const std::vector<uint32_t>& sourceOfItem = flowIn(state.core).sourceOfItem;
  std::vector<SetPool::Id> all = state.lookaheads;
  all.reserve(sourceOfItem.size());
  for (auto index = static_cast<uint32_t>(all.size()); index < sourceOfItem.size(); ++index) {
    const bool isLikeLast = sourceOfItem[index] == sourceOfItem[index - 1];
    all.push_back(isLikeLast ? all.back() : ofItem(state, index));
  }
  return all;
}

std::vector<LrState> Lookaheads::plainStates() const {
  std::vector<LrState> states;
  for (StateId core = 0; core < itemSets_.size(); ++core) {
    LrState& state = states.emplace_back();
    state.core = core;
    state.lookaheads.resize(itemSets_[core].kernelSize, SetPool::kEmpty);
    state.targets.reserve(itemSets_[core].edges.size());
    for (const ItemSet::Edge& edge : itemSets_[core].edges) state.targets.push_back(edge.target);
  }
  return states;
}

std::vector<LrState> Lookaheads::lalrStates() {
  std::vector<LrState> states = plainStates();
  states[0].lookaheads[0] = only(kEnd);
  std::deque<StateId> waiting;
  for (const LrState& state : states) waiting.push_back(state.core);
  std::vector<bool> isWaiting(states.size(), true);

  for (; !waiting.empty(); waiting.pop_front()) {
    const StateId from = waiting.front();
    isWaiting[from] = false;
    const std::vector<SetPool::Id> leaving = ofAllItems(states[from]);
    for (const ItemSet::Edge& edge : itemSets_[from].edges) {
      const std::span<const uint32_t> moved = itemSets_[from].movedAlong(edge);
      for (size_t i = 0; i < moved.size(); ++i) {
        SetPool::Id& arrived = states[edge.target].lookaheads[i];
        const SetPool::Id united = pool_.unite(arrived, leaving[moved[i]]);
        if (united == arrived) continue;
        arrived = united;
        if (!isWaiting[edge.target]) waiting.push_back(edge.target);
        isWaiting[edge.target] = true;
      }
    }
  }
  return states;
}

std::optional<std::vector<LrState>> Lookaheads::canonicalStates() {
  std::vector<LrState> states;
  // A key is a core, followed by the lookaheads of its kernel.
  ListTable keys;
  keys.addTuple({0, only(kEnd)});
  std::vector<uint32_t> key;
  size_t itemCount = 0;
  for (StateId id = 0; id < keys.size(); ++id) {
    LrState& state = states.emplace_back();
    state.core = keys[id][0];
    state.lookaheads.assign(keys[id].begin() + 1, keys[id].end());
    const std::vector<SetPool::Id> leaving = ofAllItems(state);
    const ItemSet& set = itemSets_[state.core];
    state.targets.reserve(set.edges.size());
    for (const ItemSet::Edge& edge : set.edges) {
      key.assign(1, edge.target);
      for (const uint32_t index : set.movedAlong(edge)) key.push_back(leaving[index]);
      state.targets.push_back(keys.add(key).id);
    }
    itemCount += leaving.size();
    if (keys.size() > kMostStates || itemCount > kMostItems) return std::nullopt;
  }
  return states;
}

}  // namespace glassbox::workbench::grammar
