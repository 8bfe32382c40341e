#pragma once

#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "ir/ir.h"

namespace glassbox::check {

/// Adds expressions to a program, and statements to the block in hand.
class IrBuilder {
 public:
  explicit IrBuilder(ir::Program& program) : program_(program) {}

  const ir::Expr& operator[](ir::ExprId id) const { return program_.exprs[id]; }

  ir::ExprId add(ir::Expr expr) { return program_.exprs.add(std::move(expr)); }
  /// What stands for an expression that failed to check.
  ir::ExprId error(Span span) { return add({.type = ir::kError, .span = span}); }
  ir::ExprId integer(int64_t value, Span span);
  ir::Expr textConstant(std::string value, Span span);
  ir::ExprId variable(ir::VariableId id, Span span);
  ir::ExprId field(ir::VariableId record, size_t index, Span span);
  ir::ExprId operation(ir::Op op, ir::TypeId type, Span span, Span anchor,
                       std::vector<ir::ExprId> operands);
  /// `value` itself if it has that type already.
  ir::ExprId convert(ir::ExprId value, ir::TypeId type);
  ir::ExprId assign(ir::ExprId place, ir::ExprId value, Span span);

  /// What is emitted from now on belongs to the source statement at `span`.
  void startStep(Span span);
  void emit(ir::Stmt statement);
  void evaluate(ir::ExprId value) { emit({.kind = ir::StmtKind::Evaluate, .value = value}); }
  void write(ir::ExprId value, ir::Format format = ir::Format::Plain);
  void writeByte(char byte);
  void declare(ir::VariableId variable);

  /// The statements that `emitAll()` emits. The step in hand goes on afterwards.
  template <typename EmitAll>
  ir::Block collect(const EmitAll& emitAll) {
    Place outer = std::exchange(place_, {});
    emitAll();
    return std::exchange(place_, std::move(outer)).block;
  }

 private:
  struct Place {
    ir::Block block;
    Span step;
    bool stepHasStarted = false;
  };

  ir::Program& program_;
  Place place_;
  std::unordered_map<std::string, uint32_t> textIndexes_;
};

}  // namespace glassbox::check
