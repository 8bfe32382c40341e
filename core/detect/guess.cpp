#include "detect/guess.h"

#include <algorithm>
#include <tuple>
#include <vector>

#include "detect/fit.h"
#include "detect/unsupported.h"

namespace glassbox::detect {
namespace {

using Candidates = std::vector<const Language*>;

template <typename Test>
Candidates languagesThat(const Test& passes) {
  Candidates found;
  for (const Language& language : languages()) {
    if (passes(language)) found.push_back(&language);
  }
  return found;
}

/// The first of those that cost least; null if there are none.
template <typename Cost>
const Language* cheapest(const Candidates& candidates, const Cost& costOf) {
  if (candidates.size() < 2) return candidates.empty() ? nullptr : candidates.front();
  std::vector<decltype(costOf(*candidates.front()))> costs;
  for (const Language* candidate : candidates) costs.push_back(costOf(*candidate));
  return candidates[static_cast<size_t>(std::min_element(costs.begin(), costs.end()) -
                                        costs.begin())];
}

const Language* bestEditionOf(const Language& member, const Source& source) {
  const auto isSibling = [&](const Language& each) { return each.familyId() == member.familyId(); };
  const Candidates whole = languagesThat(
      [&](const Language& each) { return isSibling(each) && reachOf(each, source).isWhole; });
  if (!whole.empty())
    return cheapest(whole, [&](const Language& each) { return strictErrorsOf(each, source); });
  // One repair can skip many lines, so the count of errors alone would flatter a bad fit.
  return cheapest(languagesThat(isSibling), [&](const Language& each) {
    return std::tuple(-soundShareOf(each, source), syntaxErrorsOf(each, source));
  });
}

const Language* likelierEdition(const Language& chosen, const Source& source, size_t errors) {
  std::optional<Reach> own;
  const Candidates convincing = languagesThat([&](const Language& other) {
    if (&other == &chosen || other.familyId() != chosen.familyId()) return false;
    const Reach reach = reachOf(other, source);
    if (reach.isWhole) return true;
    if (errors == 1) return false;
    if (!own) own = reachOf(chosen, source);
    if (reach.offset < own->offset) return false;
    // The program has mistakes in any edition. A slip that happens to be right in another edition
    // must not hide them, so that edition has to explain most of the errors, or get much further.
    const size_t left = syntaxErrorsOf(other, source);
    const bool explainsMore =
        2 * left < errors ||
        (left < errors && reach.tokens > 4 * (own->tokens + 1) && own->tokens < 8);
    return explainsMore && soundShareOf(other, source) >= soundShareOf(chosen, source);
  });
  return cheapest(convincing, [&](const Language& each) { return strictErrorsOf(each, source); });
}

/// For a text that parses, but only because another edition's keywords pass for names: in `crux`,
/// `func main() { }` is a function whose result has the type `func`.
const Language* editionWithMoreKeywords(const Language& chosen, const Source& source) {
  std::optional<size_t> names;
  const Candidates convincing = languagesThat([&](const Language& other) {
    if (&other == &chosen || other.familyId() != chosen.familyId()) return false;
    const Reach reach = reachOf(other, source);
    if (!reach.isWhole) return false;
    if (!names) names = reachOf(chosen, source).names;
    return reach.names < *names && strictErrorsOf(other, source) < strictErrorsOf(chosen, source);
  });
  return convincing.empty() ? nullptr : convincing.front();
}

const Language* likelierFamily(const Language& chosen, const Source& source) {
  constexpr size_t kFewestTokens = 3;
  constexpr size_t kConvincingTokens = 12;
  constexpr size_t kConvincingFactor = 4;

  const Source sample = sampleOf(source);
  const Reach own = reachOf(chosen, sample);
  const Language* likeliest = nullptr;
  size_t best = own.tokens;
  for (const Language& other : languages()) {
    if (other.familyId() == chosen.familyId()) continue;
    const Reach reach = reachOf(other, sample);
    const size_t enough =
        reach.isWhole ? kFewestTokens : std::max(kConvincingTokens, kConvincingFactor * own.tokens);
    if (reach.tokens < enough || reach.tokens <= best) continue;
    // A slip in the first line can make it another family's, while the rest is plainly not.
    if (!reach.isWhole && soundShareOf(other, sample) < soundShareOf(chosen, sample)) continue;
    best = reach.tokens;
    likeliest = &other;
  }
  return likeliest == nullptr ? nullptr : bestEditionOf(*likeliest, source);
}

/// For a text that has syntax errors in every language.
const Language* roughFit(const Source& source, const Language* byExtension) {
  constexpr double kEnoughToTell = 0.6;
  const Source sample = sampleOf(source);
  const Language* best =
      cheapest(languagesThat([](const Language&) { return true; }),
               [&](const Language& each) { return -soundShareOf(each, sample); });
  if (soundShareOf(*best, sample) < kEnoughToTell) best = byExtension;
  return best == nullptr ? nullptr : bestEditionOf(*best, source);
}

}  // namespace

const Language* languageOf(const Source& source, std::string_view extension) {
  const Candidates named =
      languagesThat([&](const Language& each) { return each.extension == extension; });
  // The end of the file counts as a token, and alone it tells nothing.
  const Candidates whole = languagesThat([&](const Language& each) {
    const Reach reach = reachOf(each, source);
    return reach.isWhole && reach.tokens > 1;
  });
  if (!whole.empty()) {
    return cheapest(whole, [&](const Language& each) {
      return std::tuple(each.extension != extension, strictErrorsOf(each, source));
    });
  }
  if (const std::optional<Unsupported> unsupported = recognise(source)) return unsupported->nearest;
  return roughFit(source, named.empty() ? nullptr : named.front());
}

const Language* likelierThan(const Language& chosen, const Source& source, size_t errors) {
  if (errors == 0) return editionWithMoreKeywords(chosen, source);
  const Language* edition = likelierEdition(chosen, source, errors);
  if (edition != nullptr && reachOf(*edition, source).isWhole) return edition;
  const Language* other = likelierFamily(chosen, source);
  return other != nullptr ? other : edition;
}

}  // namespace glassbox::detect
