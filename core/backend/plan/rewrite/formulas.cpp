#include "backend/plan/rewrite/formulas.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <span>

#include "backend/plan/rewrite/editor.h"
#include "backend/plan/usage.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

// Sizes count parameters, statements and expressions.
constexpr uint32_t kLargestFormula = 80;
constexpr uint32_t kMostAddedByFormulas = 5000;
/// A function that calls only formulas becomes one itself, for the next round.
constexpr int kRounds = 3;

struct Formula {
  /// It shares its parts with the function's body, so only copies of it go into the program.
  ir::ExprId value;
  uint32_t size = 0;
  /// The indexes of the function's own variables, and of those among them that it assigns.
  std::set<uint32_t> variables = {};
  std::set<uint32_t> assigned = {};
  bool assignsOthers = false;
};

/// Writes the body of one function as an expression.
class FormulaReader {
 public:
  FormulaReader(ir::Program& program, ir::RoutineId routine)
      : program_(program), editor_(program), routine_(routine) {}

  std::optional<Formula> read(uint32_t size) {
    const ir::Routine& routine = program_.routines[routine_];
    if (routine.results.size() != 1 || program_.types[routine.results[0]].isAggregate()) return {};
    Formula formula{valueOf(routine.body), size};
    if (!formula.value) return {};
    for (const ir::VariableId parameter : routine.parameters)
      formula.variables.insert(parameter.index);
    forEachExpr(program_, {.value = formula.value},
                [&](const ir::Expr& expr) { noteVariables(expr, formula); });
    const bool keepsScalars =
        std::all_of(formula.variables.begin(), formula.variables.end(),
                    [&](uint32_t index) { return isPlainScalar(program_, {index}); });
    return keepsScalars ? std::optional(formula) : std::nullopt;
  }

 private:
  /// What the statements return. None unless every way through them ends in a `return`.
  ir::ExprId valueOf(std::span<const ir::StmtId> block) {
    if (block.empty()) return {};
    const ir::Stmt& stmt = program_.stmts[block.front()];
    switch (stmt.kind) {
      case StmtKind::Return: return stmt.items[0];
      case StmtKind::If: return choice(stmt, block.subspan(1));
      case StmtKind::Evaluate: return sequence(stmt.span, stmt.value, block.subspan(1));
      case StmtKind::Declare: return sequence(stmt.span, zeroing(stmt), block.subspan(1));
      default: return {};
    }
  }

  ir::ExprId zeroing(const ir::Stmt& declaration) {
    const ir::TypeId type = program_.variables[declaration.variable].type;
    if (type != ir::kInt && type != ir::kReal && type != ir::kBool) return {};
    editor_.setSpan(declaration.span);
    const ir::ExprId place = editor_.use(declaration.variable);
    return editor_.assignment(place, editor_.operation(Op::Constant, type, {}));
  }

  ir::ExprId sequence(Span span, ir::ExprId first, std::span<const ir::StmtId> rest) {
    const ir::ExprId last = valueOf(rest);
    if (!first || !last) return {};
    editor_.setSpan(span);
    return editor_.operation(Op::Sequence, program_.exprs[last].type, {first, last});
  }

  ir::ExprId choice(const ir::Stmt& stmt, std::span<const ir::StmtId> rest) {
    ir::Block otherwise = stmt.otherwise;
    otherwise.insert(otherwise.end(), rest.begin(), rest.end());
    const ir::ExprId ifTrue = valueOf(stmt.body);
    const ir::ExprId ifFalse = ifTrue ? valueOf(otherwise) : ir::ExprId{};
    if (!ifFalse) return {};
    editor_.setSpan(stmt.span);
    const ir::TypeId type = program_.exprs[ifTrue].type;
    if (type != ir::kBool || program_.exprs[ifTrue].op != Op::Constant)
      return editor_.operation(Op::Conditional, type, {stmt.value, ifTrue, ifFalse});
    // As `or` and `and`, early returns can become branches where the function is a condition.
    if (program_.exprs[ifTrue].integer != 0)
      return editor_.operation(Op::Or, type, {stmt.value, ifFalse});
    return editor_.operation(Op::And, type,
                             {editor_.operation(Op::Not, type, {stmt.value}), ifFalse});
  }

  void noteVariables(const ir::Expr& expr, Formula& formula) const {
    if (isOwn(expr)) formula.variables.insert(expr.variable.index);
    if (expr.op != Op::Assign) return;
    const ir::Expr& target = program_.exprs[expr.operands[0]];
    if (isOwn(target)) {
      formula.assigned.insert(target.variable.index);
    } else {
      formula.assignsOthers = true;
    }
  }

  bool isOwn(const ir::Expr& expr) const {
    return expr.op == Op::Variable && program_.variables[expr.variable].owner == routine_;
  }

  ir::Program& program_;
  Editor editor_;
  ir::RoutineId routine_;
};

class FormulaInliner {
 public:
  explicit FormulaInliner(ir::Program& program)
      : program_(program), editor_(program), formulas_(program.routines.size()) {}

  void run() {
    for (int round = 0; round < kRounds; ++round) {
      if (!runRound()) break;
    }
    editor_.emptyUnlessCalled(inlined_);
  }

