#include "backend/plan/rewrite/split.h"

#include <algorithm>
#include <set>
#include <utility>

#include "backend/plan/rewrite/editor.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

// Sizes count statements and expressions, as `sizeOf` weighs them.
constexpr uint32_t kLargestWholeRoutine = 20000;
constexpr uint32_t kPartSize = 1000;
// A height is roughly how many calls Binaryen nests while it writes the code out.
constexpr uint32_t kHighestExpression = 1300;
constexpr uint32_t kHighestBlock = 1000;

// What a part of statements tells its caller to do next.
constexpr int64_t kGoOn = 0;
constexpr int64_t kReturn = -1;
constexpr int64_t kContinue = -2;
// A positive number is that many loops to break out of.

struct Measure {
  uint32_t size = 0;
  uint32_t height = 0;

  void include(Measure inner) {
    size += inner.size;
    height = std::max(height, inner.height);
  }
};

/// A call weighs more, since it may be inlined or have to copy its arguments. A field only changes
/// an offset.
uint32_t sizeOf(const ir::Expr& expr) {
  if (expr.op == Op::Field) return 0;
  return expr.op == Op::Call ? 8 : 1;
}

uint32_t heightOf(Op op) {
  if (op == Op::Field) return 0;
  if (op == Op::Add || op == Op::Subtract || op == Op::Multiply || op == Op::Negate) return 1;
  return op == Op::Element ? 20 : 8;
}

/// Works from the leaves up. Adding to the program invalidates references, so it holds only ids.
class Splitter {
 public:
  Splitter(ir::Program& program, ir::RoutineId routine)
      : program_(program), editor_(program), routine_(routine) {}

