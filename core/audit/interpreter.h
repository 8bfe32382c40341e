#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "audit/audit.h"
#include "audit/memory.h"

namespace glassbox::audit {

/// Walks the IR as the compiled program would run, but prints nothing, and notes each hazard.
class Interpreter {
 public:
  Interpreter(const ir::Program& program, std::string_view input, int integerBits);

  Report run();

 private:
  /// How a statement ended, if not by going on to the next.
  enum class Exit : uint8_t { None, Break, Continue, Return, Stop };

  // statements.cpp
  void note(Hazard hazard, Span span);
  /// Notes the hazard and ends the run. What is still being evaluated comes to nothing.
  Value stop(Hazard hazard, Span span);
  Exit execute(const ir::Block& block);
  Exit execute(const ir::Stmt& statement);
  Exit loop(const ir::Stmt& statement);
  void write(const ir::Stmt& statement);
  /// Gives the routine's results. An argument that is passed by reference is an address.
  std::vector<Value> call(ir::RoutineId id, const std::vector<Value>& arguments);

  // expressions.cpp
  Value evaluate(ir::ExprId id);
  Value compute(const ir::Expr& expr);
  /// Evaluates the operands, which a compiler may take in any order. Those that are wanted as
  /// places give their addresses.
  std::vector<Value> operands(const ir::Expr& expr);
  bool wantsPlace(const ir::Expr& expr, size_t operand) const;
  uint64_t addressOf(const ir::Expr& place);
  Value arithmetic(const ir::Expr& expr, const Value& left, const Value& right);
  Value read(const ir::Expr& expr);

  const ir::Program& program_;
  std::string_view input_;
  int64_t largestInteger_;
  Memory memory_;
  /// For each variable, where its latest instance is. Routines are not values, so that is always
  /// the one that a nested routine means.
  std::vector<uint64_t> addresses_;
  /// For each routine, its variables.
  std::vector<std::vector<ir::VariableId>> owned_;
  std::vector<Value> results_;
  uint32_t loopsToLeave_ = 0;
  uint32_t steps_ = 0;
  uint32_t depth_ = 0;
  bool stopped_ = false;
  std::vector<bool> reached_;
  std::vector<bool> evaluated_;
  Report report_;
};

}  // namespace glassbox::audit
