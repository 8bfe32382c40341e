#pragma once

#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "ir/ir.h"

namespace glassbox::check {

/// Adds expressions to a program, and statements to the block that is being built.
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
  /// `array` and `record` are places, and so are the results.
  ir::ExprId element(ir::ExprId array, std::vector<ir::ExprId> subscripts, Span span);
  ir::ExprId field(ir::ExprId record, size_t index, Span span);
  /// The variable that a place starts with: `a` for `a[i].x`.
  ir::VariableId variableOf(ir::ExprId place) const;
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
  /// `for (start; condition; update) body`. The debugger stops at each of the three expressions.
  void forLoop(ir::ExprId start, ir::ExprId condition, ir::ExprId update, ir::Block body);

  /// Calls `emitAll()`, and returns what it emitted as a block of its own. Afterwards, emitting
  /// goes on in the block and the source statement where it was before.
  template <typename EmitAll>
  ir::Block collect(const EmitAll& emitAll) {
    Cursor outer = std::exchange(cursor_, {});
    emitAll();
    return std::exchange(cursor_, std::move(outer)).block;
  }

  /// Like `collect`, for a block inside the current source statement: the debugger does not stop
  /// in it.
  template <typename EmitAll>
  ir::Block collectWithinStep(const EmitAll& emitAll) {
    return collect([&, step = cursor_.step] {
      cursor_ = {.step = step, .stepHasStarted = true};
      emitAll();
    });
  }

 private:
  /// Where the next statement goes.
  struct Cursor {
    ir::Block block = {};
    Span step;
    bool stepHasStarted = false;
  };

  ir::Program& program_;
  Cursor cursor_;
  std::unordered_map<std::string, uint32_t> textIndexes_;
};

}  // namespace glassbox::check
