// A grammar has far too many sentences of 20 terminals to list, but they share beginnings and ends.
// So a set of them is kept as a graph without loops, in which no two nodes are alike:
//
//   { a x z, a y z, b x z, b y z }      ○ ─a,b→ ○ ─x,y→ ○ ─z→ ●
//
// Equal sets are then the same node, and comparing them takes one step. The sentences of A → X Y
// with n terminals are those of X with k, joined to those of Y with n − k, for every k.

#include "workbench/grammar/search/sentence_sets.h"

#include <algorithm>
#include <utility>

#include "workbench/grammar/analyse/cheapest_paths.h"

namespace glassbox::workbench::grammar {
namespace {

enum Operation : uint32_t { Unite, Join };

SentenceSets::Id atLength(const std::vector<SentenceSets::Id>& row, uint64_t length) {
  return length < row.size() ? row[length] : SentenceSets::kNothing;
}

SentenceSets::Id& slotAt(std::vector<SentenceSets::Id>& row, uint64_t length) {
  if (row.size() <= length) row.resize(length + 1, SentenceSets::kNothing);
  return row[length];
}

}  // namespace

SentenceSets::SentenceSets(uint32_t steps) : stepsLeft_(steps) {
  nodes_.addTuple({});
  nodes_.addTuple({kNone});
}

SentenceSets::Id SentenceSets::only(Symbol terminal) {
  return nodes_.addTuple({terminal, kEmptySentence}).id;
}

SentenceSets::Id SentenceSets::unite(Id a, Id b) {
  if (a == b || b == kNothing || isExhausted()) return a;
  if (a == kNothing) return b;
  const ListTable::Entry question = questions_.addTuple({Unite, std::min(a, b), std::max(a, b)});
  if (!question.isNew) return answers_[question.id];
  answers_.emplace_back();

  const std::vector<uint32_t> one = nodes_.copyOf(a);
  const std::vector<uint32_t> other = nodes_.copyOf(b);
  std::vector<uint32_t> merged;
  for (size_t i = 0, j = 0; i < one.size() || j < other.size();) {
    const Symbol inOne = i < one.size() ? one[i] : kNone;
    const Symbol inOther = j < other.size() ? other[j] : kNone;
    const Id rest =
        unite(inOne <= inOther ? one[i + 1] : kNothing, inOther <= inOne ? other[j + 1] : kNothing);
    merged.insert(merged.end(), {std::min(inOne, inOther), rest});
    if (inOne <= inOther) i += 2;
    if (inOther <= inOne) j += 2;
  }
  spend(2 + merged.size() / 2);
  return answers_[question.id] = nodes_.add(merged).id;
}

SentenceSets::Id SentenceSets::join(Id a, Id b) {
  if (a == kNothing || b == kNothing || isExhausted()) return kNothing;
  if (a == kEmptySentence) return b;
  if (b == kEmptySentence) return a;
  const ListTable::Entry question = questions_.addTuple({Join, a, b});
  if (!question.isNew) return answers_[question.id];
  answers_.emplace_back();

  std::vector<uint32_t> edges = nodes_.copyOf(a);
  for (size_t i = 1; i < edges.size(); i += 2) edges[i] = join(edges[i], b);
  spend(2 + edges.size() / 2);
  return answers_[question.id] = nodes_.add(edges).id;
}

SentenceSets::Id SentenceSets::after(Id set, Symbol terminal) const {
  const std::span<const uint32_t> edges = nodes_[set];
  for (size_t i = 0; i + 1 < edges.size(); i += 2) {
    if (edges[i] == terminal) return edges[i + 1];
  }
  return kNothing;
}

SentenceSets::Difference SentenceSets::difference(Id a, Id b) const {
  Symbols sentence;
  while (a != kEmptySentence && b != kEmptySentence) {
    Symbol parting = kNone;
    for (const std::span<const uint32_t> edges : {nodes_[a], nodes_[b]}) {
      for (size_t i = 0; i < edges.size(); i += 2) {
        if (after(a, edges[i]) != after(b, edges[i])) parting = std::min(parting, edges[i]);
      }
    }
    sentence.push_back(parting);
    a = after(a, parting);
    b = after(b, parting);
  }
  return {.sentence = sentence, .isInFirst = a == kEmptySentence};
}

void SentenceSets::list(Id set, size_t most, std::vector<Symbols>& found, Symbols prefix) const {
  if (set == kEmptySentence) return found.push_back(std::move(prefix));
  const std::span<const uint32_t> edges = nodes_[set];
  prefix.emplace_back();
  for (size_t i = 0; i < edges.size() && found.size() < most; i += 2) {
    prefix.back() = edges[i];
    list(edges[i + 1], most, found, prefix);
  }
}

SentencesByLength::SentencesByLength(const Analysis& analysis, SentenceSets& sets,
                                     const Symbols& labels)
    : analysis_(analysis),
      grammar_(analysis.grammar),
      sets_(sets),
      context_(grammar_.symbolCount()),
      ofSymbol_(grammar_.symbolCount()) {
  for (Symbol terminal = 1; terminal < grammar_.terminalCount(); ++terminal)
    slotAt(ofSymbol_[terminal], 1) = sets.only(labels[terminal]);
  for (const Rule& rule : grammar_.rules())
    ofRest_.emplace_back(rule.right.size() + 1).back() = {SentenceSets::kEmptySentence};
  findContexts();
}

/// What always has 10 terminals around it need only be known to 10 fewer than the sentence.
void SentencesByLength::findContexts() {
  const Shortest& shortest = analysis_.shortest;
  CheapestPaths paths;
  paths.offer(grammar_.start(), 0, {});
  while (const std::optional<Symbol> left = paths.next()) {
    context_[*left] = paths.cost(*left);
    for (const RuleId id : grammar_.rulesOf(*left)) {
      const Symbols& right = grammar_.rule(id).right;
      if (!shortest.areProductive(right)) continue;
      order_.push_back(id);
      const uint64_t whole = context_[*left] + shortest.length(right);
      for (const Symbol symbol : right)
        paths.offer(symbol, whole - shortest.length(symbol), {*left, id});
    }
  }
  std::reverse(order_.begin(), order_.end());
}

SentenceSets::Id SentencesByLength::next() {
  // A → B gives A sentences as long as B's, so it may take several passes.
  for (bool changed = true; changed && !sets_.isExhausted();) {
    changed = false;
    for (const RuleId id : order_) changed = update(id) || changed;
  }
  return atLength(ofSymbol_[grammar_.start()], length_++);
}

/// Whether the rule has new sentences.
bool SentencesByLength::update(RuleId id) {
  const Rule& rule = grammar_.rule(id);
  const uint64_t around = context_[rule.left];
  if (around > length_) return false;
  std::vector<Row>& rests = ofRest_[id];
  sets_.spend(1 + rule.right.size() / 8);

  uint64_t before = analysis_.shortest.length(rule.right);
  for (size_t dot = rule.right.size(); dot-- > 0;) {
    before -= std::min(before, analysis_.shortest.length(rule.right[dot]));
    if (around + before > length_) continue;
    const uint64_t length = length_ - around - before;
    const Row& heads = ofSymbol_[rule.right[dot]];
    SentenceSets::Id all = SentenceSets::kNothing;
    for (uint64_t k = 0; k <= length && k < heads.size(); ++k)
      all = sets_.unite(all, sets_.join(heads[k], atLength(rests[dot + 1], length - k)));
    sets_.spend(heads.size() / 8);
    slotAt(rests[dot], length) = all;
  }
  const uint64_t length = length_ - around;
  SentenceSets::Id& known = slotAt(ofSymbol_[rule.left], length);
  const SentenceSets::Id united = sets_.unite(known, atLength(rests[0], length));
  return std::exchange(known, united) != united;
}

}  // namespace glassbox::workbench::grammar