  void split() {
    uint32_t size = 0;
    forEachStmt(program_, program_.routines[routine_].body, [&](const ir::Stmt& stmt) {
      ++size;
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) { size += sizeOf(expr); });
    });
    if (size > kLargestWholeRoutine) sizeLimit_ = kPartSize;
    ir::Block body = std::move(program_.routines[routine_].body);
    shrink(body);
    program_.routines[routine_].body = std::move(body);
  }

 private:
  Measure shrink(ir::ExprId id) {
    Measure measure;
    for (size_t i = 0; i < program_.exprs[id].operands.size(); ++i) {
      const ir::ExprId operand = program_.exprs[id].operands[i];
      Measure inner = shrink(operand);
      const bool isTooMuch =
          measure.size + inner.size > sizeLimit_ || inner.height > kHighestExpression;
      if (isTooMuch && inner.size > 1 && !needsPlace(program_.exprs[id], i)) {
        outline(operand);
        inner = {1, 1};
      }
      measure.include(inner);
    }
    return {measure.size + sizeOf(program_.exprs[id]),
            measure.height + heightOf(program_.exprs[id].op)};
  }

  /// Whether the operand must stay where it is, because its address is used and not a copy.
  bool needsPlace(const ir::Expr& expr, size_t operand) const {
    if (expr.op == Op::CheckTag) return operand == 1;
    if (expr.op != Op::Call) return (expr.op == Op::Assign || expr.isPlace()) && operand == 0;
    const ir::VariableId parameter = program_.routines[expr.routine].parameters[operand];
    return program_.variables[parameter].kind == ir::VariableKind::Reference;
  }

  Measure shrink(ir::StmtId id) {
    ir::Stmt stmt = std::move(program_.stmts[id]);
    Measure measure = shrink(stmt.body);
    measure.include(shrink(stmt.otherwise));
    for (const ir::StmtId update : stmt.update) measure.include(shrink(update));
    measure.height += isLoop(stmt) ? 8 : 4;
    measure.size += 1 + (stmt.value ? shrink(stmt.value).size : 0);
    for (const ir::ExprId item : stmt.items) measure.size += shrink(item).size;
    program_.stmts[id] = std::move(stmt);
    return measure;
  }

  Measure shrink(ir::Block& block) {
    Measure whole;
    std::vector<uint32_t> sizes;
    sizes.reserve(block.size());
    for (const ir::StmtId id : block) {
      const Measure measure = shrink(id);
      sizes.push_back(measure.size);
      whole.include(measure);
    }
    if (whole.size <= sizeLimit_ && whole.height <= kHighestBlock) return whole;
    return outlineInRuns(block, sizes);
  }

  Measure outlineInRuns(ir::Block& block, const std::vector<uint32_t>& sizes) {
    ir::Block calls;
    for (size_t next = 0; next < block.size();) {
      ir::Block run;
      for (uint32_t size = 0; next < block.size() && size < sizeLimit_; ++next) {
        run.push_back(block[next]);
        size += sizes[next];
      }
      outline(std::move(run), calls);
    }
    block = std::move(calls);
    return {static_cast<uint32_t>(4 * block.size()), 8};
  }

  /// Turns the expression into a call of a part that returns its value.
  void outline(ir::ExprId id) {
    ir::Expr moved = std::move(program_.exprs[id]);
    const ir::TypeId type = moved.type;
    editor_.setSpan(moved.span);
    const ir::ExprId call = callPart({returning({program_.exprs.add(std::move(moved))})}, type);
    program_.exprs[id] = program_.exprs[call];
  }

  /// Adds to `calls` the statements that do what `run` did.
  void outline(ir::Block run, ir::Block& calls) {
    editor_.setSpan(cover(program_.stmts[run.front()].span, program_.stmts[run.back()].span));
    std::set<int64_t> exits;
    run = withExitsReturned(run, 0, exits);
    run.push_back(returning({editor_.constant(kGoOn)}));
    const ir::ExprId call = callPart(std::move(run), ir::kInt);
    if (exits.empty()) {
      calls.push_back(editor_.add({.kind = StmtKind::Evaluate, .value = call}));
      return;
    }
    if (!exit_) exit_ = temporary("exit", ir::kInt);
    calls.push_back(editor_.assigning(exit_, call));
    for (const int64_t exit : exits) {
      const ir::ExprId taken =
          editor_.operation(Op::Equal, ir::kBool, {editor_.use(exit_), editor_.constant(exit)});
      calls.push_back(editor_.add({.kind = StmtKind::If, .value = taken, .body = {taking(exit)}}));
    }
  }

  /// `block` lies inside `loops` loops of the part. Each way out of the part returns its number.
  ir::Block withExitsReturned(const ir::Block& block, uint32_t loops, std::set<int64_t>& exits) {
    ir::Block result;
    result.reserve(block.size() + 1);
    for (const ir::StmtId id : block) {
      const int64_t exit = exitOf(program_.stmts[id], loops);
      if (exit == kGoOn) {
        returnExitsInside(id, loops, exits);
        result.push_back(id);
        continue;
      }
      const ir::Stmt stmt = std::move(program_.stmts[id]);
      exits.insert(exit);
      const Span runSpan = editor_.span();
      editor_.setSpan(stmt.span);
      const size_t first = result.size();
      for (size_t i = 0; i < stmt.items.size(); ++i) {
        result.push_back(editor_.assigning(resultVariable(i), stmt.items[i]));
      }
      result.push_back(returning({editor_.constant(exit)}));
      program_.stmts[result[first]].startsStep = stmt.startsStep;
      editor_.setSpan(runSpan);
    }
    return result;
  }

  void returnExitsInside(ir::StmtId id, uint32_t loops, std::set<int64_t>& exits) {
    if (program_.stmts[id].body.empty() && program_.stmts[id].otherwise.empty()) return;
    ir::Stmt stmt = std::move(program_.stmts[id]);
    stmt.body = withExitsReturned(stmt.body, loops + (isLoop(stmt) ? 1 : 0), exits);
    stmt.otherwise = withExitsReturned(stmt.otherwise, loops, exits);
    program_.stmts[id] = std::move(stmt);
  }

  static int64_t exitOf(const ir::Stmt& stmt, uint32_t loops) {
    if (stmt.kind == StmtKind::Return) return kReturn;
    if (stmt.kind == StmtKind::Continue && loops == 0) return kContinue;
    return stmt.kind == StmtKind::Break && stmt.levels > loops ? stmt.levels - loops : kGoOn;
  }

  ir::StmtId taking(int64_t exit) {
    if (exit == kContinue) return editor_.add({.kind = StmtKind::Continue});
    if (exit != kReturn)
      return editor_.add({.kind = StmtKind::Break, .levels = static_cast<uint32_t>(exit)});
    std::vector<ir::ExprId> items;
    items.reserve(results_.size());
    for (const ir::VariableId result : results_) items.push_back(editor_.use(result));
    return returning(std::move(items));
  }

  ir::VariableId resultVariable(size_t index) {
    if (index == results_.size()) {
      results_.push_back(temporary("result", program_.routines[routine_].results[index]));
    }
    return results_[index];
  }

  ir::ExprId callPart(ir::Block body, ir::TypeId type) {
    const ir::Routine& whole = program_.routines[routine_];
    const ir::RoutineId part = program_.routines.add({whole.name,
                                                      routine_,
                                                      {},
                                                      {type},
                                                      std::move(body),
                                                      editor_.span(),
                                                      whole.nameSpan,
                                                      whole.closing});
    return program_.exprs.add(
        {.op = Op::Call, .type = type, .span = editor_.span(), .routine = part});
  }

  ir::VariableId temporary(const char* name, ir::TypeId type) {
    const Span span = program_.routines[routine_].nameSpan;
    return program_.variables.add({name, type, ir::VariableKind::Temporary, routine_, span});
  }

  ir::StmtId returning(std::vector<ir::ExprId> items) {
    return editor_.add({.kind = StmtKind::Return, .items = std::move(items)});
  }

  ir::Program& program_;
  Editor editor_;
  ir::RoutineId routine_;
  uint32_t sizeLimit_ = UINT32_MAX;
  ir::VariableId exit_;
  /// Carry the routine's results out of a part that returns from it.
  std::vector<ir::VariableId> results_;
};

/// A plain copy is full, so the first addition would copy it all again.
ir::Program copyWithRoomToGrow(const ir::Program& original) {
  ir::Program copy{original.types};
  copy.exprs.reserve(original.exprs.size() + original.exprs.size() / 8);
  copy.stmts.reserve(original.stmts.size() + original.stmts.size() / 8);
  copy.routines.reserve(original.routines.size() + original.routines.size() / 8);
  copy = original;
  return copy;
}

}  // namespace

ir::Program splitLargeRoutines(const ir::Program& original) {
  ir::Program program = copyWithRoomToGrow(original);
  for (uint32_t i = 0; i < original.routines.size(); ++i) Splitter(program, {i}).split();
  return program;
}

}  // namespace glassbox::backend
