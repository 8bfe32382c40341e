#include "backend/plan/rewrite/promotion.h"

#include <bitset>
#include <map>

#include "backend/plan/rewrite/editor.h"
#include "backend/plan/usage.h"
#include "backend/plan/walk.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

/// More would not fit in the processor's registers anyway.
constexpr size_t kMostPerLoop = 16;
/// Each loop is searched whole, so a limit on their depth keeps the time in proportion.
constexpr uint32_t kDeepestLoop = 6;

/// A set of variables that may hold some others too, since many share each bit.
class VariableSet {
 public:
  void add(uint32_t number) { bits_.set(number % bits_.size()); }
  bool mayHold(uint32_t number) const { return bits_.test(number % bits_.size()); }
  /// Returns whether that added anything.
  bool include(const VariableSet& other) {
    const bool addsSome = (other.bits_ & ~bits_).any();
    bits_ |= other.bits_;
    return addsSome;
  }

 private:
  std::bitset<256> bits_;
};

/// What some code may do to the variables that routines share.
struct Effects {
  VariableSet mentioned = {};
  VariableSet written = {};

  bool include(const Effects& other) {
    const bool mentionsMore = mentioned.include(other.mentioned);
    return written.include(other.written) || mentionsMore;
  }
};

class Promoter {
 public:
  explicit Promoter(ir::Program& program)
      : program_(program), editor_(program), usage_(findUsage(program)) {}

  void run() {
    numberSharedVariables();
    if (numbers_.empty()) return;
    findEffectsOfRoutines();
    for (uint32_t i = 0; i < program_.routines.size(); ++i) {
      if (!usage_.routines[i].hasLoop) continue;
      routine_ = {i};
      ir::Block body = promotedIn(program_.routines[routine_].body, 0);
      program_.routines[routine_].body = std::move(body);
    }
  }

 private:
  enum class Access : uint8_t { Read, Write, Declare };

  /// A variable that is ever passed by reference is left out, since it can change under any name.
  void numberSharedVariables() {
    for (uint32_t i = 0; i < program_.variables.size(); ++i) {
      const ir::Variable& variable = program_.variables[{i}];
      const VariableUsage& use = usage_.variables[i];
      const bool isShared = variable.kind == ir::VariableKind::Global || use.captured;
      if (isShared && !use.passedByReference && isPlainScalar(program_, {i})) {
        numbers_.emplace(i, numbers_.size());
      }
    }
  }

