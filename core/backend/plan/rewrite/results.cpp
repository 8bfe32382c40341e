#include "backend/plan/rewrite/results.h"

#include <algorithm>

#include "backend/plan/rewrite/editor.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

using ir::StmtKind;

// Sizes count statements and expressions.
constexpr uint32_t kLargestInlined = 300;
constexpr uint32_t kMostAddedToProgram = 5000;

class Inliner {
 public:
  explicit Inliner(ir::Program& program) : program_(program), editor_(program) {}

  void run() {
    const auto hasSeveral = [](const ir::Routine& routine) { return routine.results.size() > 1; };
    if (std::none_of(program_.routines.begin(), program_.routines.end(), hasSeveral)) return;
    for (uint32_t i = 0; i < program_.routines.size(); ++i) {
      caller_ = {i};
      ir::Block body = rewriteBlock(program_, program_.routines[caller_].body,
                                    [&](ir::StmtId id, ir::Block& result) {
                                      if (!tryInlining(id, result)) result.push_back(id);
                                    });
      program_.routines[caller_].body = std::move(body);
      candidates_.push_back(survey(caller_));
    }
  }

 private:
  struct Candidate {
    bool canBeInlined = false;
    uint32_t size = 0;
    /// Its own, once for each mention.
    std::vector<ir::VariableId> variables = {};
  };

  /// A routine can be inlined if it keeps only scalars, returns only at its end, and calls no
  /// routine that could see its variables.
  Candidate survey(ir::RoutineId id) const {
    const ir::Routine& routine = program_.routines[id];
    if (routine.results.size() < 2 || routine.parent || routine.body.empty()) return {};
    const ir::Stmt& last = program_.stmts[routine.body.back()];
    Candidate candidate{last.kind == StmtKind::Return, 0, routine.parameters};
    const auto note = [&](ir::VariableId variable) {
      ++candidate.size;
      if (variable && program_.variables[variable].owner) candidate.variables.push_back(variable);
    };
    forEachStmt(program_, routine.body, [&](const ir::Stmt& stmt) {
      note(stmt.variable);
      if (stmt.kind == StmtKind::Return && &stmt != &last) candidate.canBeInlined = false;
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        note(expr.variable);
        if (expr.op == ir::Op::Call && program_.routines[expr.routine].parent)
          candidate.canBeInlined = false;
      });
    });
    for (const ir::VariableId each : candidate.variables) {
      const ir::Variable& variable = program_.variables[each];
      if (program_.types[variable.type].isAggregate() ||
          variable.kind == ir::VariableKind::Reference)
        return {};
    }
    for (const ir::TypeId type : routine.results) {
      if (program_.types[type].isAggregate()) return {};
    }
    return candidate.size <= kLargestInlined ? candidate : Candidate{};
  }

  bool tryInlining(ir::StmtId id, ir::Block& result) {
    if (program_.stmts[id].kind != StmtKind::Receive) return false;
    const ir::Stmt receive = program_.stmts[id];
    const ir::Expr call = program_.exprs[receive.value];
    // Only earlier routines have been surveyed, which also rules out recursion.
    if (call.routine.index >= candidates_.size()) return false;
    const Candidate& candidate = candidates_[call.routine.index];
    if (!candidate.canBeInlined || added_ + candidate.size > kMostAddedToProgram) return false;
    added_ += candidate.size;

    editor_.setSpan(receive.span);
    Editor::Renaming renaming;
    for (const ir::VariableId variable : candidate.variables) {
      if (renaming.contains(variable.index)) continue;
      const ir::Variable& original = program_.variables[variable];
      renaming[variable.index] = editor_.temporary(original.name, original.type, caller_);
    }
    const ir::Routine& callee = program_.routines[call.routine];
    for (size_t i = 0; i < call.operands.size(); ++i) {
      result.push_back(editor_.assigning(renaming[callee.parameters[i].index], call.operands[i]));
    }
    const ir::Block body = editor_.copy(callee.body, renaming);
    result.insert(result.end(), body.begin(), body.end() - 1);
    storeResults(program_.stmts[body.back()].items, receive.items, result);
    return true;
  }

  /// All are evaluated before any is stored, since a target may be a global that a later one reads.
  void storeResults(std::vector<ir::ExprId> values, const std::vector<ir::ExprId>& targets,
                    ir::Block& result) {
    for (ir::ExprId& value : values) {
      const ir::VariableId kept = editor_.temporary("result", program_.exprs[value].type, caller_);
      result.push_back(editor_.assigning(kept, value));
      value = editor_.use(kept);
    }
    for (size_t i = 0; i < targets.size(); ++i) {
      result.push_back(editor_.assigning(program_.exprs[targets[i]].variable, values[i]));
    }
  }

  ir::Program& program_;
  Editor editor_;
  ir::RoutineId caller_;
  /// By the index of a routine.
  std::vector<Candidate> candidates_;
  uint32_t added_ = 0;
};

}  // namespace

ir::Program inlineSeveralResults(ir::Program program) {
  Inliner(program).run();
  return program;
}

}  // namespace glassbox::backend