 private:
  /// From the index of a formula's variable to the constant or variable that stands for it.
  using Substitutes = std::map<uint32_t, ir::ExprId>;

  /// Returns whether it inlined any.
  bool runRound() {
    const Usage usage = findUsage(program_);
    for (uint32_t i = 0; i < formulas_.size(); ++i) {
      const RoutineUsage& use = usage.routines[i];
      const uint32_t size = use.size + program_.routines[{i}].parameters.size();
      if (use.called && use.callees.empty() && size <= kLargestFormula)
        formulas_[i] = FormulaReader(program_, {i}).read(size);
    }
    const uint32_t addedBefore = added_;
    for (uint32_t i = 0; i < formulas_.size(); ++i) {
      const std::vector<ir::RoutineId>& callees = usage.routines[i].callees;
      const auto isFormula = [&](ir::RoutineId id) { return formulas_[id.index].has_value(); };
      if (std::any_of(callees.begin(), callees.end(), isFormula)) inlineInto({i});
    }
    return added_ > addedBefore;
  }

  void inlineInto(ir::RoutineId caller) {
    std::vector<std::pair<ir::StmtId, ir::ExprId>> calls;
    forEachStmt(program_, program_.routines[caller].body, [&](const ir::Stmt& stmt) {
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        if (expr.op != Op::Call || !formulas_[expr.routine.index]) return;
        calls.emplace_back(program_.stmts.idOf(stmt), program_.exprs.idOf(expr));
      });
    });
    // Backwards, so that a call's arguments are done before it.
    std::reverse(calls.begin(), calls.end());
    for (const auto& [stmt, call] : calls) {
      const Formula& formula = *formulas_[program_.exprs[call].routine.index];
      if (added_ + formula.size > kMostAddedByFormulas) continue;
      added_ += formula.size;
      inlined_.insert(program_.exprs[call].routine.index);
      replace(call, formula, caller);
      if (program_.stmts[stmt].kind == StmtKind::Receive && program_.stmts[stmt].value == call)
        turnIntoAssignment(stmt);
    }
  }

  void replace(ir::ExprId id, const Formula& formula, ir::RoutineId caller) {
    const ir::Expr call = program_.exprs[id];
    const std::vector<ir::VariableId>& parameters = program_.routines[call.routine].parameters;
    editor_.setSpan(call.span);
    Substitutes substitutes;
    for (size_t i = 0; i < parameters.size(); ++i) {
      if (!formula.assigned.contains(parameters[i].index) && keepsItsValue(call, i, formula))
        substitutes[parameters[i].index] = call.operands[i];
    }
    for (const uint32_t index : formula.variables) {
      if (substitutes.contains(index)) continue;
      substitutes[index] = editor_.use(editor_.temporaryLike({index}, caller));
    }

    std::vector<ir::ExprId> steps;
    for (size_t i = 0; i < parameters.size(); ++i) {
      const ir::ExprId substitute = substitutes[parameters[i].index];
      if (substitute != call.operands[i])
        steps.push_back(editor_.assignment(substitute, call.operands[i]));
    }
    steps.push_back(copy(formula.value, substitutes));
    const ir::ExprId whole =
        steps.size() == 1 ? steps[0] : editor_.operation(Op::Sequence, call.type, steps);
    program_.exprs[id] = program_.exprs[whole];
    // If the call is a subscript that is out of range, the error points at this.
    program_.exprs[id].span = call.span;
  }

  /// Whether the formula can read this argument where it needs it, rather than take a copy first.
  bool keepsItsValue(const ir::Expr& call, size_t argument, const Formula& formula) const {
    const Op op = program_.exprs[call.operands[argument]].op;
    if (op != Op::Variable) return op == Op::Constant;
    bool mayChange = formula.assignsOthers;
    for (const ir::ExprId later : std::span(call.operands).subspan(argument + 1)) {
      forEachExpr(program_, {.value = later}, [&](const ir::Expr& expr) {
        mayChange |= expr.op == Op::Assign || expr.op == Op::Call;
      });
    }
    return !mayChange;
  }

  /// Every part keeps its place in the formula's text, since errors point there.
  ir::ExprId copy(ir::ExprId id, const Substitutes& substitutes) {
    ir::Expr expr = program_.exprs[id];
    if (const auto found = substitutes.find(expr.variable.index); found != substitutes.end()) {
      expr = program_.exprs[found->second];
      expr.span = program_.exprs[id].span;
    }
    for (ir::ExprId& operand : expr.operands) operand = copy(operand, substitutes);
    return program_.exprs.add(std::move(expr));
  }

  /// Only a call can be received.
  void turnIntoAssignment(ir::StmtId id) {
    ir::Stmt& stmt = program_.stmts[id];
    editor_.setSpan(stmt.span);
    stmt.kind = StmtKind::Evaluate;
    stmt.value = editor_.assignment(stmt.items[0], stmt.value);
    stmt.items.clear();
  }

  ir::Program& program_;
  Editor editor_;
  /// By the index of a routine.
  std::vector<std::optional<Formula>> formulas_;
  std::set<uint32_t> inlined_;
  uint32_t added_ = 0;
};

}  // namespace

ir::Program inlineFormulas(ir::Program program) {
  FormulaInliner(program).run();
  return program;
}

}  // namespace glassbox::backend
