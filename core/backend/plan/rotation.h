#pragma once

#include <optional>

#include "backend/plan/plan.h"

/// `loop { test; rest }` can be emitted as `test; loop { rest; test }`. V8 moves a computation to
/// where its value is used, even into a loop. It moves it out again only if the loop cannot be left
/// before that use. So with the test first, work that was done once is done in every turn.
namespace glassbox::backend {

/// How many statements at the top of the body move with the loop's condition: each `if … break`
/// there, and the declarations before them. 0 if only the condition moves, and none if nothing
/// does.
std::optional<size_t> statementsToRotate(const Plan& plan, const ir::Stmt& loop);

}  // namespace glassbox::backend
