#pragma once

#include <vector>

#include "backend/plan/interval_analysis.h"
#include "backend/plan/rewrite/editor.h"

namespace glassbox::backend {

/// What runs once before the fast version of a loop: tests, and loads that they make safe. The
/// expressions given to it are copied.
class Prelude {
 public:
  Prelude(ir::Program& program, ir::RoutineId routine, const VariableIntervals& atStart)
      : program_(program), editor_(program), routine_(routine), atStart_(atStart) {}

  /// The fast version may run only if `value`, which cannot fail, lies in `values`.
  void require(ir::ExprId value, Interval values);
  /// Returns the temporary that will hold the place's value.
  ir::VariableId load(ir::ExprId place);

  bool hasTests() const;
  /// Adds the prelude and the loop to `result`. `slow` runs instead if a test fails.
  void addTo(ir::Block& result, ir::StmtId fast, ir::StmtId slow);

 private:
  /// A load if it has a temporary, and otherwise a test.
  struct Item {
    ir::ExprId value;
    Interval values = {};
    ir::VariableId temporary = {};
  };

  Interval knownOf(ir::ExprId id) const;
  ir::ExprId before(ir::ExprId rest, ir::ExprId value, ir::Op comparison, int64_t limit);

  ir::Program& program_;
  Editor editor_;
  ir::RoutineId routine_;
  const VariableIntervals& atStart_;
  std::vector<Item> items_;
};

}  // namespace glassbox::backend