  /// Calls `visit(variable, access)` for each mention of a shared variable, and
  /// `visitCall(routine)`.
  template <typename Visit, typename VisitCall>
  void forEachAccess(const ir::Block& block, const Visit& visit, const VisitCall& visitCall) const {
    const auto note = [&](ir::VariableId variable, Access access) {
      if (numbers_.contains(variable.index)) visit(variable, access);
    };
    forEachStmt(program_, block, [&](const ir::Stmt& stmt) {
      note(stmt.variable, Access::Declare);
      if (stmt.kind == StmtKind::Receive) {
        for (const ir::ExprId item : stmt.items) note(program_.exprs[item].variable, Access::Write);
      }
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        note(expr.variable, Access::Read);
        if (expr.op == Op::Assign) note(program_.exprs[expr.operands[0]].variable, Access::Write);
        if (expr.op == Op::Call) visitCall(expr.routine);
      });
    });
  }

  /// A routine has the effects of all that it calls, so effects spread to callers until they
  /// settle.
  void findEffectsOfRoutines() {
    effects_.resize(program_.routines.size());
    std::vector<std::vector<uint32_t>> callers(effects_.size());
    std::vector<uint32_t> pending;
    for (uint32_t i = 0; i < effects_.size(); ++i) {
      forEachAccess(
          program_.routines[{i}].body,
          [&](ir::VariableId variable, Access access) {
            effects_[i].mentioned.add(numbers_.at(variable.index));
            if (access != Access::Read) effects_[i].written.add(numbers_.at(variable.index));
          },
          [&](ir::RoutineId callee) { callers[callee.index].push_back(i); });
      pending.push_back(i);
    }
    for (size_t next = 0; next < pending.size(); ++next) {
      const uint32_t callee = pending[next];
      for (const uint32_t caller : callers[callee]) {
        if (effects_[caller].include(effects_[callee])) pending.push_back(caller);
      }
    }
  }

  /// Outer loops go first, so that a variable is copied as seldom as it can be.
  ir::Block promotedIn(ir::Block block, uint32_t depth) {
    if (depth == kDeepestLoop) return block;
    ir::Block result;
    for (const ir::StmtId id : block) {
      const bool isALoop = isLoop(program_.stmts[id]);
      const Copies copies = isALoop ? promote(id, result) : Copies{};
      for (ir::Block ir::Stmt::*const inner : {&ir::Stmt::body, &ir::Stmt::otherwise}) {
        if ((program_.stmts[id].*inner).empty()) continue;
        ir::Block rewritten = promotedIn(program_.stmts[id].*inner, depth + (isALoop ? 1 : 0));
        program_.stmts[id].*inner = std::move(rewritten);
      }
      result.push_back(id);
      storeBack(copies, program_.stmts[id].span, result);
    }
    return result;
  }

  /// Each variable that a loop changes, with its local copy.
  using Copies = std::vector<std::pair<ir::VariableId, ir::VariableId>>;

  /// Makes the loop use copies, and adds the statements that fill them to `before`.
  Copies promote(ir::StmtId loop, ir::Block& before) {
    Effects ofCalls;
    std::map<uint32_t, Access> accesses;
    forEachAccess(
        {loop},
        [&](ir::VariableId variable, Access access) {
          accesses[variable.index] = std::max(accesses[variable.index], access);
        },
        [&](ir::RoutineId callee) { ofCalls.include(effects_[callee.index]); });

    Editor::Renaming renaming;
    Copies changed;
    editor_.setSpan(program_.stmts[loop].span);
    for (const auto& [index, access] : accesses) {
      const VariableSet& conflicts = access == Access::Read ? ofCalls.written : ofCalls.mentioned;
      if (access == Access::Declare || conflicts.mayHold(numbers_.at(index))) continue;
      if (renaming.size() == kMostPerLoop) break;
      const ir::VariableId copy = editor_.temporaryLike({index}, routine_);
      renaming[index] = copy;
      before.push_back(editor_.assigning(copy, editor_.use({index})));
      if (access == Access::Write) changed.emplace_back(ir::VariableId{index}, copy);
    }
    if (renaming.empty()) return {};

    forEachStmt(program_, {loop}, [&](const ir::Stmt& stmt) {
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        const auto copy = renaming.find(expr.variable.index);
        if (copy != renaming.end())
          program_.exprs[program_.exprs.idOf(expr)].variable = copy->second;
      });
    });
    ir::Block body = withStoresAtExits(program_.stmts[loop].body, changed, 1);
    program_.stmts[loop].body = std::move(body);
    return changed;
  }

  /// A `return`, or a `break` that goes further, skips the stores after the loop and needs its own.
  /// `block` lies inside `loops` loops, counting the one that has the copies.
  ir::Block withStoresAtExits(ir::Block block, const Copies& copies, uint32_t loops) {
    if (copies.empty() || block.empty()) return block;
    ir::Block result;
    for (const ir::StmtId id : block) {
      ir::Stmt stmt = program_.stmts[id];
      if (stmt.kind == StmtKind::Return) keepResults(stmt, result);
      if (stmt.kind == StmtKind::Return || (stmt.kind == StmtKind::Break && stmt.levels > loops))
        storeBack(copies, stmt.span, result);
      stmt.body = withStoresAtExits(stmt.body, copies, loops + (isLoop(stmt) ? 1 : 0));
      stmt.otherwise = withStoresAtExits(stmt.otherwise, copies, loops);
      program_.stmts[id] = std::move(stmt);
      result.push_back(id);
    }
    return result;
  }

  /// In `return n := n + 1`, the assignment has to come before the store.
  void keepResults(ir::Stmt& exit, ir::Block& result) {
    bool assigns = false;
    forEachExpr(program_, exit, [&](const ir::Expr& expr) { assigns |= expr.op == Op::Assign; });
    if (!assigns) return;
    editor_.setSpan(exit.span);
    for (ir::ExprId& item : exit.items) {
      const ir::VariableId kept = editor_.temporary("result", program_.exprs[item].type, routine_);
      result.push_back(editor_.assigning(kept, item));
      item = editor_.use(kept);
    }
  }

  void storeBack(const Copies& copies, Span span, ir::Block& result) {
    editor_.setSpan(span);
    for (const auto& [variable, copy] : copies) {
      result.push_back(editor_.assigning(variable, editor_.use(copy)));
    }
  }

  ir::Program& program_;
  Editor editor_;
  Usage usage_;
  /// From the index of a shared variable to its number in a `VariableSet`.
  std::unordered_map<uint32_t, uint32_t> numbers_;
  /// By the index of a routine.
  std::vector<Effects> effects_;
  ir::RoutineId routine_;
};

}  // namespace

ir::Program promoteToLocals(ir::Program program) {
  Promoter(program).run();
  return program;
}

}  // namespace glassbox::backend
