#include "backend/plan/rewrite/calls.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "backend/plan/interval_analysis.h"
#include "backend/plan/rewrite/editor.h"
#include "backend/plan/usage.h"
#include "backend/plan/walk.h"
#include "ir/places.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

// Sizes count statements and expressions.
constexpr uint32_t kLargestInlined = 300;
constexpr uint32_t kMostAddedToProgram = 5000;
/// How far into an expression a call is looked for.
constexpr int kDeepestCall = 6;

/// A routine's body, ready to be copied: it has no `return`, and leaves its results in variables.
struct Pattern {
  ir::Block body = {};
  std::vector<ir::VariableId> results = {};
  /// The indexes of all its own variables.
  std::set<uint32_t> variables = {};
  uint32_t size = 0;
};

class PatternMaker {
 public:
  PatternMaker(ir::Program& program, ir::RoutineId routine)
      : program_(program), editor_(program), routine_(routine) {}

  std::optional<Pattern> make() {
    if (!survey()) return {};
    const ir::Routine& routine = program_.routines[routine_];
    editor_.setSpan(routine.nameSpan);
    for (const ir::TypeId type : routine.results) {
      pattern_.results.push_back(editor_.temporary("result", type, routine_));
      pattern_.variables.insert(pattern_.results.back().index);
    }
    if (!addWithoutReturns(routine.body, pattern_.body)) return {};
    return std::move(pattern_);
  }

 private:
  /// Whether it is small, keeps only scalars, and calls neither itself nor a routine inside it.
  bool survey() {
    const ir::Routine& routine = program_.routines[routine_];
    bool isSuitable =
        std::none_of(routine.results.begin(), routine.results.end(),
                     [&](ir::TypeId type) { return program_.types[type].isAggregate(); });
    const auto note = [&](ir::VariableId id) {
      ++pattern_.size;
      if (!id || program_.variables[id].owner != routine_) return;
      pattern_.variables.insert(id.index);
      isSuitable &= !program_.types[program_.variables[id].type].isAggregate();
    };
    for (const ir::VariableId parameter : routine.parameters) note(parameter);
    forEachStmt(program_, routine.body, [&](const ir::Stmt& stmt) {
      note(stmt.variable);
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        note(expr.variable);
        if (expr.op != Op::Call) return;
        isSuitable &=
            expr.routine != routine_ && program_.routines[expr.routine].parent != routine_;
      });
    });
    return isSuitable && pattern_.size <= kLargestInlined;
  }

  /// What follows `if c { … return }` becomes its `else`. Fails at a `return` in any other place,
  /// as in a loop, and if a function could end without one.
  // NOLINTNEXTLINE(performance-unnecessary-value-param): adding statements would move the original.
  bool addWithoutReturns(ir::Block block, ir::Block& result) {
    const auto exit =
        std::find_if(block.begin(), block.end(), [&](ir::StmtId id) { return holdsReturn(id); });
    result.insert(result.end(), block.begin(), exit);
    if (exit == block.end()) return pattern_.results.empty();

    ir::Stmt stmt = program_.stmts[*exit];
    editor_.setSpan(stmt.span);
    if (stmt.kind == StmtKind::Return) {
      for (size_t i = 0; i < stmt.items.size(); ++i)
        result.push_back(editor_.assigning(pattern_.results[i], stmt.items[i]));
      return true;
    }
    if (stmt.kind != StmtKind::If) return false;
    const bool leaves =
        !stmt.body.empty() && program_.stmts[stmt.body.back()].kind == StmtKind::Return;
    if (!leaves && exit + 1 != block.end()) return false;
    stmt.otherwise.insert(stmt.otherwise.end(), exit + 1, block.end());
    ir::Stmt choice{.kind = StmtKind::If, .span = stmt.span, .value = stmt.value};
    if (!addWithoutReturns(stmt.body, choice.body) ||
        !addWithoutReturns(stmt.otherwise, choice.otherwise))
      return false;
    result.push_back(program_.stmts.add(std::move(choice)));
    return true;
  }

  bool holdsReturn(ir::StmtId id) const {
    bool found = false;
    forEachStmt(program_, {id},
                [&](const ir::Stmt& stmt) { found |= stmt.kind == StmtKind::Return; });
    return found;
  }

  ir::Program& program_;
  Editor editor_;
  ir::RoutineId routine_;
  Pattern pattern_;
};

