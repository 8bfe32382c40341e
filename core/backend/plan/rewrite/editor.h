#pragma once

#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "ir/ir.h"

namespace glassbox::backend {

/// Adds to a program that is being rewritten. Adding invalidates references into the program, so
/// everything here is passed by id.
class Editor {
 public:
  explicit Editor(ir::Program& program) : program_(program) {}

  /// What is added from now on comes from this place in the source.
  void setSpan(Span span) { span_ = span; }
  Span span() const { return span_; }

  ir::VariableId temporary(std::string name, ir::TypeId type, ir::RoutineId owner);
  /// With the name and type of `original`.
  ir::VariableId temporaryLike(ir::VariableId original, ir::RoutineId owner);
  ir::ExprId constant(int64_t value);
  ir::ExprId use(ir::VariableId variable);
  ir::ExprId operation(ir::Op op, ir::TypeId type, std::vector<ir::ExprId> operands);
  ir::ExprId assignment(ir::ExprId place, ir::ExprId value);
  ir::StmtId add(ir::Stmt stmt);
  ir::StmtId assigning(ir::VariableId variable, ir::ExprId value);

  /// The expression becomes a use of `variable`. It keeps its span, since errors point there.
  void replace(ir::ExprId id, ir::VariableId variable);

  /// From the index of a variable to the one that takes its place.
  using Renaming = std::unordered_map<uint32_t, ir::VariableId>;

  /// These copy everything inside too, and keep the spans.
  ir::ExprId copy(ir::ExprId id, const Renaming& renaming = {});
  ir::StmtId copy(ir::StmtId id, const Renaming& renaming = {});
  ir::Block copy(ir::Block block, const Renaming& renaming = {});

  /// For routines that have been inlined, by their indexes. Or the variables that they share with
  /// the routines around them would have to stay in memory.
  void emptyUnlessCalled(const std::set<uint32_t>& routines);

 private:
  ir::Program& program_;
  Span span_;
};

/// Whether a temporary could hold the variable: it is neither an aggregate nor a reference.
bool isPlainScalar(const ir::Program& program, ir::VariableId id);

/// Calls `rewrite(stmt, result)` for each statement of `block`, at any depth, after it has done so
/// for the statements inside that one. `rewrite` adds whatever should stand in its place to
/// `result`.
template <typename Rewrite>
// NOLINTNEXTLINE(performance-unnecessary-value-param): adding statements would move the original.
ir::Block rewriteBlock(ir::Program& program, ir::Block block, const Rewrite& rewrite) {
  ir::Block result;
  result.reserve(block.size());
  for (const ir::StmtId id : block) {
    for (ir::Block ir::Stmt::*const inner : {&ir::Stmt::body, &ir::Stmt::otherwise}) {
      if ((program.stmts[id].*inner).empty()) continue;
      ir::Block rewritten = rewriteBlock(program, std::move(program.stmts[id].*inner), rewrite);
      program.stmts[id].*inner = std::move(rewritten);
    }
    rewrite(id, result);
  }
  return result;
}

}  // namespace glassbox::backend
