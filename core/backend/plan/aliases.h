#pragma once

#include "backend/plan/usage.h"
#include "ir/ir.h"

namespace glassbox::backend {

/// Which variables can be reached under another name, or from another routine.
class Aliases {
 public:
  Aliases(const ir::Program& program, const Usage& usage) : program_(program), usage_(usage) {}

  /// Whether a call could change the variable.
  bool isShared(ir::VariableId id) const {
    return !program_.variables[id].owner || useOf(id).captured || mayHaveOtherName(id);
  }

  /// Whether a store into one could change the other.
  bool mayOverlap(ir::VariableId a, ir::VariableId b) const {
    return a == b || (isReference(a) && mayHaveOtherName(b)) ||
           (isReference(b) && mayHaveOtherName(a));
  }

  /// Whether the expression reads a number or bool from memory, rather than from a local.
  bool isLoad(const ir::Expr& expr) const {
    if (expr.type != ir::kInt && expr.type != ir::kReal && expr.type != ir::kBool) return false;
    return expr.op == ir::Op::Variable ? isShared(expr.variable) : expr.isPlace();
  }

 private:
  bool isReference(ir::VariableId id) const {
    return program_.variables[id].kind == ir::VariableKind::Reference;
  }
  bool mayHaveOtherName(ir::VariableId id) const {
    return isReference(id) || useOf(id).passedByReference;
  }
  /// A temporary that was made after the usage was found is neither captured nor passed.
  VariableUsage useOf(ir::VariableId id) const {
    return id.index < usage_.variables.size() ? usage_.variables[id.index] : VariableUsage{};
  }

  const ir::Program& program_;
  const Usage& usage_;
};

}  // namespace glassbox::backend
