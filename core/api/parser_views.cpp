#include <algorithm>

#include "api/views.h"
#include "syntax/items.h"

namespace glassbox::api {
namespace {

using syntax::Action;
using syntax::Parser;
using syntax::Trace;

struct ShownAction {
  /// -1 for the default.
  int symbol = -1;
  std::string_view kind;
  int target = 0;
};

/// A shift or goto to `state`, which may be a reduction or the acceptance to come.
ShownAction moveTo(const Parser& parser, int symbol, syntax::State state, std::string_view kind) {
  if (parser.isNumbered(state)) return {symbol, kind, state};
  const Action pending = parser.defaultAction(state);
  return {symbol, pending.kind == Action::Kind::Accept ? "accept" : "shift-reduce", pending.target};
}

ShownAction shown(const Parser& parser, int symbol, Action action) {
  if (action.kind == Action::Kind::Shift) return moveTo(parser, symbol, action.target, "shift");
  return {symbol, action.kind == Action::Kind::Accept ? "accept" : "reduce", action.target};
}

std::vector<ShownAction> actionsOf(const Parser& parser, syntax::State state,
                                   const std::vector<syntax::Item>& items) {
  const syntax::Grammar& grammar = parser.grammar();
  const Action fallback = parser.defaultAction(state);
  std::vector<ShownAction> actions;
  for (syntax::Symbol terminal = 0; terminal < grammar.terminalCount(); ++terminal) {
    const Action action = parser.action(state, static_cast<syntax::TokenCode>(terminal));
    if (action != fallback && action.kind != Action::Kind::Error)
      actions.push_back(shown(parser, terminal, action));
  }
  // The goto table is packed, and can be asked only about the nonterminals that the items expect.
  std::vector<bool> isListed(grammar.names().size());
  for (const syntax::Item item : items) {
    const syntax::Symbol expected = grammar.rules()[item.rule].left;
    if (item.dot != 0 || isListed[expected]) continue;
    isListed[expected] = true;
    actions.push_back(moveTo(parser, expected, parser.goTo(state, expected), "goto"));
  }
  if (fallback.kind != Action::Kind::Error) actions.push_back(shown(parser, -1, fallback));
  return actions;
}

}  // namespace

void writeGrammar(Json& json, const syntax::Notation& notation) {
  const syntax::Grammar& grammar = notation.parser->grammar();
  std::vector<std::string_view> names = grammar.names();
  for (const syntax::TokenKind& kind : notation.kinds) {
    if (grammar.isTerminal(kind.code))
      names[kind.code] = kind.spelling.empty() ? kind.name : kind.spelling;
  }
  json.object([&] {
    json.key("symbols").values(names);
    json.field("terminalCount", grammar.terminalCount());
    json.key("rules").objects(grammar.rules(), [&](const syntax::Rule& rule) {
      json.field("left", rule.left);
      json.key("right").values(rule.right);
    });
  });
}

void writeHabits(Json& json, const syntax::Notation& notation) {
  json.objects(notation.habits(), [&](const syntax::Habit& habit) {
    json.field("pattern", habit.pattern);
    json.field("message", habit.message);
    json.field("advice", habit.advice);
    if (habit.rewrite) json.field("rewrite", *habit.rewrite);
  });
}

void writeSyntaxErrors(Json& json, const syntax::Parsed& parsed) {
  json.objects(parsed.errors, [&](const syntax::SyntaxError& error) {
    json.spanFields(error.span);
    json.field("found", error.found);
    json.key("expected").values(error.expected);
    json.field("recovery", error.recovery);
    if (error.habit) json.field("habit", *error.habit);
  });
}

void writeTrace(Json& json, const syntax::Parsed& parsed, const Trace& trace) {
  const syntax::Notation& notation = parsed.tree.notation();
  const Parser& parser = *notation.parser;
  json.object([&] {
    json.key("input").object([&] {
      const std::vector<syntax::Token>& tokens = parsed.tree.tokens();
      json.column("symbol", tokens,
                  [&](const syntax::Token& token) { return notation.kind(token.code).terminal(); });
      json.spanColumns(tokens, [](const syntax::Token& token) { return token.span; });
      json.column("inserted", tokens, [](const syntax::Token& token) { return token.inserted; });
    });
    json.key("steps").object([&] {
      json.column("action", trace.steps, [](const Trace::Step& step) { return step.action; });
      json.column("detail", trace.steps, [](const Trace::Step& step) { return step.detail; });
      json.column("lookahead", trace.steps, [](const Trace::Step& step) { return step.lookahead; });
      json.column("top", trace.steps, [](const Trace::Step& step) { return step.top.index; });
    });
    json.key("entries").object([&] {
      using Entry = Trace::Entry;
      json.column("symbol", trace.entries, [](const Entry& entry) { return entry.symbol; });
      json.column("state", trace.entries, [&](const Entry& entry) {
        return parser.isNumbered(entry.state) ? entry.state : -1;
      });
      json.column("below", trace.entries, [](const Entry& entry) { return entry.below.index; });
      json.column("parent", trace.entries, [](const Entry& entry) { return entry.parent.index; });
      json.spanColumns(trace.entries, [](const Entry& entry) { return entry.span; });
    });
    writeSyntaxErrors(json.key("errors"), parsed);
  });
}

void writeParserState(Json& json, const Parser& parser, const Trace& trace, Id<Trace::Entry> top) {
  std::vector<syntax::Symbol> stack;
  for (Id<Trace::Entry> id = top; id; id = trace.entries[id].below)
    stack.push_back(trace.entries[id].symbol);
  std::reverse(stack.begin(), stack.end());

  syntax::ItemSets sets(parser.grammar());
  syntax::ItemSets::SetId set = syntax::ItemSets::kInitial;
  for (const syntax::Symbol symbol : stack) set = sets.after(set, symbol);
  const std::vector<syntax::Item>& items = sets.items(set);

  json.object([&] {
    json.key("items").objects(items, [&](syntax::Item item) {
      json.field("rule", item.rule);
      json.field("dot", item.dot);
      json.field("kernel", item.dot > 0 || parser.grammar().rules()[item.rule].left ==
                                               parser.grammar().start());
    });
    json.key("actions").objects(actionsOf(parser, top ? trace.entries[top].state : 0, items),
                                [&](const ShownAction& action) {
                                  json.field("symbol", action.symbol);
                                  json.field("kind", action.kind);
                                  json.field("target", action.target);
                                });
  });
}

}  // namespace glassbox::api
