#pragma once

#include <map>
#include <vector>

#include "backend/plan/interval.h"
#include "backend/plan/usage.h"
#include "ir/ir.h"

namespace glassbox::backend {

/// Whether each routine is studied alone, or knows what its callers give it.
enum class Reach : uint8_t { Routine, Program };

/// By the index of a variable. One that is missing can have any value.
using VariableIntervals = std::map<uint32_t, Interval>;
/// By the index of a loop, what is known just before it.
using LoopStarts = std::map<uint32_t, VariableIntervals>;

/// For each int expression, by the index of its id, an interval that holds every value it can have.
/// A subscript or divisor that is known to be good needs no check.
std::vector<Interval> findIntervals(const ir::Program& program, const Usage& usage, Reach reach,
                                    LoopStarts* loopStarts = nullptr);

/// The subscripts that the Element's array has in that dimension.
Interval boundsOf(const ir::Program& program, const ir::Expr& element, size_t dimension);
/// Tells the analysis what a pass has proved by other means: that subscript is within its bounds.
void markInBounds(ir::Expr& element, size_t dimension);

/// Whether the analysis can follow the expression: an int variable that only the assignments of
/// its own routine can change.
bool canTrack(const ir::Program& program, const Usage& usage, const ir::Expr& expr);

}  // namespace glassbox::backend
