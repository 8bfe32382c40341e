#include <algorithm>
#include <cmath>

#include "audit/interpreter.h"

namespace glassbox::audit {
namespace {

using ir::StmtKind;

constexpr uint32_t kMostSteps = 300'000;

}  // namespace

Report audit(const ir::Program& program, std::string_view input, int integerBits) {
  return Interpreter(program, input, integerBits).run();
}

Interpreter::Interpreter(const ir::Program& program, std::string_view input, int integerBits)
    : program_(program),
      input_(input),
      largestInteger_((int64_t{1} << (integerBits - 1)) - 1),
      addresses_(program.variables.size()),
      owned_(program.routines.size()),
      reached_(program.stmts.size()),
      evaluated_(program.exprs.size()) {
  for (const ir::Variable& variable : program.variables) {
    const ir::VariableId id = program.variables.idOf(variable);
    if (variable.owner) {
      owned_[variable.owner.index].push_back(id);
    } else {
      addresses_[id.index] = memory_.allocate(program.types.sizeOf(variable.type));
    }
  }
}

Report Interpreter::run() {
  call(program_.entry, {});
  for (const ir::Stmt& statement : program_.stmts) {
    if (statement.startsStep && !reached_[program_.stmts.idOf(statement).index])
      report_.unreached.push_back(statement.span);
  }
  return std::move(report_);
}

void Interpreter::note(Hazard hazard, Span span) {
  const auto isSame = [&](const Finding& finding) { return finding.hazard == hazard; };
  if (!stopped_ && std::none_of(report_.findings.begin(), report_.findings.end(), isSame))
    report_.findings.push_back({hazard, span});
}

Value Interpreter::stop(Hazard hazard, Span span) {
  note(hazard, span);
  stopped_ = true;
  return {};
}

Interpreter::Exit Interpreter::execute(const ir::Block& block) {
  Exit exit = Exit::None;
  ++depth_;
  for (size_t index = 0; index < block.size() && exit == Exit::None && !stopped_; ++index) {
    reached_[block[index].index] = true;
    exit = execute(program_.stmts[block[index]]);
  }
  --depth_;
  return stopped_ ? Exit::Stop : exit;
}

Interpreter::Exit Interpreter::execute(const ir::Stmt& statement) {
  if (++steps_ > kMostSteps) stop(Hazard::TooLong, statement.span);
  switch (statement.kind) {
    case StmtKind::Declare:
      memory_.unset(addresses_[statement.variable.index],
                    program_.types.sizeOf(program_.variables[statement.variable].type));
      break;
    case StmtKind::Evaluate: evaluate(statement.value); break;
    case StmtKind::Receive: {
      const ir::Expr& made = program_.exprs[statement.value];
      const std::vector<Value> results = call(made.routine, operands(made));
      for (size_t index = 0; index < results.size() && !stopped_; ++index)
        memory_.store(addressOf(program_.exprs[statement.items[index]]), program_.types,
                      results[index]);
      break;
    }
    case StmtKind::Write: write(statement); break;
    case StmtKind::If:
      return execute(evaluate(statement.value).integer != 0 ? statement.body : statement.otherwise);
    case StmtKind::While:
    case StmtKind::Repeat: return loop(statement);
    case StmtKind::Break: loopsToLeave_ = statement.levels; return Exit::Break;
    case StmtKind::Continue: return Exit::Continue;
    case StmtKind::Return: {
      std::vector<Value> results;
      for (const ir::ExprId item : statement.items) results.push_back(evaluate(item));
      results_ = std::move(results);
      return Exit::Return;
    }
  }
  return Exit::None;
}

Interpreter::Exit Interpreter::loop(const ir::Stmt& statement) {
  const bool testsFirst = statement.kind == StmtKind::While && statement.value;
  while (!testsFirst || evaluate(statement.value).integer != 0) {
    if (++steps_ > kMostSteps) stop(Hazard::TooLong, statement.span);
    const Exit exit = execute(statement.body);
    if (exit == Exit::Break) return --loopsToLeave_ == 0 ? Exit::None : Exit::Break;
    if (exit == Exit::Return || exit == Exit::Stop) return exit;
    execute(statement.update);
    if (statement.kind == StmtKind::Repeat && evaluate(statement.value).integer != 0) break;
  }
  return Exit::None;
}

void Interpreter::write(const ir::Stmt& statement) {
  const Value value = evaluate(statement.value);
  memory_.touchStreams();
  if (value.type != ir::kReal) return;
  const double hundredths = value.real * 100;
  const bool isMinusZero = value.real == 0 && std::signbit(value.real);
  if (hundredths != std::trunc(hundredths) || isMinusZero) note(Hazard::Rounding, statement.span);
}

std::vector<Value> Interpreter::call(ir::RoutineId id, const std::vector<Value>& arguments) {
  if (stopped_) return {};
  const ir::Routine& routine = program_.routines[id];
  const uint64_t mark = memory_.top();
  std::vector<uint64_t> outer;
  for (const ir::VariableId variable : owned_[id.index]) {
    const uint64_t size = program_.types.sizeOf(program_.variables[variable].type);
    outer.push_back(std::exchange(addresses_[variable.index], memory_.allocate(size)));
  }
  for (size_t index = 0; index < arguments.size(); ++index) {
    const ir::VariableId parameter = routine.parameters[index];
    if (program_.variables[parameter].kind == ir::VariableKind::Reference) {
      addresses_[parameter.index] = static_cast<uint64_t>(arguments[index].integer);
    } else {
      memory_.store(addresses_[parameter.index], program_.types, arguments[index]);
    }
  }

  const bool returned = execute(routine.body) == Exit::Return;
  if (!returned && !routine.results.empty()) stop(Hazard::RunTimeError, routine.closing);

  for (size_t index = 0; index < outer.size(); ++index)
    addresses_[owned_[id.index][index].index] = outer[index];
  memory_.release(mark);
  return returned ? std::move(results_) : std::vector<Value>{};
}

}  // namespace glassbox::audit
