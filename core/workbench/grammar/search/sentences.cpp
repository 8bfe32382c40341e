#include "workbench/grammar/search/sentences.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <random>

#include "workbench/grammar/limits.h"
#include "workbench/grammar/search/sentence_sets.h"

namespace glassbox::workbench::grammar {
namespace {

/// Sentences are followed to this many terminals more than the shortest has, and no further than
/// the second, since the sets recurse over a sentence's length.
constexpr uint64_t kLengthsBeyondShortest = 40;
constexpr uint64_t kLongestFollowed = 500;

constexpr uint32_t kListingSteps = 200'000;
constexpr uint32_t kMostRandomExtra = 20;
constexpr uint32_t kMostRandomChoices = 2000;

uint64_t longestWorthFollowing(const Analysis& analysis) {
  const Symbol start = analysis.grammar.start();
  const uint64_t shortest =
      analysis.shortest.isProductive(start) ? analysis.shortest.length(start) : 0;
  return std::min(shortest + kLengthsBeyondShortest, kLongestFollowed);
}

/// A derivation that may spend `spare` terminals on rules longer than the shortest.
std::optional<Symbols> randomSentence(const Analysis& analysis, uint64_t spare,
                                      std::minstd_rand& random) {
  const Grammar& grammar = analysis.grammar;
  const Shortest& shortest = analysis.shortest;
  // Choices are made in a random order, or the left of the sentence would take all that is spare.
  Symbols form{grammar.start()};
  for (uint32_t choices = 0; choices < kMostRandomChoices && spare > 0; ++choices) {
    std::vector<size_t> places;
    for (size_t i = 0; i < form.size(); ++i) {
      if (!grammar.isTerminal(form[i])) places.push_back(i);
    }
    if (places.empty() || form.size() > kMostExampleNodes) break;
    const auto place = form.begin() + static_cast<ptrdiff_t>(places[random() % places.size()]);
    const std::vector<RuleId>& rules = grammar.rulesOf(*place);
    const Symbols& right = grammar.rule(rules[random() % rules.size()]).right;
    if (!shortest.areProductive(right)) continue;
    const uint64_t extra = shortest.length(right) - shortest.length(*place);
    if (extra > spare) continue;
    spare -= extra;
    form.insert(form.erase(place), right.begin(), right.end());
  }
  return shortest.sentence(form);
}

}  // namespace

std::vector<Symbols> shortestSentences(const Analysis& analysis, uint32_t count) {
  Symbols labels(analysis.grammar.terminalCount());
  std::iota(labels.begin(), labels.end(), 0);
  SentenceSets sets(kListingSteps);
  SentencesByLength sentences(analysis, sets, labels);
  std::vector<Symbols> found;
  for (uint64_t length = 0; length <= longestWorthFollowing(analysis) && found.size() < count;
       ++length) {
    const SentenceSets::Id set = sentences.next();
    if (sets.isExhausted()) break;
    sets.list(set, count, found);
  }
  if (found.empty() && count > 0) {
    if (const auto only = analysis.shortest.sentence(analysis.grammar.rule(0).right))
      found.push_back(*only);
  }
  return found;
}

std::vector<Symbols> randomSentences(const Analysis& analysis, uint32_t count, uint32_t seed) {
  std::vector<Symbols> found;
  if (!analysis.shortest.isProductive(analysis.grammar.start())) return found;
  std::minstd_rand random(seed);
  for (uint32_t wanted = 0; wanted < count * 2 && found.size() < count; ++wanted) {
    // Most derivations end at once, so the longest of a few is kept.
    const uint64_t spare = 4 + random() % kMostRandomExtra;
    std::optional<Symbols> longest;
    for (int attempt = 0; attempt < 6; ++attempt) {
      std::optional<Symbols> sentence = randomSentence(analysis, spare, random);
      if (sentence && (!longest || sentence->size() > longest->size()) &&
          std::find(found.begin(), found.end(), *sentence) == found.end())
        longest = std::move(sentence);
    }
    if (longest) found.push_back(std::move(*longest));
  }
  return found;
}

Comparison compare(const Analysis& first, const Analysis& second) {
  std::vector<std::string> names;
  std::map<std::string, Symbol> labelOf;
  const auto labelsOf = [&](const Grammar& grammar) {
    Symbols labels{kEnd};
    for (Symbol terminal = 1; terminal < grammar.terminalCount(); ++terminal) {
      const auto [entry, isNew] = labelOf.try_emplace(grammar.word(terminal).text, names.size());
      if (isNew) names.push_back(entry->first);
      labels.push_back(entry->second);
    }
    return labels;
  };
  SentenceSets sets(kComparisonSteps);
  SentencesByLength ofFirst(first, sets, labelsOf(first.grammar));
  SentencesByLength ofSecond(second, sets, labelsOf(second.grammar));

  Comparison result;
  const uint64_t longest = std::max(longestWorthFollowing(first), longestWorthFollowing(second));
  for (uint32_t length = 0; length <= longest; ++length) {
    const SentenceSets::Id a = ofFirst.next();
    const SentenceSets::Id b = ofSecond.next();
    if (sets.isExhausted()) break;
    result.length = length;
    if (a == b) continue;
    const SentenceSets::Difference difference = sets.difference(a, b);
    result.differ = true;
    result.isDerivedByFirst = difference.isInFirst;
    for (const Symbol label : difference.sentence) result.sentence.push_back(names[label]);
    break;
  }
  return result;
}

}  // namespace glassbox::workbench::grammar
