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
  /// In `if i > 0 and a[i] < least { … }`, the first test stays a branch. None if there is no such.
  ir::ExprId guard;
  ir::ExprId condition;
  ir::ExprId place;
  ir::ExprId ifTrue;
  /// The place itself, if there is no else.
  ir::ExprId ifFalse;
};

std::optional<SelectedStore> asSelectedStore(const Plan& plan, const ir::Stmt& choice);

/// Whether the two are `x + 1` and `x`, so that choosing between them is just adding the condition.
bool isOneMore(const Plan& plan, ir::ExprId more, ir::ExprId less);

}  // namespace glassbox::backend
