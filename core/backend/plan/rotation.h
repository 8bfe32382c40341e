#pragma once

#include <optional>

#include "backend/plan/plan.h"

/// `loop { test; rest }` can be emitted as `test; loop { rest; test }`. V8 computes a value as late
/// as it can, even if that is inside a loop, and takes it out again only from code that every way
/// out of the loop has passed. So with the test first, work that was done once is done every turn.
namespace glassbox::backend {

/// How many statements at the top of the body go with the loop's condition, if it has one: each
/// `if … break` there, and the declarations before them. None if the loop stays as it is.
std::optional<size_t> statementsToRotate(const Plan& plan, const ir::Stmt& loop);

}  // namespace glassbox::backend
