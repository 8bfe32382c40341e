#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "check/symbols.h"
#include "syntax/parse.h"

namespace glassbox::check {

/// The scopes that are open at the checker's place in the program, and what each name means there.
class Names {
 public:
  Names(const syntax::Parsed& parsed, Checked& checked, Diagnostics& diagnostics);

  void open(std::string name, Span span);
  void close();
  const Scope& innermost() const { return checked_.scopes[open_.back()]; }

  Symbol& operator[](SymbolId id) { return checked_.symbols[id]; }

  /// In the innermost scope. If the name is taken there, that is reported and the first stands.
  SymbolId declare(syntax::NodeId name, Symbol symbol);
  SymbolId predeclare(std::string_view name, Symbol symbol);

  SymbolId find(std::string_view name) const;
  /// What a use of the name refers to. Nothing if it is undeclared (which is reported), missing or
  /// doubtful.
  SymbolId resolve(syntax::NodeId name, DiagnosticCode code = DiagnosticCode::UndeclaredName);
  void recordUse(syntax::NodeId name, SymbolId symbol);

  /// Adds the likeliest of `candidates`, or the language's answer to a foreign word, as a fix.
  void suggest(syntax::NodeId name, const std::vector<std::string_view>& candidates,
               Diagnostic& diagnostic) const;
  std::vector<std::string_view> visibleNames() const;

  void warnOfUnused();

 private:
  SymbolId add(Symbol symbol, bool visible);
  void reportUndeclared(syntax::NodeId name, DiagnosticCode code);
  syntax::NodeId anyDeclarationOf(std::string_view name);
  bool declarationMayBeLost(std::string_view name);

  const syntax::Tree& tree_;
  const syntax::Damage& damage_;
  Checked& checked_;
  Diagnostics& diagnostics_;
  std::vector<ScopeId> open_;
  /// For each name, its meanings from the outermost in.
  std::unordered_map<std::string_view, std::vector<SymbolId>> meanings_;
  /// The first declaration of each name, whatever its scope. Filled in at the first error.
  std::unordered_map<std::string_view, syntax::NodeId> declarations_;
  /// For each damaged region, the innermost scope around its start that has been opened so far.
  std::vector<ScopeId> scopeOfRegion_;
};

}  // namespace glassbox::check
