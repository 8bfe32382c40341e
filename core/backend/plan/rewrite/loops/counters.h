#pragma once

#include <map>
#include <vector>

#include "backend/plan/rewrite/loops/changes.h"

namespace glassbox::backend {

/// An assignment `i = i + amount` or `i = i - amount`.
struct Step {
  /// 1 if it moves the variable up, and -1 if down. A stride is assumed not to be negative.
  int64_t direction = 0;
  /// How far, if that is a small constant.
  int64_t length = 0;
  /// The amount, if it is anything else.
  ir::ExprId stride = {};
};

/// The direction is 0 if the assignment is of another form.
Step stepOf(const ir::Program& program, const ir::Expr& assignment);

/// Where a counter is at one point of a turn. Distances are in the direction in which it moves.
struct Position {
  /// It is at least this far past its value before the loop.
  int64_t pastStart = 0;
  /// And at most this far past the limit's: -1 just after `i < limit`.
  int64_t pastLimit = 0;
  /// None until the turn has tested it.
  ir::ExprId limit = {};
  /// The test was `i != limit`, which stops the counter only if it starts short of the limit.
  bool mustMeetLimit = false;
};

/// By the index of a counter.
using Positions = std::map<uint32_t, Position>;

/// The counters of one loop: its local ints that move only by steps, all in one direction. They are
/// asked about by any expression that names them.
class Counters {
 public:
  Counters(const ir::Program& program, const LoopChanges& changes);

  bool has(ir::ExprId id) const { return steps_.contains(indexOf(id)); }
  uint32_t indexOf(ir::ExprId counter) const { return program_.exprs[counter].variable.index; }
  const std::vector<Step>& stepsOf(ir::ExprId counter) const { return steps_.at(indexOf(counter)); }
  int64_t directionOf(ir::ExprId counter) const { return stepsOf(counter).front().direction; }
  /// Where they all are when a turn begins.
  Positions atTopOfTurn() const;

 private:
  const ir::Program& program_;
  std::map<uint32_t, std::vector<Step>> steps_;
};

}  // namespace glassbox::backend
