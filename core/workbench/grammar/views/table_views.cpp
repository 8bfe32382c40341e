#include <algorithm>
#include <array>

#include "base/text.h"
#include "workbench/grammar/limits.h"
#include "workbench/grammar/tables/conflicts.h"
#include "workbench/grammar/views/views.h"

namespace glassbox::workbench::grammar {
namespace {

constexpr std::array<std::string_view, 5> kMethodNames{"ll1", "lr0", "slr1", "lalr1", "lr1"};

/// Null unless the request names an LR method that is within the limits.
const LrTable* requestedTable(const Question& question) {
  const std::optional<Method> method = methodNamed(question.request.text("method"));
  return method && method != Method::Ll1 ? question.document.analysis->lr(*method) : nullptr;
}

std::vector<uint32_t> indexesBelow(size_t count) {
  std::vector<uint32_t> indexes;
  for (uint32_t index = 0; index < count; ++index) indexes.push_back(index);
  return indexes;
}

void writeActions(api::Json& json, const std::vector<Action>& actions) {
  constexpr std::array<std::string_view, 4> kKinds{"shift", "goto", "accept", "reduce"};
  json.objects(actions, [&](const Action& action) {
    json.field("symbol", action.symbol);
    json.field("kind", kKinds[static_cast<size_t>(action.kind)]);
    json.field("target", action.target);
  });
}

void writeState(api::Json& json, const LrTable& table, StateId state) {
  const ItemSet& set = table.itemSet(state);
  const LrRow row = table.row(state);
  json.field("number", state);
  json.key("items").objects(indexesBelow(set.items.size()), [&](uint32_t index) {
    const Item item = set.items[index];
    json.field("rule", item.rule);
    json.field("dot", item.dot);
    json.field("kernel", index < set.kernelSize);
    const bool matters = index < set.kernelSize || nextSymbol(table.grammar(), item) == kNone;
    if (table.method() == Method::Lr1 || (table.method() == Method::Lalr1 && matters))
      json.key("lookaheads").values(table.lookaheads(state, index).members());
  });
  writeActions(json.key("actions"), row.actions);
  writeActions(json.key("overruled"), row.overruled);
  json.key("edges").objects(table.targets(state), [&](StateId target) {
    json.field("symbol", table.symbolInto(target));
    json.field("target", target);
  });
  json.key("sources").values(table.sources(state));
  json.key("conflicts").values(row.conflicts());
}

void writeStateList(api::Json& json, const LrTable& table, const std::vector<StateId>& states) {
  json.objects(states, [&](StateId state) { writeState(json, table, state); });
}

}  // namespace

std::optional<Method> methodNamed(std::string_view name) {
  const auto* found = std::find(kMethodNames.begin(), kMethodNames.end(), name);
  if (found == kMethodNames.end()) return std::nullopt;
  return static_cast<Method>(found - kMethodNames.begin());
}

std::string_view nameOf(Method method) { return kMethodNames[static_cast<size_t>(method)]; }

void writeMethod(const Question& question) {
  api::Json& json = question.json;
  const std::optional<Method> method = methodNamed(question.request.text("method"));
  if (!method) return json.null();
  const LrTable* table = requestedTable(question);
  json.object([&] {
    if (!table && method != Method::Ll1) {
      json.key("fits").null();
      json.field("refusal", concat("The ", titleOf(*method), " automaton is past the limit of ",
                                   kMostStates, " states or ", kMostItems, " items."));
      return json.field("conflictCount", 0);
    }
    const uint32_t conflicts =
        table ? table->conflictCount() : question.document.analysis->ll1().conflictCount();
    json.field("fits", conflicts == 0);
    json.field("conflictCount", conflicts);
    if (!table) return;
    json.field("states", table->stateCount());
    json.field("settled", table->settledCount());
  });
}

void writeLl1Table(const Question& question) {
  api::Json& json = question.json;
  Analysis& analysis = *question.document.analysis;
  json.object([&] {
    json.key("rows").objects(analysis.grammar.nonterminals(), [&](Symbol symbol) {
      json.field("symbol", symbol);
      json.key("cells").objects(analysis.ll1().row(symbol), [&](const Ll1Table::Cell& cell) {
        json.field("terminal", cell.terminal);
        json.key("rules").values(cell.rules);
      });
    });
  });
}

void writeStates(const Question& question) {
  const LrTable* table = requestedTable(question);
  if (!table) return question.json.null();
  std::vector<StateId> states;
  const uint32_t count = question.request.index("count");
  for (StateId state = question.request.index("from");
       state < table->stateCount() && states.size() < count; ++state)
    states.push_back(state);
  writeStateList(question.json, *table, states);
}

void writeStatesAround(const Question& question) {
  const LrTable* table = requestedTable(question);
  const StateId centre = question.request.index("state");
  if (!table || centre >= table->stateCount()) return question.json.null();
  std::vector<StateId> states{centre};
  std::vector<bool> isTaken(table->stateCount());
  isTaken[centre] = true;
  const uint32_t count = question.request.index("count");
  for (size_t next = 0; next < states.size(); ++next) {
    for (const StateId target : table->targets(states[next])) {
      if (!isTaken[target] && states.size() < count) states.push_back(target);
      isTaken[target] = true;
    }
  }
  writeStateList(question.json, *table, states);
}

void writeConflicts(const Question& question) {
  api::Json& json = question.json;
  Analysis& analysis = *question.document.analysis;
  const LrTable* table = requestedTable(question);
  if (!table && question.request.text("method") != nameOf(Method::Ll1)) return json.null();
  const uint32_t count = question.request.index("count");
  const std::vector<Conflict> conflicts =
      table ? lrConflicts(analysis, *table, count) : ll1Conflicts(analysis, count);
  json.objects(conflicts, [&](const Conflict& conflict) {
    json.field("kind", conflict.kind);
    json.field("lookahead", conflict.lookahead);
    json.field(table ? "state" : "symbol", conflict.row);
    json.key("choices").objects(conflict.choices, [&](const Conflict::Choice& choice) {
      json.field("action", choice.action);
      json.field("rule", choice.item.rule);
      json.field("dot", choice.item.dot);
    });
    json.key("input");
    conflict.input ? json.values(*conflict.input) : json.null();
    if (table) json.key("stack").values(conflict.stack);
    json.field("explanation", conflict.explanation);
    if (!conflict.remedy.empty()) json.field("remedy", conflict.remedy);
  });
}

}  // namespace glassbox::workbench::grammar
