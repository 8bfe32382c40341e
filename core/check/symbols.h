#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/id.h"
#include "ir/ir.h"
#include "syntax/tree.h"

namespace glassbox::check {

struct Scope;
struct Symbol;
using ScopeId = Id<Scope>;
using SymbolId = Id<Symbol>;

struct Scope {
  ScopeId parent;
  std::string name;
  Span span;
  std::vector<SymbolId> symbols = {};
  /// One of its declarations lost its name to a syntax error.
  bool lacksName = false;
};

enum class SymbolKind : uint8_t { Variable, Parameter, Constant, Routine, Type, Field };

struct Parameter {
  std::string_view name;
  ir::TypeId type;
  /// None for a built-in's.
  syntax::NodeId node = {};
  bool byReference = false;
};

struct Signature {
  std::vector<Parameter> parameters;
  std::vector<ir::TypeId> results;
};

struct Symbol {
  SymbolKind kind = SymbolKind::Variable;
  /// The language's word for it: "procedure", "output parameter".
  std::string_view noun = {};
  /// For a routine, that of a call.
  ir::TypeId type = ir::kError;

  // Each kind fills in what it has.
  ir::VariableId variable = {};
  ir::RoutineId routine = {};
  Signature signature = {};
  ir::Expr constant = {};

  // Declaring it fills in the rest.
  std::string_view name = {};
  /// None for a built-in.
  std::optional<Span> span = {};
  ScopeId scope = {};
  /// The offset from which the name can be seen.
  uint32_t visibleFrom = 0;
  bool used = false;
  /// Its declaration failed to parse, so nothing is held against its uses.
  bool doubtful = false;
};

/// What checking learnt about one syntax node.
struct Annotation {
  ir::TypeId type;
  SymbolId symbol;
};

/// The result of checking. `program` can be compiled only if no error was reported.
struct Checked {
  ir::Program program;
  Store<Scope> scopes = {};
  Store<Symbol> symbols = {};
  /// By node index.
  std::vector<Annotation> annotations = {};

  /// A variable's type, or a routine's parameters and results.
  std::string typeText(const Symbol& symbol) const;
};

}  // namespace glassbox::check
