// The shortest input that reaches a state is a cheapest path through the automaton, where an edge
// costs its symbol's shortest sentence.
//
// LALR(1) merges states, so not every way into one allows every lookahead. For a conflict between
// reductions the search therefore runs backwards from the items, out through the rules that enclose
// them, until it comes to a rule in which the lookahead really follows.

#include <algorithm>

#include "base/text.h"
#include "workbench/grammar/tables/conflicts.h"

namespace glassbox::workbench::grammar {
namespace {

class LrExplainer {
 public:
  LrExplainer(const Analysis& analysis, const LrTable& table)
      : analysis_(analysis),
        grammar_(analysis.grammar),
        table_(table),
        routes_(routesThrough(table, analysis.shortest)) {}

  Conflict explain(StateId state, std::span<const Action> cell) const {
    const bool shifts = cell[0].kind == Action::Kind::Shift;
    Conflict conflict{.kind = shifts ? "shift/reduce" : "reduce/reduce",
                      .lookahead = cell[0].symbol,
                      .row = state};
    for (const Item item : table_.itemSet(state).items) {
      if (shifts && nextSymbol(grammar_, item) == conflict.lookahead)
        conflict.choices.push_back({"shift", item});
    }
    for (const Action& action : cell.subspan(shifts ? 1 : 0)) {
      const Rule& rule = grammar_.rule(action.target);
      conflict.choices.push_back(
          {action.target == 0 ? "accept" : "reduce", Item::at(action.target, rule.right.size())});
      if (shifts && rule.right.size() > 1 && rule.right.front() == rule.left &&
          rule.right.back() == rule.left)
        conflict.remedy = "precedence";
    }

    std::optional<Symbols> stack;
    if (!shifts && table_.method() == Method::Lalr1) stack = stackAllowing(conflict);
    if (!stack && routes_.reaches(state)) stack = stackTo(state);
    if (stack) {
      conflict.stack = *stack;
      conflict.input = analysis_.shortest.sentence(*stack);
    }
    conflict.explanation = describe(conflict);
    return conflict;
  }

 private:
  Symbols stackTo(StateId state) const {
    Symbols symbols;
    for (const CheapestPaths::Step step : routes_.pathTo(state)) symbols.push_back(step.label);
    return symbols;
  }

  /// A node is a state and an item that the lookahead must follow. A step's label is the symbol
  /// that it goes back over, if any.
  std::optional<Symbols> stackAllowing(const Conflict& conflict) const {
    ListTable nodes;
    const uint32_t goal = nodes.addTuple({}).id;
    const auto nodeAt = [&](StateId state, Item item) {
      return nodes.addTuple({state, item.packed()}).id;
    };
    CheapestPaths paths;
    for (const Conflict::Choice& choice : conflict.choices)
      paths.offer(nodeAt(conflict.row, choice.item), 0, {});

    for (auto node = paths.next(); node && *node != goal; node = paths.next()) {
      const StateId state = nodes[*node][0];
      const Item item = Item::unpack(nodes[*node][1]);
      const Rule& rule = grammar_.rule(item.rule);
      const uint64_t cost = paths.cost(*node);
      if (!routes_.reaches(state)) continue;
      if (item.dot > 0) {
        const Symbol passed = rule.right[item.dot - 1];
        for (const StateId source : table_.sources(state)) {
          paths.offer(nodeAt(source, Item::at(item.rule, item.dot - 1)),
                      cost + analysis_.shortest.length(passed), {*node, passed});
        }
        continue;
      }
      bool isFollowed = item.rule == 0 && conflict.lookahead == kEnd;
      for (const Item outer : table_.itemSet(state).items) {
        if (nextSymbol(grammar_, outer) != rule.left) continue;
        const std::span<const Symbol> rest = grammar_.rule(outer.rule).from(outer.dot + 1);
        isFollowed = isFollowed || analysis_.sets.first(rest).has(conflict.lookahead);
        if (analysis_.sets.areNullable(rest))
          paths.offer(nodeAt(state, outer), cost, {*node, kNone});
      }
      if (isFollowed) paths.offer(goal, cost + routes_.cost(state), {*node, kNone});
    }
    if (!paths.reaches(goal)) return std::nullopt;

    const std::vector<CheapestPaths::Step> path = paths.pathTo(goal);
    Symbols stack = stackTo(nodes[path.back().from][0]);
    for (size_t i = path.size(); i-- > 0;) {
      if (path[i].label != kNone) stack.push_back(path[i].label);
    }
    return stack;
  }

  std::string describe(const Conflict& conflict) const {
    std::vector<std::string> options;
    for (const Conflict::Choice& choice : conflict.choices) {
      if (choice.action == "shift" && options.empty()) {
        options.push_back(concat("shift it to go on with ",
                                 grammar_.showRule(choice.item.rule, choice.item.dot)));
      } else if (choice.action == "accept") {
        options.emplace_back("accept");
      } else if (choice.action == "reduce") {
        options.push_back(concat("reduce by ", grammar_.showRule(choice.item.rule)));
      }
    }
    std::string text = concat("With ", grammar_.showLookahead(conflict.lookahead),
                              " next, the parser could ", listed(options, "or"), ".");
    if (table_.method() == Method::Lr0) text += " LR(0) reduces whatever comes next.";
    if (table_.method() == Method::Slr1)
      text += " SLR(1) reduces on all of FOLLOW, whatever came before.";
    return text;
  }

  const Analysis& analysis_;
  const Grammar& grammar_;
  const LrTable& table_;
  CheapestPaths routes_;
};

}  // namespace

CheapestPaths routesThrough(const LrTable& table, const Shortest& shortest) {
  CheapestPaths routes;
  routes.offer(0, 0, {});
  while (const std::optional<StateId> state = routes.next()) {
    for (const StateId target : table.targets(*state)) {
      const Symbol symbol = table.symbolInto(target);
      if (shortest.isProductive(symbol))
        routes.offer(target, routes.cost(*state) + shortest.length(symbol), {*state, symbol});
    }
  }
  return routes;
}

std::vector<Conflict> lrConflicts(const Analysis& analysis, const LrTable& table, uint32_t most) {
  std::vector<Conflict> conflicts;
  if (table.conflictCount() == 0) return conflicts;
  const LrExplainer explainer(analysis, table);
  for (const StateId state : table.statesWithConflicts()) {
    const LrRow row = table.row(state);
    for (const Symbol terminal : row.conflicts()) {
      if (conflicts.size() == most) return conflicts;
      conflicts.push_back(explainer.explain(state, row.cell(terminal)));
    }
  }
  return conflicts;
}

}  // namespace glassbox::workbench::grammar
