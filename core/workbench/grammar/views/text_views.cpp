#include <array>

#include "workbench/grammar/limits.h"
#include "workbench/grammar/rewrite/steps.h"
#include "workbench/grammar/views/views.h"

namespace glassbox::workbench::grammar {
namespace {

constexpr size_t kMostFactsInRounds = 20'000;
constexpr std::array<std::string_view, 3> kSetNames{"nullable", "first", "follow"};

std::optional<SetName> setNamed(std::string_view name) {
  for (size_t i = 0; i < kSetNames.size(); ++i) {
    if (kSetNames[i] == name) return static_cast<SetName>(i);
  }
  return std::nullopt;
}

Symbols allSymbols(const Grammar& grammar) {
  Symbols symbols;
  for (Symbol symbol = 0; symbol < grammar.symbolCount(); ++symbol) symbols.push_back(symbol);
  return symbols;
}

void writeFacts(api::Json& json, const Reasons& reasons, const std::vector<Fact>& facts) {
  json.objects(facts, [&](const Fact& fact) {
    json.field("set", kSetNames[static_cast<size_t>(fact.set)]);
    json.field("symbol", fact.symbol);
    json.field("terminal", orMinusOne(fact.terminal));
    json.field("rule", fact.rule);
    json.field("position", orMinusOne(fact.position));
    json.field("text", reasons.explain(fact));
  });
}

}  // namespace

void writeVerdict(const Question& question) {
  constexpr std::array<std::string_view, 6> kNotations{"textbook", "angle-brackets", "wirth",
                                                       "postfix",  "yacc",           "lemon"};
  Document& document = question.document;
  api::Json& json = question.json;
  const Style& style = document.reading.style;
  document.lint();
  json.object([&] {
    json.field("ok", !document.problems.hasErrors());
    document.problems.write(json.key("diagnostics"));
    json.key("reading").object([&] {
      json.field("notation", kNotations[static_cast<size_t>(style.notation)]);
      json.field("summary", summaryOf(style.notation));
      json.key("choices").values(style.choices);
    });
  });
}

void writeTokens(const Question& question) {
  api::Json& json = question.json;
  const std::vector<Coloured>& colours = question.document.reading.colours;
  json.object([&] {
    json.column("kind", colours, [](const Coloured& each) { return each.colour; });
    json.spanColumns(colours, [](const Coloured& each) { return each.span; });
  });
}

void writeLimits(const Question& question) {
  api::Json& json = question.json;
  json.object([&] {
    json.field("textBytes", kMostTextBytes);
    json.field("productions", kMostProductions);
    json.field("states", kMostStates);
    json.field("sentenceTokens", kMostSentenceTokens);
  });
}

void writeRules(const Question& question) {
  api::Json& json = question.json;
  const Analysis& analysis = *question.document.analysis;
  const Grammar& grammar = analysis.grammar;
  const Symbols symbols = allSymbols(grammar);
  Symbols helpers = symbols;
  std::erase_if(helpers, [&](Symbol symbol) { return !grammar.word(symbol).isHelper; });
  json.object([&] {
    json.key("symbols").array(symbols, [&](Symbol symbol) { json.value(grammar.text(symbol)); });
    json.field("terminalCount", grammar.terminalCount());
    json.key("rules").objects(grammar.rules(), [&](const Rule& rule) {
      json.field("left", rule.left);
      json.key("right").values(rule.right);
      json.spanFields(rule.span);
    });
    json.field("start", grammar.start());
    json.key("places").objects(symbols, [&](Symbol x) { json.spanFields(grammar.word(x).place); });
    json.key("helpers").values(helpers);
    json.key("unreachable").values(analysis.unreachable());
    json.key("unproductive").values(analysis.unproductive());
    json.key("leftRecursive").values(analysis.leftRecursion.members());
    json.key("cyclic").values(Recursion(grammar, analysis.sets, Recursion::Kind::Cycle).members());
    const std::vector<PrecedenceLevel>& levels = question.document.reading.ruleSet.levels;
    json.key("precedence").objects(levels, [&](const PrecedenceLevel& level) {
      json.field("associativity", nameOf(level.associativity));
      json.key("operators").array(level.operators, [&](Name name) {
        if (grammar.symbolOf(name) != kNone) json.value(grammar.symbolOf(name));
      });
    });
    json.field("scansText", question.document.tokeniser->scansText());
  });
}

void writeSets(const Question& question) {
  api::Json& json = question.json;
  const Grammar& grammar = question.document.analysis->grammar;
  const Sets& sets = question.document.analysis->sets;
  const Symbols symbols = allSymbols(grammar);
  json.object([&] {
    json.key("nullable").array(symbols, [&](Symbol x) { json.value(sets.isNullable(x)); });
    json.key("first").array(symbols, [&](Symbol x) {
      json.values(grammar.isTerminal(x) ? Symbols() : sets.first(x).members());
    });
    json.key("follow").array(symbols, [&](Symbol x) { json.values(sets.follow(x).members()); });
  });
}

void writeReason(const Question& question) {
  Analysis& analysis = *question.document.analysis;
  const std::optional<SetName> set = setNamed(question.request.text("set"));
  const Symbol symbol = question.request.index("symbol");
  if (!set || symbol >= analysis.grammar.symbolCount()) return question.json.null();
  const Symbol terminal = set == SetName::Nullable ? kNone : question.request.index("terminal");
  writeFacts(question.json, analysis.reasons(), analysis.reasons().chain(*set, symbol, terminal));
}

void writeRounds(const Question& question) {
  api::Json& json = question.json;
  const Reasons& reasons = question.document.analysis->reasons();
  const std::optional<SetName> set = setNamed(question.request.text("set"));
  if (!set) return json.null();
  std::vector<std::vector<Fact>> rounds;
  size_t count = 0;
  for (const Fact& fact : reasons.facts()) {
    if (fact.set != *set || ++count > kMostFactsInRounds) continue;
    rounds.resize(fact.round + 1);
    rounds.back().push_back(fact);
  }
  json.object([&] {
    json.key("rounds").array(rounds, [&](const auto& facts) { writeFacts(json, reasons, facts); });
    json.field("cut", count > kMostFactsInRounds);
  });
}

}  // namespace glassbox::workbench::grammar
