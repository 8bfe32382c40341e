#include "backend/plan/rewrite/calls.h"

#include <map>
#include <optional>
#include <set>
#include <utility>

#include "backend/plan/interval_analysis.h"
#include "backend/plan/rewrite/editor.h"
#include "backend/plan/rewrite/inline_body.h"
#include "backend/plan/usage.h"
#include "backend/plan/walk.h"
#include "ir/places.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

/// In statements and expressions.
constexpr uint32_t kMostAddedToProgram = 5000;
/// How far into an expression a call is looked for.
constexpr int kDeepestCall = 6;

class Inliner {
 public:
  /// `wanted` has the indexes of the routines to inline, if they can be.
  Inliner(ir::Program& program, std::set<uint32_t> wanted)
      : program_(program), editor_(program), wanted_(std::move(wanted)) {}

  void run(const std::vector<ir::RoutineId>& calleesFirst) {
    if (wanted_.empty()) return;
    for (const ir::RoutineId caller : calleesFirst) {
      caller_ = caller;
      ir::Block body = rewriteBlock(program_, program_.routines[caller].body,
                                    [&](ir::StmtId id, ir::Block& result) {
                                      if (tryInlining(id, result)) return;
                                      inlineWithin(id, result);
                                      result.push_back(id);
                                    });
      program_.routines[caller].body = std::move(body);
      bodies_.erase(caller.index);
    }
    editor_.emptyUnlessCalled(inlined_);
  }

 private:
  /// From the index of a reference to the place that it stands for.
  using Places = std::map<uint32_t, ir::ExprId>;

  bool tryInlining(ir::StmtId id, ir::Block& result) {
    const ir::Stmt& stmt = program_.stmts[id];
    if (stmt.kind != StmtKind::Receive && stmt.kind != StmtKind::Evaluate) return false;
    const ir::Expr& expr = program_.exprs[stmt.value];
    const bool assigns =
        expr.op == Op::Assign && program_.exprs[expr.operands[0]].op == Op::Variable;
    const ir::Expr call = assigns ? program_.exprs[expr.operands[1]] : expr;
    const std::vector<ir::ExprId> targets = assigns ? std::vector{expr.operands[0]} : stmt.items;
    editor_.setSpan(stmt.span);
    const InlineBody* callee = bodyFor(call);
    if (callee != nullptr) addCopy(*callee, call, targets, result);
    return callee != nullptr;
  }

  /// `x = a[i] * f(i)` becomes `t = a[i]  u = f(i)  x = t * u`, so `a[i]` is still read first.
  void inlineWithin(ir::StmtId id, ir::Block& result) {
    const ir::Stmt& stmt = program_.stmts[id];
    const ir::ExprId root = stmt.items.size() == 1 && !stmt.value ? stmt.items[0] : stmt.value;
    if (!root || isLoop(stmt)) return;
    editor_.setSpan(stmt.span);
    std::vector<ir::ExprId> earlier;
    while (const ir::ExprId call = findCall(root, earlier, 0)) {
      for (const ir::ExprId operand : std::exchange(earlier, {})) {
        const ir::ExprId value = takeOut(operand);
        result.push_back(editor_.assigning(program_.exprs[operand].variable, value));
      }
      const ir::Expr taken = program_.exprs[takeOut(call)];
      addCopy(*bodyFor(taken), taken, {call}, result);
    }
  }

  /// A call to inline that is sure to be reached. `earlier` gets the operands that precede it.
  ir::ExprId findCall(ir::ExprId id, std::vector<ir::ExprId>& earlier, int depth) {
    const ir::Expr expr = program_.exprs[id];
    if (expr.op == Op::Call) return expr.type != ir::kVoid && bodyFor(expr) ? id : ir::ExprId{};
    if (expr.op == Op::Assign && program_.exprs[expr.operands[0]].op == Op::Variable)
      return findCall(expr.operands[1], earlier, depth + 1);
    if (expr.op < Op::Negate || expr.op > Op::Convert || depth > kDeepestCall) return {};
    const ir::ExprId first = findCall(expr.operands[0], earlier, depth + 1);
    if (first || expr.operands.size() == 1 || expr.op == Op::And || expr.op == Op::Or) return first;
    earlier.push_back(expr.operands[0]);
    const ir::ExprId second = findCall(expr.operands[1], earlier, depth + 1);
    if (!second) earlier.pop_back();
    return second;
  }

  /// Leaves a new temporary in the expression's place, and returns the expression.
  ir::ExprId takeOut(ir::ExprId id) {
    const ir::Expr expr = program_.exprs[id];
    editor_.replace(id, editor_.temporary("operand", expr.type, caller_));
    return program_.exprs.add(expr);
  }

