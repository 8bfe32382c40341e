#pragma once

#include <map>
#include <vector>

#include "backend/plan/aliases.h"
#include "backend/plan/usage.h"
#include "ir/ir.h"

namespace glassbox::backend {

/// Unrolled loops do not count as loops.
bool isInnermostLoop(const ir::Program& program, const ir::Stmt& stmt);

/// An assignment `i = i + amount` or `i = i - amount`.
struct Step {
  /// 1 if it moves the variable up, and -1 if down. A stride is assumed not to be negative.
  int64_t direction = 0;
  /// How far, if that is a small constant.
  int64_t length = 0;
  /// The amount, if it is anything else.
  ir::ExprId stride = {};
};

/// The direction is 0 if the assignment is of another form.
Step stepOf(const ir::Program& program, const ir::Expr& assignment);

/// What the turns of one loop, or some statement of it, can change.
class LoopChanges {
 public:
  LoopChanges(const ir::Program& program, const Usage& usage, ir::StmtId loop);

  /// For an expression that has been added to the loop since.
  void noteExpression(const ir::Expr& expr);

  const Aliases& aliases() const { return aliases_; }
  /// In statements and expressions.
  uint32_t size() const { return size_; }
  /// Whether checks are a small part of a turn, as when it clears an array or calls another loop.
  bool hasLongTurns() const { return hasLongTurns_; }

  /// Whether any part of the variable can change, under this name or another.
  bool mayChange(ir::VariableId variable) const;
  /// Whether it can change other than by an assignment to a place that is written like `place`.
  bool mayChangeUnseen(ir::ExprId place) const;
  /// Whether the expression is arithmetic that cannot fail, and has one value throughout the loop.
  bool isInvariant(ir::ExprId id) const;

  /// By the index of a variable, the steps of each counter: an int that only ever moves one way.
  std::map<uint32_t, std::vector<Step>> counters() const;

 private:
  void noteStatement(const ir::Stmt& stmt);

  struct Write {
    ir::VariableId variable;
    /// None for a declaration or a received result.
    ir::ExprId assignment = {};
  };

  const ir::Program& program_;
  const Usage& usage_;
  Aliases aliases_;
  std::vector<Write> writes_;
  uint32_t size_ = 0;
  bool hasLongTurns_ = false;
  bool calls_ = false;
};

}  // namespace glassbox::backend
