#pragma once

#include <optional>

#include "backend/plan/plan.h"

/// Choices that are cheaper to make with `select`, which computes both values, than with a branch
/// that the processor may guess wrongly. Binaryen finds those among locals, but must assume that
/// any load can trap; these are the ones that read or write memory, as finding a maximum does.
namespace glassbox::backend {

/// Whether both values of the Conditional can be computed after its condition, cheaply and safely.
bool canSelect(const Plan& plan, const ir::Expr& conditional);

/// An If that only chooses what to store in one place.
struct SelectedStore {
  ir::ExprId place;
  ir::ExprId ifTrue;
  /// The place itself, if there is no else.
  ir::ExprId ifFalse;
};

std::optional<SelectedStore> asSelectedStore(const Plan& plan, const ir::Stmt& choice);

}  // namespace glassbox::backend