  /// Null unless the expression is a call that is to be inlined.
  const InlineBody* bodyFor(const ir::Expr& call) {
    if (call.op != Op::Call || call.routine == caller_ || !wanted_.contains(call.routine.index))
      return nullptr;
    const auto [entry, isNew] = bodies_.try_emplace(call.routine.index);
    if (isNew) entry->second = inlineBodyOf(program_, call.routine);
    const std::optional<InlineBody>& callee = entry->second;
    return callee && added_ + callee->size <= kMostAddedToProgram ? &*callee : nullptr;
  }

  /// All results are evaluated before any is stored, since a target may be a global that one reads.
  void addCopy(const InlineBody& callee, const ir::Expr& call,
               const std::vector<ir::ExprId>& targets, ir::Block& result) {
    added_ += callee.size;
    inlined_.insert(call.routine.index);
    Editor::Renaming renaming;
    for (const uint32_t index : callee.variables)
      renaming[index] = editor_.temporaryLike({index}, caller_);
    const std::vector<ir::VariableId>& parameters = program_.routines[call.routine].parameters;
    Places places;
    for (size_t i = 0; i < parameters.size(); ++i) {
      const ir::VariableId parameter = renaming[parameters[i].index];
      if (program_.variables[parameters[i]].kind == ir::VariableKind::Reference) {
        places[parameter.index] = pin(call.operands[i]);
        // Its subscripts are checked now, as they would be for a call.
        if (ir::isInElement(program_, program_.exprs[call.operands[i]]))
          result.push_back(editor_.add({.value = call.operands[i]}));
      } else {
        result.push_back(editor_.assigning(parameter, call.operands[i]));
      }
    }
    const ir::Block body = editor_.copy(callee.body, renaming);
    putPlaces(body, places);
    result.insert(result.end(), body.begin(), body.end());
    for (size_t i = 0; i < targets.size(); ++i) {
      const ir::ExprId value = editor_.use(renaming[callee.results[i].index]);
      result.push_back(editor_.assigning(program_.exprs[targets[i]].variable, value));
    }
  }

  /// Makes the place keep its subscripts in temporaries, and returns a copy that reads those.
  ir::ExprId pin(ir::ExprId id) {
    ir::Expr place = program_.exprs[id];
    for (size_t i = 0; i < place.operands.size(); ++i) {
      const ir::ExprId operand = place.operands[i];
      if (i == 0) {
        place.operands[0] = pin(operand);
        continue;
      }
      const ir::ExprId keeping = editor_.assignment(operand, takeOut(operand));
      program_.exprs[keeping].span = program_.exprs[operand].span;
      program_.exprs[id].operands[i] = keeping;
      markInBounds(place, i - 1);
    }
    return program_.exprs.add(std::move(place));
  }

  void putPlaces(const ir::Block& body, const Places& places) {
    std::vector<ir::ExprId> uses;
    forEachStmt(program_, body, [&](const ir::Stmt& stmt) {
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        if (places.contains(expr.variable.index)) uses.push_back(program_.exprs.idOf(expr));
      });
    });
    for (const ir::ExprId use : uses) {
      const ir::ExprId place = editor_.copy(places.at(program_.exprs[use].variable.index));
      program_.exprs[place].span = program_.exprs[use].span;
      program_.exprs[use] = program_.exprs[place];
    }
  }

  ir::Program& program_;
  Editor editor_;
  std::set<uint32_t> wanted_;
  std::set<uint32_t> inlined_;
  ir::RoutineId caller_;
  /// By the index of a routine. None if it cannot be inlined.
  std::map<uint32_t, std::optional<InlineBody>> bodies_;
  uint32_t added_ = 0;
};

using Choice = bool (*)(const ir::Routine&, const RoutineUsage&);

ir::Program inlineWhere(ir::Program program, uint32_t wholeRoutines, Choice isWanted) {
  const Usage usage = findUsage(program);
  std::set<uint32_t> wanted;
  for (uint32_t i = 0; i < wholeRoutines; ++i) {
    if (i != program.entry.index && isWanted(program.routines[{i}], usage.routines[i]))
      wanted.insert(i);
  }
  Inliner(program, std::move(wanted)).run(usage.calleesFirst);
  return program;
}

}  // namespace

ir::Program inlineSeveralResults(ir::Program program, uint32_t wholeRoutines) {
  return inlineWhere(
      std::move(program), wholeRoutines,
      [](const ir::Routine& routine, const RoutineUsage&) { return routine.results.size() > 1; });
}

ir::Program inlineInnerRoutines(ir::Program program, uint32_t wholeRoutines) {
  return inlineWhere(std::move(program), wholeRoutines,
                     [](const ir::Routine& routine, const RoutineUsage&) {
                       return static_cast<bool>(routine.parent);
                     });
}

ir::Program inlineHelpers(ir::Program program, uint32_t wholeRoutines) {
  return inlineWhere(std::move(program), wholeRoutines,
                     [](const ir::Routine&, const RoutineUsage& use) {
                       return use.called && !use.hasLoop && !use.recursive;
                     });
}

}  // namespace glassbox::backend
