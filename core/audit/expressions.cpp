#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <string>

#include "audit/interpreter.h"
#include "base/text.h"

namespace glassbox::audit {
namespace {

using ir::Op;

/// Of expressions and blocks inside one another, through all the calls in progress.
constexpr uint32_t kMostDepth = 600;

Value integer(int64_t value) { return {{.type = ir::kInt, .integer = value}}; }
Value boolean(bool value) { return {{.type = ir::kBool, .integer = value ? 1 : 0}}; }
Value real(double value) { return {{.type = ir::kReal, .real = value}}; }

template <typename Operand>
bool holds(Op comparison, const Operand& left, const Operand& right) {
  switch (comparison) {
    case Op::Equal: return left == right;
    case Op::NotEqual: return left != right;
    case Op::Less: return left < right;
    case Op::LessEqual: return left <= right;
    case Op::Greater: return left > right;
    default: return left >= right;
  }
}

Value compare(Op comparison, const Value& left, const Value& right) {
  if (left.type == ir::kReal) return boolean(holds(comparison, left.real, right.real));
  if (left.type == ir::kString) return boolean(holds(comparison, left.text, right.text));
  return boolean(holds(comparison, left.integer, right.integer));
}

Value convert(const Value& value, ir::TypeId type) {
  constexpr double kLargest = 9e18;
  if (type == ir::kReal) return real(static_cast<double>(value.integer));
  if (type == ir::kInt)
    return integer(std::isnan(value.real)
                       ? 0
                       : static_cast<int64_t>(std::clamp(value.real, -kLargest, kLargest)));
  return boolean(value.integer != 0 || value.real != 0 || !value.text.empty());
}

/// For ints, `Number` is unsigned, so that they wrap.
template <typename Number>
Number combine(Op op, Number left, Number right) {
  if (op == Op::Add) return left + right;
  return op == Op::Subtract ? left - right : left * right;
}

bool fitsInFourBytes(double value) {
  constexpr double kLargest = 3e38;
  return std::abs(value) < kLargest && static_cast<float>(value) == value;
}

}  // namespace

Value Interpreter::evaluate(ir::ExprId id) {
  const ir::Expr& expr = program_.exprs[id];
  if (stopped_) return {};
  if (depth_ > kMostDepth) return stop(Hazard::TooLong, expr.span);
  ++depth_;
  Value value = compute(expr);
  --depth_;
  if (stopped_) return {};

  if (value.type == ir::kInt &&
      (value.integer > largestInteger_ || value.integer < -largestInteger_))
    note(Hazard::Overflow, expr.span);
  if (value.type == ir::kReal && !fitsInFourBytes(value.real)) note(Hazard::Rounding, expr.span);
  if (!evaluated_[id.index] && expr.op != Op::Constant) {
    if (value.type == ir::kInt) report_.values.push_back({expr.span, concat(value.integer)});
    if (value.type == ir::kReal && value.real == std::trunc(value.real) &&
        fitsInFourBytes(value.real))
      report_.values.push_back({expr.span, concat(convert(value, ir::kInt).integer, ".00")});
    if (value.type == ir::kBool)
      report_.values.push_back({expr.span, value.integer != 0 ? "true" : "false"});
  }
  evaluated_[id.index] = true;
  return value;
}

Value Interpreter::compute(const ir::Expr& expr) {
  const auto operand = [&](size_t index) { return evaluate(expr.operands[index]); };
  switch (expr.op) {
    case Op::Constant: {
      const std::string_view text =
          expr.type == ir::kString ? std::string_view(program_.texts[expr.text]) : "";
      return {{.type = expr.type, .integer = expr.integer, .real = expr.real, .text = text}};
    }
    case Op::Variable:
    case Op::Element:
    case Op::Field: {
      const std::optional<Value> value = memory_.load(addressOf(expr), program_.types, expr.type);
      if (!value) note(Hazard::Unset, expr.span);
      return value.value_or(Value{{.type = expr.type}});
    }
    case Op::Negate: {
      const Value value = operand(0);
      return value.type == ir::kReal
                 ? real(-value.real)
                 : integer(static_cast<int64_t>(0 - static_cast<uint64_t>(value.integer)));
    }
    case Op::Not: return boolean(operand(0).integer == 0);
    case Op::And: return boolean(operand(0).integer != 0 && operand(1).integer != 0);
    case Op::Or: return boolean(operand(0).integer != 0 || operand(1).integer != 0);
    case Op::Conditional: return operand(operand(0).integer != 0 ? 1 : 2);
    case Op::Convert: return convert(operand(0), expr.type);
    case Op::CheckTag: {
      const Value tag = operand(0);
      const bool isLive = tag.type == ir::kReal ? tag.real == static_cast<double>(expr.integer)
                                                : tag.integer == expr.integer;
      return isLive ? operand(1) : stop(Hazard::RunTimeError, expr.anchor);
    }
    case Op::Read:
    case Op::ReadByte: return read(expr);
    default: break;
  }

  const std::vector<Value> values = operands(expr);
  if (stopped_) return {};
  if (expr.op == Op::Call) {
    std::vector<Value> results = call(expr.routine, values);
    return results.size() == 1 ? std::move(results[0]) : Value{};
  }
  if (expr.op == Op::Assign) {
    memory_.store(static_cast<uint64_t>(values[0].integer), program_.types, values[1]);
    return values[1];
  }
  return expr.type == ir::kBool ? compare(expr.op, values[0], values[1])
                                : arithmetic(expr, values[0], values[1]);
}

bool Interpreter::wantsPlace(const ir::Expr& expr, size_t operand) const {
  if (expr.op != Op::Call) return operand == 0 && (expr.op == Op::Assign || expr.op == Op::Element);
  const ir::VariableId parameter = program_.routines[expr.routine].parameters[operand];
  return program_.variables[parameter].kind == ir::VariableKind::Reference;
}

std::vector<Value> Interpreter::operands(const ir::Expr& expr) {
  std::vector<Value> values;
  Footprint earlier;
  for (const ir::ExprId operand : expr.operands) {
    memory_.watch();
    values.push_back(wantsPlace(expr, values.size())
                         ? integer(static_cast<int64_t>(addressOf(program_.exprs[operand])))
                         : evaluate(operand));
    const Footprint own = memory_.endWatch();
    if (own.clashesWith(earlier)) note(Hazard::Order, expr.span);
    earlier.add(own);
  }
  return values;
}

uint64_t Interpreter::addressOf(const ir::Expr& place) {
  if (place.op == Op::Variable) return addresses_[place.variable.index];
  const ir::Expr& whole = program_.exprs[place.operands[0]];
  const ir::Type& type = program_.types[whole.type];
  if (place.op == Op::Field)
    return addressOf(whole) + type.fields[static_cast<size_t>(place.integer)].offset;

  const std::vector<Value> values = operands(place);
  uint64_t position = 0;
  for (size_t dimension = 0; dimension < type.dimensions.size(); ++dimension) {
    const ir::Bounds bounds = type.dimensions[dimension];
    const int64_t index = values[dimension + 1].integer;
    if (index < bounds.low || index > bounds.high) stop(Hazard::RunTimeError, place.span);
    if (stopped_) return 0;
    position = position * bounds.length() + static_cast<uint64_t>(index - bounds.low);
  }
  return static_cast<uint64_t>(values[0].integer) + position * program_.types.sizeOf(type.element);
}

Value Interpreter::arithmetic(const ir::Expr& expr, const Value& left, const Value& right) {
  const bool divides = expr.op == Op::Divide || expr.op == Op::Remainder;
  if (divides && right.integer == 0 && right.real == 0)
    return stop(Hazard::RunTimeError, expr.anchor);
  if (expr.type == ir::kReal)
    return real(divides ? left.real / right.real : combine(expr.op, left.real, right.real));

  const auto a = static_cast<uint64_t>(left.integer);
  const auto b = static_cast<uint64_t>(right.integer);
  if (!divides) return integer(static_cast<int64_t>(combine(expr.op, a, b)));
  // In C++ the smallest int cannot be divided by -1.
  if (right.integer == -1) return integer(expr.op == Op::Divide ? static_cast<int64_t>(0 - a) : 0);
  return integer(expr.op == Op::Divide ? left.integer / right.integer
                                       : left.integer % right.integer);
}

Value Interpreter::read(const ir::Expr& expr) {
  constexpr std::string_view kSpace = " \t\n\v\f\r";
  memory_.touchStreams();
  size_t& used = report_.inputUsed;
  const size_t start = expr.op == Op::ReadByte ? used : input_.find_first_not_of(kSpace, used);
  if (start >= input_.size()) return stop(Hazard::RunTimeError, expr.anchor);
  if (expr.op == Op::ReadByte) return integer(static_cast<unsigned char>(input_[used++]));

  used = std::min(input_.size(),
                  input_.find_first_of(expr.type == ir::kString ? "\r\n" : kSpace, start));
  const std::string_view text = input_.substr(start, used - start);
  if (expr.type == ir::kString) return {{.type = ir::kString, .text = text}};
  if (expr.type == ir::kBool && (text == "true" || text == "false")) return boolean(text == "true");

  const std::string word(text);
  char* end = nullptr;
  const Value number = expr.type == ir::kReal ? real(std::strtod(word.c_str(), &end))
                                              : integer(std::strtoll(word.c_str(), &end, 10));
  return *end == '\0' && expr.type != ir::kBool ? number : stop(Hazard::RunTimeError, expr.anchor);
}

}  // namespace glassbox::audit
