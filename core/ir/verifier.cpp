#include "ir/verifier.h"

#include <algorithm>

#include "base/text.h"

namespace glassbox::ir {
namespace {

class Verifier {
 public:
  explicit Verifier(const Program& program)
      : program_(program), exprSeen_(program.exprs.size()), declared_(program.variables.size()) {}

  std::optional<std::string> run() {
    const bool hasEntry = program_.routines.holds(program_.entry);
    require(hasEntry && program_.routines[program_.entry].parameters.empty() &&
                program_.routines[program_.entry].results.empty(),
            "the entry is a routine without parameters or results");
    for (const Routine& routine : program_.routines) {
      routine_ = program_.routines.idOf(routine);
      span_ = routine.span;
      require(!routine.parent || routine.parent.index < routine_.index, "a parent comes first");
      block(routine.body, 0);
    }
    return fault_;
  }

 private:
  bool require(bool holds, const char* rule) {
    if (!holds && !fault_) fault_ = concat(rule, " (at byte ", span_.start, ")");
    return holds;
  }

  TypeId typeOf(ExprId id) const { return program_.exprs[id].type; }
  bool isScalar(TypeId type) const { return type != kVoid && !program_.types[type].isAggregate(); }

  bool isInside(RoutineId outer) const {
    RoutineId id = routine_;
    while (id && id != outer) id = program_.routines[id].parent;
    return id == outer;
  }

  std::vector<TypeId> typesOf(const std::vector<ExprId>& values) const {
    std::vector<TypeId> types;
    types.reserve(values.size());
    for (const ExprId value : values) types.push_back(typeOf(value));
    return types;
  }

  void block(const Block& statements, uint32_t loops) {
    for (const StmtId id : statements) {
      const Stmt& stmt = program_.stmts[id];
      span_ = stmt.span;
      if (stmt.value) expression(stmt.value);
      for (const ExprId item : stmt.items) expression(item);
      if (fault_) return;
      require(isWellFormed(stmt, loops), "a statement's members fit its kind");
      const bool isLoop = stmt.kind == StmtKind::While || stmt.kind == StmtKind::Repeat;
      block(stmt.body, isLoop ? loops + 1 : loops);
      block(stmt.otherwise, loops);
      for (const StmtId update : stmt.update) {
        require(stmt.kind == StmtKind::While && program_.stmts[update].kind == StmtKind::Evaluate,
                "only a While has an update, which only evaluates");
      }
      block(stmt.update, loops);
    }
  }

  bool isWellFormed(const Stmt& stmt, uint32_t loops) {
    const TypeId type = stmt.value ? typeOf(stmt.value) : kError;
    switch (stmt.kind) {
      case StmtKind::Declare:
        if (!program_.variables.holds(stmt.variable)) return false;
        declared_[stmt.variable.index] = true;
        return program_.variables[stmt.variable].owner == routine_;
      case StmtKind::Evaluate: return type != kError;
      case StmtKind::Receive:
        return stmt.value && program_.exprs[stmt.value].op == Op::Call &&
               typesOf(stmt.items) ==
                   program_.routines[program_.exprs[stmt.value].routine].results &&
               std::all_of(stmt.items.begin(), stmt.items.end(),
                           [&](ExprId item) { return program_.exprs[item].op == Op::Variable; });
      case StmtKind::Write:
        if (stmt.format == Format::Plain) return type != kError && isScalar(type);
        return type == (stmt.format == Format::Byte ? kInt : kReal);
      case StmtKind::While: return !stmt.value || type == kBool;
      case StmtKind::If:
      case StmtKind::Repeat: return type == kBool;
      case StmtKind::Break:
      case StmtKind::Continue: return stmt.levels >= 1 && stmt.levels <= loops;
      case StmtKind::Return: return typesOf(stmt.items) == program_.routines[routine_].results;
    }
    return false;
  }

  void expression(ExprId root) {
    for (pending_.assign(1, root); !pending_.empty() && !fault_;) {
      const ExprId id = pending_.back();
      pending_.pop_back();
      const Expr& expr = program_.exprs[id];
      span_ = expr.span;
      require(!exprSeen_[id.index], "an expression has one parent");
      exprSeen_[id.index] = true;
      require(expr.type != kError && isWellTyped(expr), "an operation's types fit it");
      pending_.insert(pending_.end(), expr.operands.begin(), expr.operands.end());
    }
  }

  bool operandsAre(const Expr& expr, size_t count, TypeId type) const {
    return expr.operands.size() == count &&
           std::all_of(expr.operands.begin(), expr.operands.end(),
                       [&](ExprId operand) { return typeOf(operand) == type; });
  }

