#include <algorithm>
#include <map>

#include "api/views.h"
#include "backend/plan/description.h"
#include "base/text.h"

namespace glassbox::api {
namespace {

using check::Checked;
using check::Scope;
using check::Symbol;
using syntax::NodeId;

/// A checker may open scopes in another order, as when it gathers records first.
std::vector<const Scope*> inSourceOrder(const Store<Scope>& scopes) {
  std::vector<const Scope*> sorted;
  for (const Scope& scope : scopes) sorted.push_back(&scope);
  std::stable_sort(sorted.begin(), sorted.end(),
                   [](const Scope* a, const Scope* b) { return a->span.start < b->span.start; });
  return sorted;
}

/// The innermost node with something to say about the character at `offset`, or just before it.
NodeId nodeAt(const syntax::Tree& tree, const Checked& checked, uint32_t offset) {
  NodeId found;
  for (NodeId id = tree.root(); id;) {
    const Span span = tree[id].span;
    const NodeId next = tree[id].nextSibling;
    if (offset > span.end || (offset == span.end && next && tree[next].span.start == offset)) {
      id = next;
      continue;
    }
    if (offset < span.start) break;
    const check::Annotation annotation = checked.annotations[id.index];
    if (annotation.symbol || (annotation.type && annotation.type != ir::kError)) found = id;
    id = tree[id].firstChild;
  }
  return found;
}

/// The place whose scopes hold at `offset`. A block that is still being typed has been closed by
/// error recovery at its last good token, but to its author it goes on.
uint32_t withinUnclosedBlocks(const syntax::Tree& tree, uint32_t offset) {
  const std::vector<syntax::Token>& tokens = tree.tokens();
  const auto next =
      std::partition_point(tokens.begin(), tokens.end(),
                           [&](const syntax::Token& token) { return token.span.end < offset; });
  return next != tokens.begin() && (next - 1)->inserted ? (next - 1)->span.start : offset;
}

}  // namespace

void writeSymbols(Json& json, Compilation& compilation) {
  Checked empty{ir::Program{ir::Types()}};
  const Checked& checked = compilation.checked() != nullptr ? *compilation.checked() : empty;
  const ir::Program* program = compilation.program();
  const std::vector<std::string> storage =
      program != nullptr ? backend::describeStorage(*program) : std::vector<std::string>{};

  const std::vector<const Scope*> scopes = inSourceOrder(checked.scopes);
  Column rowOfScope(scopes.size());
  for (size_t row = 0; row < scopes.size(); ++row) {
    rowOfScope[checked.scopes.idOf(*scopes[row]).index] = static_cast<int32_t>(row);
  }

  StringTable strings;
  json.object([&] {
    json.key("scopes").object([&] {
      json.column("parent", scopes, [&](const Scope* scope) {
        return scope->parent ? rowOfScope[scope->parent.index] : -1;
      });
      json.column("name", scopes, [&](const Scope* scope) { return strings.indexOf(scope->name); });
      json.spanColumns(scopes, [](const Scope* scope) { return scope->span; });
    });
    json.key("symbols").object([&] {
      const Store<Symbol>& symbols = checked.symbols;
      json.column("scope", symbols,
                  [&](const Symbol& symbol) { return rowOfScope[symbol.scope.index]; });
      json.column("name", symbols, [&](const Symbol& symbol) {
        return strings.indexOf(symbol.name.empty() ? "?" : symbol.name);
      });
      json.column("kind", symbols,
                  [&](const Symbol& symbol) { return strings.indexOf(symbol.noun); });
      json.column("type", symbols,
                  [&](const Symbol& symbol) { return strings.indexOf(checked.typeText(symbol)); });
      json.column("storage", symbols, [&](const Symbol& symbol) {
        return symbol.variable && !storage.empty() ? strings.indexOf(storage[symbol.variable.index])
                                                   : -1;
      });
      json.spanColumns(symbols, [](const Symbol& symbol) { return symbol.span; });
      json.column("line", symbols, [&](const Symbol& symbol) {
        return symbol.span ? static_cast<int32_t>(compilation.source().lineAt(symbol.span->start))
                           : -1;
      });
    });
    json.key("strings").values(strings.strings());
  });
}

void writeInspection(Json& json, Compilation& compilation, uint32_t offset) {
  const syntax::Tree& tree = compilation.parsed().tree;
  const Checked* checked = compilation.checked();
  const NodeId node = checked != nullptr ? nodeAt(tree, *checked, offset) : NodeId{};
  if (!node) return json.null();

  const check::Annotation annotation = checked->annotations[node.index];
  json.object([&] {
    if (!annotation.symbol) {
      json.spanFields(tree[node].span);
      return json.field("description", checked->program.types[annotation.type].name);
    }
    const Symbol& symbol = checked->symbols[annotation.symbol];
    json.spanFields(tree.token(node).span);
    json.field("description",
               concat(symbol.noun, " ", quoted(symbol.name), ": ", checked->typeText(symbol)));
    if (symbol.span) json.key("declaration").location(*symbol.span);
  });
}

void writeCompletions(Json& json, Compilation& compilation, uint32_t offset) {
  const Checked* checked = compilation.checked();
  std::map<std::string_view, const Symbol*> visible;
  if (checked != nullptr) {
    const uint32_t place = withinUnclosedBlocks(compilation.parsed().tree, offset);
    // Inner scopes come later, so their names replace the ones that they hide.
    for (const Scope* scope : inSourceOrder(checked->scopes)) {
      if (!scope->span.touches({place, place})) continue;
      for (const check::SymbolId id : scope->symbols) {
        const Symbol& symbol = checked->symbols[id];
        const bool isBeingTyped = symbol.span && symbol.span->touches({offset, offset});
        if (symbol.visibleFrom <= offset && !symbol.name.empty() && !isBeingTyped)
          visible[symbol.name] = &symbol;
      }
    }
  }
  json.objects(visible, [&](const auto& entry) {
    json.field("name", entry.first);
    json.field("kind", entry.second->noun);
    json.field("type", checked->typeText(*entry.second));
  });
}

}  // namespace glassbox::api