class Inliner {
 public:
  /// `wanted` has the indexes of the routines to inline, if they can be.
  Inliner(ir::Program& program, std::set<uint32_t> wanted)
      : program_(program), editor_(program), wanted_(std::move(wanted)) {}

  void run() {
    if (wanted_.empty()) return;
    for (const ir::RoutineId caller : findUsage(program_).calleesFirst) {
      caller_ = caller;
      ir::Block body = rewriteBlock(program_, program_.routines[caller].body,
                                    [&](ir::StmtId id, ir::Block& result) {
                                      if (tryInlining(id, result)) return;
                                      inlineWithin(id, result);
                                      result.push_back(id);
                                    });
      program_.routines[caller].body = std::move(body);
      patterns_.erase(caller.index);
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
    const Pattern* pattern = patternFor(call);
    if (pattern != nullptr) addCopy(*pattern, call, targets, result);
    return pattern != nullptr;
  }

  /// `x = a[i] * f(i)` becomes `t = a[i]  u = f(i)  x = t * u`, which keeps the order of
  /// evaluation.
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
      addCopy(*patternFor(taken), taken, {call}, result);
    }
  }

  /// A call to inline that is sure to be reached, and in `earlier` the operands that come before
  /// it.
  ir::ExprId findCall(ir::ExprId id, std::vector<ir::ExprId>& earlier, int depth) {
    const ir::Expr expr = program_.exprs[id];
    if (expr.op == Op::Call) return expr.type != ir::kVoid && patternFor(expr) ? id : ir::ExprId{};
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
    program_.exprs[id] = {.op = Op::Variable,
                          .type = expr.type,
                          .span = expr.span,
                          .variable = editor_.temporary("operand", expr.type, caller_)};
    return program_.exprs.add(expr);
  }

  /// Null unless the expression is a call that is to be inlined.
  const Pattern* patternFor(const ir::Expr& call) {
    if (call.op != Op::Call || call.routine == caller_ || !wanted_.contains(call.routine.index))
      return nullptr;
    const auto [entry, isNew] = patterns_.try_emplace(call.routine.index);
    if (isNew) entry->second = PatternMaker(program_, call.routine).make();
    const std::optional<Pattern>& pattern = entry->second;
    return pattern && added_ + pattern->size <= kMostAddedToProgram ? &*pattern : nullptr;
  }

  /// All results are evaluated before any is stored, since a target may be a global that one reads.
  void addCopy(const Pattern& pattern, const ir::Expr& call, const std::vector<ir::ExprId>& targets,
               ir::Block& result) {
    added_ += pattern.size;
    inlined_.insert(call.routine.index);
    Editor::Renaming renaming;
    for (const uint32_t index : pattern.variables)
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
    const ir::Block body = editor_.copy(pattern.body, renaming);
    putPlaces(body, places);
    result.insert(result.end(), body.begin(), body.end());
    for (size_t i = 0; i < targets.size(); ++i) {
      const ir::ExprId value = editor_.use(renaming[pattern.results[i].index]);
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
  std::map<uint32_t, std::optional<Pattern>> patterns_;
  uint32_t added_ = 0;
};

ir::Program inlineWhere(ir::Program program, uint32_t wholeRoutines,
                        bool (*isWanted)(const ir::Program&, const ir::Routine&)) {
  std::set<uint32_t> wanted;
  for (uint32_t i = 0; i < wholeRoutines; ++i) {
    if (isWanted(program, program.routines[{i}])) wanted.insert(i);
  }
  Inliner(program, std::move(wanted)).run();
  return program;
}

}  // namespace

ir::Program inlineSeveralResults(ir::Program program, uint32_t wholeRoutines) {
  return inlineWhere(
      std::move(program), wholeRoutines,
      [](const ir::Program&, const ir::Routine& routine) { return routine.results.size() > 1; });
}

ir::Program inlineInnerRoutines(ir::Program program, uint32_t wholeRoutines) {
  return inlineWhere(
      std::move(program), wholeRoutines, [](const ir::Program& whole, const ir::Routine& routine) {
        return routine.parent ||
               std::any_of(routine.parameters.begin(), routine.parameters.end(),
                           [&](ir::VariableId id) {
                             return whole.variables[id].kind == ir::VariableKind::Reference;
                           });
      });
}

}  // namespace glassbox::backend