  bool isWellTyped(const Expr& expr) {
    const TypeId first = expr.operands.empty() ? kError : typeOf(expr.operands[0]);
    switch (expr.op) {
      case Op::Constant:
        return isScalar(expr.type) && (expr.type != kString || expr.text < program_.texts.size());
      case Op::Variable: return isWellTypedVariable(expr);
      case Op::Element:
      case Op::Field: return isWellTypedSelection(expr);
      case Op::Negate: return isNumber(expr.type) && operandsAre(expr, 1, expr.type);
      case Op::Add:
      case Op::Subtract:
      case Op::Multiply:
      case Op::Divide: return isNumber(expr.type) && operandsAre(expr, 2, expr.type);
      case Op::Remainder: return expr.type == kInt && operandsAre(expr, 2, kInt);
      case Op::Equal:
      case Op::NotEqual:
        return expr.type == kBool && operandsAre(expr, 2, first) && isScalar(first);
      case Op::Less:
      case Op::LessEqual:
      case Op::Greater:
      case Op::GreaterEqual:
        return expr.type == kBool && operandsAre(expr, 2, first) &&
               (isNumber(first) || first == kString);
      case Op::Not:
      case Op::And:
      case Op::Or:
        return expr.type == kBool && operandsAre(expr, expr.op == Op::Not ? 1 : 2, kBool);
      case Op::Convert:
        return operandsAre(expr, 1, first) && first != expr.type &&
               (isNumber(first) ? isNumber(expr.type) || expr.type == kBool
                                : first == kString && expr.type == kBool);
      case Op::CheckTag:
        return isNumber(first) && typesOf(expr.operands) == std::vector{first, expr.type} &&
               expr.text < program_.texts.size();
      case Op::Conditional:
        return isScalar(expr.type) &&
               typesOf(expr.operands) == std::vector{kBool, expr.type, expr.type};
      case Op::Assign:
        return operandsAre(expr, 2, expr.type) && program_.exprs[expr.operands[0]].isPlace();
      case Op::Call: return isWellTypedCall(expr);
      case Op::Read:
        return isScalar(expr.type) && (expr.operands.empty() || operandsAre(expr, 1, kString));
      case Op::ReadByte: return expr.type == kInt && expr.operands.empty();
      case Op::Sequence: return false;
    }
    return false;
  }

  bool isWellTypedVariable(const Expr& expr) {
    if (!program_.variables.holds(expr.variable)) return false;
    const Variable& variable = program_.variables[expr.variable];
    require(isInside(variable.owner), "a variable is used inside its owner");
    require(variable.kind != VariableKind::Local || declared_[expr.variable.index],
            "a local is declared before it is used");
    return expr.type == variable.type;
  }

  bool isWellTypedSelection(const Expr& expr) const {
    if (expr.operands.empty() || !program_.exprs[expr.operands[0]].isPlace()) return false;
    const Type& base = program_.types[typeOf(expr.operands[0])];
    if (expr.op == Op::Element) {
      return expr.type == base.element && expr.operands.size() == 1 + base.dimensions.size() &&
             std::all_of(expr.operands.begin() + 1, expr.operands.end(),
                         [&](ExprId subscript) { return typeOf(subscript) == kInt; });
    }
    const auto field = static_cast<size_t>(expr.integer);
    return expr.operands.size() == 1 && field < base.fields.size() &&
           expr.type == base.fields[field].type;
  }

  bool isWellTypedCall(const Expr& call) {
    if (!program_.routines.holds(call.routine)) return false;
    const Routine& callee = program_.routines[call.routine];
    require(isInside(callee.parent), "a routine is called from inside its parent");
    if (call.operands.size() != callee.parameters.size()) return false;
    for (size_t i = 0; i < call.operands.size(); ++i) {
      const Variable& parameter = program_.variables[callee.parameters[i]];
      const Expr& argument = program_.exprs[call.operands[i]];
      if (argument.type != parameter.type) return false;
      if (parameter.kind == VariableKind::Reference && !argument.isPlace()) return false;
    }
    return call.type == (callee.results.size() == 1 ? callee.results[0] : kVoid);
  }

  const Program& program_;
  RoutineId routine_;
  Span span_;
  std::vector<bool> exprSeen_;
  std::vector<bool> declared_;
  std::vector<ExprId> pending_;
  std::optional<std::string> fault_;
};

}  // namespace

std::optional<std::string> verify(const Program& program) { return Verifier(program).run(); }

}  // namespace glassbox::ir
