#pragma once

#include <vector>

#include "backend/plan/interval.h"
#include "backend/plan/usage.h"
#include "ir/ir.h"

namespace glassbox::backend {

/// Whether each routine is studied alone, or knows what its callers give it.
enum class Reach : uint8_t { Routine, Program };

/// For each int expression, by the index of its id, an interval that holds every value it can have.
/// A subscript or divisor that is known to be good needs no check.
std::vector<Interval> findIntervals(const ir::Program& program, const Usage& usage, Reach reach);

/// Whether the analysis can follow the expression: an int variable that only the assignments of
/// its own routine can change.
bool canTrack(const ir::Program& program, const Usage& usage, const ir::Expr& expr);

}  // namespace glassbox::backend
