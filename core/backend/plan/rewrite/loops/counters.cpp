#include "backend/plan/rewrite/loops/counters.h"

#include <algorithm>
#include <cstdlib>

#include "backend/plan/offsets.h"

namespace glassbox::backend {

using ir::Op;

Step stepOf(const ir::Program& program, const ir::Expr& assignment) {
  const ir::Expr& target = program.exprs[assignment.operands[0]];
  const ir::Expr& sum = program.exprs[assignment.operands[1]];
  const bool isStep = target.op == Op::Variable && target.type == ir::kInt &&
                      (sum.op == Op::Add || sum.op == Op::Subtract) &&
                      program.exprs[sum.operands[0]].variable == target.variable;
  if (!isStep) return {};
  const int64_t offset = splitOffset(program, assignment.operands[1]).offset;
  if (offset != 0) return {.direction = offset > 0 ? 1 : -1, .length = std::abs(offset)};
  return {.direction = sum.op == Op::Add ? 1 : -1, .stride = sum.operands[1]};
}

Counters::Counters(const ir::Program& program, const LoopChanges& changes) : program_(program) {
  for (const auto& [variable, assignment] : changes.writes())
    steps_[variable.index].push_back(assignment ? stepOf(program, program.exprs[assignment])
                                                : Step{});
  std::erase_if(steps_, [&](const auto& entry) {
    const std::vector<Step>& steps = entry.second;
    const bool isSteady = std::all_of(steps.begin(), steps.end(), [&](const Step& step) {
      return step.direction != 0 && step.direction == steps[0].direction &&
             (!step.stride || changes.isInvariant(step.stride));
    });
    return !isSteady || changes.aliases().isShared({entry.first});
  });
}

Positions Counters::atTopOfTurn() const {
  Positions positions;
  for (const auto& entry : steps_) positions[entry.first] = {};
  return positions;
}

}  // namespace glassbox::backend
