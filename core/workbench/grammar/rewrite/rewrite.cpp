#include "workbench/grammar/rewrite/rewrite.h"

#include <algorithm>

#include "base/text.h"
#include "workbench/grammar/rewrite/writer.h"
#include "workbench/grammar/tables/conflicts.h"

namespace glassbox::workbench::grammar {
namespace {

constexpr uint32_t kMostRemainingTold = 10;
constexpr int kMostRoundsOfFactoring = 4;

/// The nonterminals with two alternatives that can start with the same terminal.
Symbols withCommonStarts(const Analysis& analysis) {
  Symbols symbols = analysis.grammar.nonterminals();
  std::erase_if(symbols, [&](Symbol symbol) {
    TerminalSet seen;
    for (const RuleId id : analysis.grammar.rulesOf(symbol)) {
      const TerminalSet first = analysis.sets.first(analysis.grammar.rule(id).right);
      if (seen.overlaps(first)) return false;
      seen.addAll(first);
    }
    return true;
  });
  return symbols;
}

uint32_t ll1ConflictsIn(const Draft& draft) {
  const Grammar grammar(draft.ruleSet());
  return Ll1Table(grammar, Sets(grammar)).conflictCount();
}

/// Declarations of precedence go once the rules no longer need them.
void dropIdlePrecedence(Draft& draft) {
  if (!draft.hasPrecedence() || draft.isOverspent()) return;
  Analysis analysis{Grammar(draft.ruleSet())};
  const LrTable* table = analysis.lr(Method::Lalr1);
  if (table && table->settledCount() == 0) draft.dropPrecedence();
}

void makeLl1(Draft& draft, std::string_view levels) {
  if (ll1ConflictsIn(draft) == 0) return;
  layerOperators(draft, chooseLevels(draft, levels));
  removeLeftRecursion(draft);
  if (draft.isOverspent()) return;
  factorPrefixes(draft);
  for (int round = 0; round < kMostRoundsOfFactoring && !draft.isNearlySpent(); ++round) {
    const uint32_t conflicts = ll1ConflictsIn(draft);
    if (conflicts == 0) break;
    Draft further = draft;
    factorAcrossEnds(further);
    if (further.isOverspent() || ll1ConflictsIn(further) >= conflicts) break;
    draft = std::move(further);
  }
  // A top-down parser has no use for it.
  if (!draft.steps.empty()) draft.dropPrecedence();
}

std::vector<std::string> whatRemains(std::string_view name, Analysis& analysis) {
  const Grammar& grammar = analysis.grammar;
  std::vector<std::string> remaining;
  if (name == "left-recursion" && !analysis.leftRecursion.groups().empty()) {
    remaining.push_back(concat("Left recursion remains in ",
                               grammar.showAll(analysis.leftRecursion.members()), "."));
  }
  if (const Symbols alike = withCommonStarts(analysis); name == "left-factor" && !alike.empty()) {
    remaining.push_back(concat("Alternatives of ", grammar.showAll(alike), " still start alike. ",
                               analysis.leftRecursion.groups().empty()
                                   ? "Writing them out did not come to an end."
                                   : "Remove the left recursion first."));
  }
  if (name != "ll1") return remaining;
  for (const Conflict& conflict : ll1Conflicts(analysis, kMostRemainingTold))
    remaining.push_back(conflict.explanation);
  if (const size_t more = analysis.ll1().conflictCount() - remaining.size(); more > 0)
    remaining.push_back(concat("And ", counted(more, "more conflict"), "."));
  return remaining;
}

}  // namespace

std::vector<RewriteOffer> rewriteOffers(Document& document) {
  Analysis& analysis = *document.analysis;
  const Grammar& grammar = analysis.grammar;
  const Draft draft(document.reading.ruleSet);
  const auto offer = [&](std::string_view name, std::string_view title, const Symbols& where,
                         std::string_view otherwise) {
    return RewriteOffer{
        name, title, !where.empty(),
        where.empty() ? std::string(otherwise) : concat("In ", grammar.showAll(where), ".")};
  };
  Symbols operators;
  for (const Name name : operatorRules(draft)) operators.push_back(grammar.symbolOf(name));
  RewriteOffer precedence = offer("precedence", "Give operators levels of precedence", operators,
                                  "There is no rule such as `E → E + E`.");
  if (precedence.applies) precedence.levels = chooseLevels(draft, "");
  const bool isEbnf = document.reading.style.isEbnf();
  const uint32_t conflicts = analysis.ll1().conflictCount();
  return {
      offer("left-recursion", "Remove left recursion", analysis.leftRecursion.members(),
            "There is none."),
      offer("left-factor", "Factor common prefixes", withCommonStarts(analysis),
            "No two alternatives start alike."),
      {"bnf", "Expand EBNF", isEbnf,
       isEbnf ? "Options, repetitions and groups get rules of their own." : "There is no EBNF."},
      precedence,
      {"ll1", "Make it LL(1)", conflicts > 0,
       conflicts > 0 ? concat("Tries all of these on ", counted(conflicts, "conflict"), ".")
                     : "It is LL(1) already."},
  };
}

std::optional<Rewritten> rewrite(Document& document, std::string_view name,
                                 std::string_view levels) {
  Rewritten unchanged{.text = std::string(document.source.text())};
  const auto giveUp = [&](std::string reason) {
    unchanged.remaining = {std::move(reason)};
    return unchanged;
  };
  const Grammar& grammar = document.analysis->grammar;
  const Style& style = document.reading.style;
  Draft draft(document.reading.ruleSet);
  if (name == "left-recursion" || name == "ll1") {
    if (!document.analysis->shortest.isProductive(grammar.start()))
      return giveUp(concat("No sentence comes from ", grammar.show(grammar.start()), " at all."));
    name == "ll1" ? makeLl1(draft, levels) : removeLeftRecursion(draft);
  } else if (name == "left-factor") {
    factorPrefixes(draft);
  } else if (name == "precedence") {
    layerOperators(draft, chooseLevels(draft, levels));
    if (!draft.steps.empty()) dropIdlePrecedence(draft);
  } else if (name != "bnf") {
    return std::nullopt;
  }

  const bool hasChanged = draft.ruleSet().productions.size() + 1 != grammar.ruleCount();
  if (draft.steps.empty() && hasChanged) draft.steps.emplace_back("Dropped repeated alternatives.");
  if (style.isEbnf() && (!draft.steps.empty() || name == "bnf" || name == "ll1"))
    draft.steps.insert(draft.steps.begin(), "Gave each piece of EBNF a rule of its own.");
  if (draft.steps.empty()) {
    unchanged.remaining = whatRemains(name, *document.analysis);
    return unchanged;
  }

  const std::optional<WrittenDraft> written =
      draft.isOverspent() ? std::nullopt : writeDraft(draft, document.source, document.reading);
  if (!written) return giveUp("The result would be past the limits on a grammar's size.");
  const std::vector<Coloured>& colours = document.reading.colours;
  if (!written->keepsLayout && std::any_of(colours.begin(), colours.end(), [](const Coloured& x) {
        return x.colour == Colour::Comment;
      }))
    draft.steps.emplace_back("Wrote the rules anew, without comments or code.");
  Analysis result{Grammar(draft.ruleSet())};
  return Rewritten{written->text, true, draft.steps, whatRemains(name, result)};
}

}  // namespace glassbox::workbench::grammar
