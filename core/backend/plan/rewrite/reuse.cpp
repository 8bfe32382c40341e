// This is value numbering. Two expressions get the same number only if they are sure to have the
// same value, as `i + 1` and `k` have after `k = i + 1`. A place's address is numbered too, so a
// load can be matched with an earlier load or store, however their subscripts were written.

#include "backend/plan/rewrite/reuse.h"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "backend/plan/aliases.h"
#include "backend/plan/interval_analysis.h"
#include "backend/plan/rewrite/editor.h"
#include "ir/places.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;
using Number = uint32_t;

/// Older ones are forgotten, which keeps the time in proportion to the size of the program.
constexpr size_t kMostFacts = 64;
/// For each routine. Binaryen's time grows with the square of the number of locals.
constexpr uint32_t kMostTemporaries = 100;

/// Bounds are numbered like an operation on their two ends, under an op that no value uses.
constexpr Op kBounds = Op::CheckTag;

struct Fact {
  enum class Kind : uint8_t {
    Local,     // the variable with the index `key` holds `value`
    Memory,    // the address numbered `key` holds `value`, and lies in `variable`
    InBounds,  // the subscript numbered `key` is within the bounds numbered `value`
  };
  Kind kind = Kind::Local;
  uint32_t key = 0;
  Number value = 0;
  ir::VariableId variable = {};
  /// For Memory: the load, or the value that was stored.
  ir::ExprId source = {};

  friend bool operator==(const Fact&, const Fact&) = default;
};

/// What is sure at one point of a routine, whichever way control came there.
struct Facts {
  std::vector<Fact> list = {};
  bool isReachable = true;

  void join(const Facts& other) {
    if (!isReachable) *this = other;
    if (!other.isReachable) return;
    std::erase_if(list, [&](const Fact& fact) {
      return std::find(other.list.begin(), other.list.end(), fact) == other.list.end();
    });
  }

  const Fact* find(Fact::Kind kind, uint32_t key) const {
    const auto found = std::find_if(list.rbegin(), list.rend(), [&](const Fact& fact) {
      return fact.kind == kind && fact.key == key;
    });
    return found == list.rend() ? nullptr : &*found;
  }

  void add(const Fact& fact) {
    if (list.size() == kMostFacts) list.erase(list.begin());
    list.push_back(fact);
  }
};

class Reuser {
 public:
  Reuser(ir::Program& program, const Usage& usage, ir::RoutineId routine)
      : program_(program), editor_(program), aliases_(program, usage), routine_(routine) {}

  void statements(const ir::Block& block) {
    for (const ir::StmtId id : block) statement(program_.stmts[id]);
  }

 private:
  void statement(const ir::Stmt& stmt) {
    switch (stmt.kind) {
      case StmtKind::Declare: return forget(stmt.variable);
      case StmtKind::If: return choose(stmt);
      case StmtKind::While:
      case StmtKind::Repeat: return loop(stmt);
      case StmtKind::Receive:
        value(stmt.value);
        for (const ir::ExprId place : stmt.items) forget(program_.exprs[place].variable);
        return;
      case StmtKind::Evaluate:
      case StmtKind::Write: value(stmt.value); return;
      default:
        for (const ir::ExprId item : stmt.items) value(item);
        facts_.isReachable = false;
    }
  }

  void choose(const ir::Stmt& stmt) {
    Facts other = test(stmt.value);
    statements(stmt.body);
    std::swap(facts_, other);
    statements(stmt.otherwise);
    facts_.join(other);
  }

  /// Nothing is known where control can arrive from further on, or by a `continue` or a `break`.
  void loop(const ir::Stmt& stmt) {
    if (!stmt.isUnrolled) facts_ = {};
    if (stmt.kind == StmtKind::While && stmt.value) test(stmt.value);
    statements(stmt.body);
    if (stmt.kind == StmtKind::Repeat) test(stmt.value);
    facts_ = {};
    statements(stmt.update);
    facts_ = {};
  }

  /// Leaves what is sure if the condition is true, and returns what is if it is false.
  Facts test(ir::ExprId id) {
    const ir::Expr expr = program_.exprs[id];
    if (expr.op != Op::Not && expr.op != Op::And && expr.op != Op::Or) {
      value(id);
      return facts_;
    }
    Facts other = test(expr.operands[0]);
    if (expr.op != Op::And) std::swap(facts_, other);
    if (expr.op == Op::Not) return other;
    Facts ifFalse = test(expr.operands[1]);
    (expr.op == Op::And ? ifFalse : facts_).join(other);
    return ifFalse;
  }

  Number value(ir::ExprId id) {
    const ir::Expr expr = program_.exprs[id];
    if (aliases_.isLoad(expr)) return load(id);
    if (expr.op == Op::Variable && expr.type == ir::kInt) return local(expr.variable);
    if (expr.op == Op::Constant && expr.type == ir::kInt) return numberOf(expr.op, expr.integer);
    if (expr.op == Op::Assign) return assign(expr);
    if (expr.isPlace()) {
      address(id);
    } else if (expr.op == Op::Call) {
      call(expr);
    } else if (expr.op == Op::And || expr.op == Op::Or) {
      const Facts ifFalse = test(id);
      facts_.join(ifFalse);
    } else if (expr.op == Op::Conditional) {
      Facts other = test(expr.operands[0]);
      value(expr.operands[1]);
      std::swap(facts_, other);
      value(expr.operands[2]);
      facts_.join(other);
    } else {
      return operation(expr);
    }
    return ++lastNumber_;
  }

