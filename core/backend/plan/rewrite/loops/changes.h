#pragma once

#include <vector>

#include "backend/plan/aliases.h"
#include "backend/plan/usage.h"
#include "ir/ir.h"

namespace glassbox::backend {

/// What a loop can change. It serves for any one statement too.
class LoopChanges {
 public:
  struct Write {
    ir::VariableId variable;
    /// None for a declaration or a received result.
    ir::ExprId assignment = {};
  };

  LoopChanges(const ir::Program& program, const Usage& usage, ir::StmtId root);

  /// For an expression that has been added to the loop since.
  void noteExpression(const ir::Expr& expr);

  const Aliases& aliases() const { return aliases_; }
  const std::vector<Write>& writes() const { return writes_; }
  /// In statements and expressions.
  uint32_t size() const { return size_; }
  /// Whether checks are a small part of a turn, as when it clears an array or calls another loop.
  bool hasLongTurns() const { return hasLongTurns_; }

  /// Whether any part of the variable can change, under this name or another.
  bool mayChange(ir::VariableId variable) const;
  /// Whether the place can change other than by an assignment to a place that is written alike.
  bool mayChangeOtherwise(ir::ExprId place) const;
  /// Whether the expression is arithmetic that cannot fail, and has one value throughout the loop.
  bool isInvariant(ir::ExprId id) const;

 private:
  void noteStatement(const ir::Stmt& stmt);

  const ir::Program& program_;
  const Usage& usage_;
  Aliases aliases_;
  std::vector<Write> writes_;
  uint32_t size_ = 0;
  bool hasLongTurns_ = false;
  bool calls_ = false;
};

}  // namespace glassbox::backend
