#include "backend/plan/usage.h"

#include <algorithm>

#include "backend/plan/walk.h"
#include "ir/places.h"

namespace glassbox::backend {
namespace {

Usage blankUsage(const ir::Program& program) {
  return {std::vector<VariableUsage>(program.variables.size()),
          std::vector<RoutineUsage>(program.routines.size())};
}

void noteCall(const ir::Program& program, const ir::Expr& call, Usage& usage) {
  usage.routines[call.routine.index].called = true;
  const std::vector<ir::VariableId>& parameters = program.routines[call.routine].parameters;
  for (size_t i = 0; i < parameters.size(); ++i) {
    if (program.variables[parameters[i]].kind != ir::VariableKind::Reference) continue;
    const ir::VariableId argument = ir::variableOf(program, program.exprs[call.operands[i]]);
    usage.variables[argument.index].passedByReference = true;
  }
}

void noteRoutine(const ir::Program& program, ir::RoutineId routine, Usage& usage) {
  const auto noteVariable = [&](ir::VariableId variable) {
    const ir::RoutineId owner = program.variables[variable].owner;
    if (owner && owner != routine) usage.variables[variable.index].captured = true;
  };
  forEachStmt(program, program.routines[routine].body, [&](const ir::Stmt& stmt) {
    ++usage.routines[routine.index].size;
    usage.routines[routine.index].hasLoop |= isLoop(stmt);
    usage.routines[routine.index].prints |= stmt.kind == ir::StmtKind::Write;
    if (stmt.kind == ir::StmtKind::Declare) noteVariable(stmt.variable);
    forEachExpr(program, stmt, [&](const ir::Expr& expr) {
      ++usage.routines[routine.index].size;
      if (expr.op == ir::Op::Variable) noteVariable(expr.variable);
      if (expr.op != ir::Op::Call) return;
      usage.routines[routine.index].callees.push_back(expr.routine);
      usage.routines[routine.index].callsWhileReturning |= stmt.kind == ir::StmtKind::Return;
      noteCall(program, expr, usage);
    });
  });
}

/// Marks the routines on a cycle of calls, by Tarjan's search for strongly connected components.
/// A chain of calls can be as long as the program, so the search keeps its own stack.
class CycleFinder {
 public:
  explicit CycleFinder(Usage& usage)
      : routines_(usage.routines), calleesFirst_(usage.calleesFirst), nodes_(routines_.size()) {}

  void searchFrom(uint32_t root) {
    if (nodes_[root].order == 0) enter(root);
    while (!path_.empty()) {
      const uint32_t caller = path_.back();
      Node& node = nodes_[caller];
      if (node.calleesSeen == routines_[caller].callees.size()) {
        leave(caller);
        continue;
      }
      const uint32_t callee = routines_[caller].callees[node.calleesSeen++].index;
      if (callee == caller) routines_[caller].recursive = true;
      if (nodes_[callee].order == 0) enter(callee);
      if (nodes_[callee].open) node.lowest = std::min(node.lowest, nodes_[callee].order);
    }
  }

 private:
  struct Node {
    /// From 1, in order of discovery.
    uint32_t order = 0;
    /// The lowest order that it can reach among the open nodes.
    uint32_t lowest = 0;
    uint32_t calleesSeen = 0;
    bool open = false;
  };

  void enter(uint32_t routine) {
    ++discovered_;
    nodes_[routine] = {discovered_, discovered_, 0, true};
    path_.push_back(routine);
    open_.push_back(routine);
  }

  void leave(uint32_t routine) {
    path_.pop_back();
    const Node& node = nodes_[routine];
    if (node.lowest < node.order) {
      nodes_[path_.back()].lowest = std::min(nodes_[path_.back()].lowest, node.lowest);
      return;
    }
    const bool isCycle = open_.back() != routine;
    while (node.open) {
      nodes_[open_.back()].open = false;
      routines_[open_.back()].cycle = routine;
      if (isCycle) routines_[open_.back()].recursive = true;
      calleesFirst_.push_back({open_.back()});
      open_.pop_back();
    }
  }

  std::vector<RoutineUsage>& routines_;
  std::vector<ir::RoutineId>& calleesFirst_;
  std::vector<Node> nodes_;
  std::vector<uint32_t> path_;
  std::vector<uint32_t> open_;
  uint32_t discovered_ = 0;
};

/// The routines of a cycle can all call one another, so they share one answer.
void spreadPrinting(Usage& usage) {
  std::vector<bool> cyclePrints(usage.routines.size());
  for (const ir::RoutineId id : usage.calleesFirst) {
    const RoutineUsage& routine = usage.routines[id.index];
    const auto prints = [&](ir::RoutineId callee) -> bool {
      return cyclePrints[usage.routines[callee.index].cycle];
    };
    if (routine.prints || std::any_of(routine.callees.begin(), routine.callees.end(), prints))
      cyclePrints[routine.cycle] = true;
  }
  for (RoutineUsage& routine : usage.routines) routine.prints = cyclePrints[routine.cycle];
}

}  // namespace

std::vector<VariableUsage> findVariableUsage(const ir::Program& program) {
  Usage usage = blankUsage(program);
  // Only a routine inside another can capture a variable, so the rest need not be walked.
  for (const ir::Routine& routine : program.routines) {
    if (routine.parent) noteRoutine(program, program.routines.idOf(routine), usage);
  }
  for (const ir::Expr& expr : program.exprs) {
    if (expr.op == ir::Op::Call) noteCall(program, expr, usage);
  }
  return std::move(usage.variables);
}

Usage findUsage(const ir::Program& program) {
  Usage usage = blankUsage(program);
  for (uint32_t i = 0; i < program.routines.size(); ++i) noteRoutine(program, {i}, usage);
  CycleFinder cycles(usage);
  for (uint32_t i = 0; i < program.routines.size(); ++i) cycles.searchFrom(i);
  spreadPrinting(usage);
  return usage;
}

}  // namespace glassbox::backend