  Number operation(const ir::Expr& expr) {
    Number previous = 0;
    Number last = 0;
    for (const ir::ExprId operand : expr.operands) previous = std::exchange(last, value(operand));
    if (expr.op == Op::Sequence) {
      ++effects_;
      return last;
    }
    const bool isArithmetic = expr.op >= Op::Negate && expr.op <= Op::Remainder;
    return isArithmetic ? numberOf(expr.op, previous, last) : ++lastNumber_;
  }

  Number local(ir::VariableId variable) {
    if (const Fact* fact = facts_.find(Fact::Kind::Local, variable.index)) return fact->value;
    facts_.add({Fact::Kind::Local, variable.index, ++lastNumber_, variable});
    return lastNumber_;
  }

  Number address(ir::ExprId id) {
    const ir::Expr place = program_.exprs[id];
    if (place.op == Op::Variable) return numberOf(place.op, place.variable.index);
    Number number = address(place.operands[0]);
    if (place.op == Op::Field) return numberOf(place.op, number, place.integer);
    for (size_t i = 0; i + 1 < place.operands.size(); ++i) {
      const Number subscript = value(place.operands[1 + i]);
      const Interval bounds = boundsOf(program_, place, i);
      const Fact inBounds{Fact::Kind::InBounds, subscript,
                          numberOf(kBounds, bounds.low, bounds.high)};
      if (std::find(facts_.list.begin(), facts_.list.end(), inBounds) != facts_.list.end()) {
        markInBounds(program_.exprs[id], i);
      } else {
        facts_.add(inBounds);
      }
      number = numberOf(place.op, number, subscript);
    }
    return number;
  }

  Number load(ir::ExprId id) {
    const ir::VariableId variable = ir::variableOf(program_, program_.exprs[id]);
    const uint32_t effectsBefore = effects_;
    const Number from = address(id);
    const Fact* fact = facts_.find(Fact::Kind::Memory, from);
    if (fact == nullptr) {
      facts_.add({Fact::Kind::Memory, from, ++lastNumber_, variable, id});
      return lastNumber_;
    }
    // Subscripts with effects must still be evaluated.
    if (const auto kept = effects_ == effectsBefore ? keep(*fact) : ir::VariableId{})
      editor_.replace(id, kept);
    return fact->value;
  }

  /// The temporary that the fact's source also leaves its value in. None if there are too many.
  ir::VariableId keep(const Fact& fact) {
    const auto found = temporaries_.find(fact.source.index);
    if (found != temporaries_.end()) return found->second;
    if (temporaries_.size() == kMostTemporaries) return {};
    const ir::Expr source = program_.exprs[fact.source];
    editor_.setSpan(source.span);
    const ir::VariableId kept =
        editor_.temporary(program_.variables[fact.variable].name, source.type, routine_);
    const ir::ExprId target = editor_.use(kept);
    const ir::ExprId keeping = editor_.assignment(target, program_.exprs.add(source));
    program_.exprs[keeping].integer = ir::kKeepsValue;
    program_.exprs[fact.source] = program_.exprs[keeping];
    return temporaries_[fact.source.index] = kept;
  }

  Number assign(const ir::Expr& assignment) {
    ++effects_;
    const ir::ExprId place = assignment.operands[0];
    const Number to = address(place);
    const Number stored = value(assignment.operands[1]);
    const ir::VariableId variable = ir::variableOf(program_, program_.exprs[place]);
    forget(variable);
    if (aliases_.isLoad(program_.exprs[place])) {
      facts_.add({Fact::Kind::Memory, to, stored, variable, assignment.operands[1]});
    } else if (assignment.type == ir::kInt) {
      facts_.add({Fact::Kind::Local, variable.index, stored, variable});
    }
    return stored;
  }

  /// The call may store anywhere. What it cannot reach is forgotten too, since a value that lived
  /// through a call would only be saved on the engine's stack.
  void call(const ir::Expr& expr) {
    ++effects_;
    const std::vector<ir::VariableId>& parameters = program_.routines[expr.routine].parameters;
    for (size_t i = 0; i < parameters.size(); ++i) {
      const bool isReference =
          program_.variables[parameters[i]].kind == ir::VariableKind::Reference;
      isReference ? address(expr.operands[i]) : value(expr.operands[i]);
    }
    std::erase_if(facts_.list, [](const Fact& fact) { return fact.kind == Fact::Kind::Memory; });
  }

  void forget(ir::VariableId changed) {
    std::erase_if(facts_.list, [&](const Fact& fact) {
      return fact.variable && aliases_.mayOverlap(fact.variable, changed);
    });
  }

  Number numberOf(Op op, int64_t first, int64_t second = 0) {
    const auto [entry, isNew] = numbers_.try_emplace({op, first, second});
    if (isNew) entry->second = ++lastNumber_;
    return entry->second;
  }

  ir::Program& program_;
  Editor editor_;
  Aliases aliases_;
  ir::RoutineId routine_;
  Facts facts_;
  std::map<std::tuple<Op, int64_t, int64_t>, Number> numbers_;
  Number lastNumber_ = 0;
  /// How many assignments, calls and sequences have been met.
  uint32_t effects_ = 0;
  /// By the index of a source.
  std::map<uint32_t, ir::VariableId> temporaries_;
};

}  // namespace

ir::Program reuseLoads(ir::Program program) {
  const Usage usage = findUsage(program);
  for (uint32_t i = 0; i < program.routines.size(); ++i)
    Reuser(program, usage, {i}).statements(program.routines[{i}].body);
  return program;
}

}  // namespace glassbox::backend
