#include "check/names.h"

#include <algorithm>

#include "base/text.h"

namespace glassbox::check {

using syntax::NodeId;
using syntax::NodeKind;
using syntax::Role;

Names::Names(const syntax::Parsed& parsed, Checked& checked, Diagnostics& diagnostics)
    : tree_(parsed.tree),
      damage_(parsed.damage),
      checked_(checked),
      diagnostics_(diagnostics),
      scopeOfRegion_(damage_.regions.size()) {}

void Names::open(std::string name, Span span) {
  const ScopeId parent = open_.empty() ? ScopeId{} : open_.back();
  open_.push_back(checked_.scopes.add({parent, std::move(name), span}));
  for (size_t i = 0; i < damage_.regions.size(); ++i) {
    if (span.contains(damage_.regions[i].span.atStart())) scopeOfRegion_[i] = open_.back();
  }
}

void Names::close() {
  for (const SymbolId id : innermost().symbols) {
    std::vector<SymbolId>& meanings = meanings_[checked_.symbols[id].name];
    if (!meanings.empty() && meanings.back() == id) meanings.pop_back();
  }
  open_.pop_back();
}

SymbolId Names::add(Symbol symbol, bool visible) {
  symbol.scope = open_.back();
  const std::string_view name = symbol.name;
  const SymbolId id = checked_.symbols.add(std::move(symbol));
  checked_.scopes[open_.back()].symbols.push_back(id);
  if (visible) meanings_[name].push_back(id);
  return id;
}

SymbolId Names::predeclare(std::string_view name, Symbol symbol) {
  symbol.name = name;
  return add(std::move(symbol), true);
}

SymbolId Names::declare(NodeId name, Symbol symbol) {
  const Span span = tree_[name].span;
  symbol.name = tree_.text(name);
  symbol.span = span;
  symbol.doubtful = symbol.doubtful || damage_.touches(span);

  if (tree_[name].kind == NodeKind::Error) checked_.scopes[open_.back()].lacksName = true;

  const SymbolId earlier = find(symbol.name);
  const bool isTaken = earlier && checked_.symbols[earlier].scope == open_.back();
  if (isTaken) {
    Symbol& first = checked_.symbols[earlier];
    if (first.doubtful || symbol.doubtful || damage_.guessesBlocks()) {
      first.doubtful = true;
    } else {
      Diagnostic& error = diagnostics_.report(
          DiagnosticCode::RedeclaredName, span,
          concat(quoted(symbol.name), first.span ? " is already declared in this scope"
                                                 : concat(" is the name of a ", first.noun)));
      if (first.span)
        error.note(*first.span,
                   concat("the ", first.noun, " ", quoted(first.name), " is declared here"));
    }
  }
  const ir::TypeId type = symbol.type;
  const bool isRoutine = symbol.kind == SymbolKind::Routine;
  const SymbolId id = add(std::move(symbol), !isTaken && tree_[name].kind != NodeKind::Error);
  checked_.annotations[name.index] = {isRoutine ? ir::TypeId{} : type, id};
  return id;
}

SymbolId Names::find(std::string_view name) const {
  const auto entry = meanings_.find(name);
  return entry == meanings_.end() || entry->second.empty() ? SymbolId{} : entry->second.back();
}

void Names::recordUse(NodeId name, SymbolId symbol) {
  Symbol& used = checked_.symbols[symbol];
  used.used = true;
  checked_.annotations[name.index] = {used.kind == SymbolKind::Routine ? ir::TypeId{} : used.type,
                                      symbol};
}

SymbolId Names::resolve(NodeId name, DiagnosticCode code) {
  if (tree_[name].kind == NodeKind::Error) return {};
  const SymbolId id = find(tree_.text(name));
  if (!id) {
    reportUndeclared(name, code);
    return {};
  }
  recordUse(name, id);
  return checked_.symbols[id].doubtful ? SymbolId{} : id;
}

NodeId Names::anyDeclarationOf(std::string_view name) {
  if (declarations_.empty()) {
    declarations_[""] = {};
    for (const syntax::Node& node : tree_.nodes()) {
      const NodeId id = tree_.nodes().idOf(node);
      if (node.role == Role::Name) declarations_.try_emplace(tree_.text(id), id);
    }
  }
  const auto entry = declarations_.find(name);
  return entry == declarations_.end() ? NodeId{} : entry->second;
}

bool Names::declarationMayBeLost(std::string_view name) {
  if (damage_.names.contains(name)) return true;
  if (damage_.guessesBlocks() && anyDeclarationOf(name)) return true;
  const auto lacksName = [&](ScopeId scope) { return checked_.scopes[scope].lacksName; };
  if (std::any_of(open_.begin(), open_.end(), lacksName)) return true;
  for (size_t i = 0; i < damage_.regions.size(); ++i) {
    const bool isOpen = std::find(open_.begin(), open_.end(), scopeOfRegion_[i]) != open_.end();
    if (damage_.regions[i].mayDeclare && isOpen) return true;
  }
  return false;
}

void Names::reportUndeclared(NodeId name, DiagnosticCode code) {
  const std::string_view text = tree_.text(name);
  const Span span = tree_.token(name).span;
  // Where a type's name parses as any other name does, as in Crux.
  if (tree_.notation().kind(tree_.token(name).code).tokenClass == syntax::TokenClass::Type) {
    if (damage_.touches(span)) return;
    diagnostics_.report(DiagnosticCode::WrongKindOfName, span,
                        concat(quoted(text), " is a type, not a variable or function"));
    return;
  }
  if (diagnostics_.full() || declarationMayBeLost(text)) return;

  Diagnostic& error = diagnostics_.report(code, span, concat(quoted(text), " is not declared"));
  if (const NodeId elsewhere = anyDeclarationOf(text)) {
    const Span declared = tree_[elsewhere].span;
    error.note(declared, declared.start > span.start
                             ? "it is declared here, but cannot be seen from above"
                             : "it is declared here, but is not in scope at this use");
    return;
  }
  std::vector<std::string_view> candidates = visibleNames();
  for (const syntax::TokenKind& kind : tree_.notation().kinds) {
    if (kind.tokenClass == syntax::TokenClass::Constant) candidates.push_back(kind.spelling);
  }
  suggest(name, candidates, error);
}

std::vector<std::string_view> Names::visibleNames() const {
  std::vector<std::string_view> names;
  for (size_t depth = open_.size(); depth-- > 0;) {
    for (const SymbolId id : checked_.scopes[open_[depth]].symbols) {
      names.push_back(checked_.symbols[id].name);
    }
  }
  return names;
}

void Names::suggest(NodeId name, const std::vector<std::string_view>& candidates,
                    Diagnostic& diagnostic) const {
  const std::string_view text = tree_.text(name);
  const Span span = tree_.token(name).span;
  for (const syntax::ForeignWord& foreign : tree_.notation().foreignWords) {
    const std::vector<std::string_view> words = split(foreign.words, ' ');
    if (std::find(words.begin(), words.end(), text) == words.end()) continue;
    diagnostic.note(std::string(foreign.advice));
    if (!foreign.replacement.empty())
      diagnostic.offerToWrite(span, std::string(foreign.replacement));
    return;
  }

  std::string_view likeliest;
  int best = 0;
  for (const std::string_view candidate : candidates) {
    if (const int score = resemblance(text, candidate); score > best) {
      best = score;
      likeliest = candidate;
    }
  }
  if (best == 0) return;
  diagnostic.note(concat("did you mean ", quoted(likeliest), "?"))
      .offerToWrite(span, std::string(likeliest));
}

void Names::warnOfUnused() {
  for (const Symbol& symbol : checked_.symbols) {
    const bool isExempt = symbol.kind == SymbolKind::Parameter ||
                          symbol.kind == SymbolKind::Field || symbol.kind == SymbolKind::Type ||
                          symbol.routine == checked_.program.entry;
    if (symbol.used || isExempt || !symbol.span) continue;
    diagnostics_.report(DiagnosticCode::UnusedName, *symbol.span,
                        concat("the ", symbol.noun, " ", quoted(symbol.name), " is never used"));
  }
}

}  // namespace glassbox::check
