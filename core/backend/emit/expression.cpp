#include <cstring>

#include "backend/emit/emitter.h"
#include "backend/plan/selection.h"
#include "base/text.h"

namespace glassbox::backend {
namespace {

using ir::Op;

/// The instructions for one operator, by the type of its operands.
struct Instructions {
  BinaryenOp (*i64)();
  BinaryenOp (*f64)() = nullptr;
  BinaryenOp (*i32)() = nullptr;
};

BinaryenOp instructionFor(Op op, Value type) {
  const auto pick = [type](Instructions choices) {
    if (type == Value::I64) return choices.i64();
    return type == Value::F64 ? choices.f64() : choices.i32();
  };
  switch (op) {
    case Op::Add: return pick({BinaryenAddInt64, BinaryenAddFloat64});
    case Op::Subtract: return pick({BinaryenSubInt64, BinaryenSubFloat64});
    case Op::Multiply: return pick({BinaryenMulInt64, BinaryenMulFloat64});
    case Op::Divide: return pick({BinaryenDivSInt64, BinaryenDivFloat64});
    case Op::Remainder: return pick({BinaryenRemSInt64});
    case Op::Equal: return pick({BinaryenEqInt64, BinaryenEqFloat64, BinaryenEqInt32});
    case Op::NotEqual: return pick({BinaryenNeInt64, BinaryenNeFloat64, BinaryenNeInt32});
    case Op::Less: return pick({BinaryenLtSInt64, BinaryenLtFloat64, BinaryenLtSInt32});
    case Op::LessEqual: return pick({BinaryenLeSInt64, BinaryenLeFloat64, BinaryenLeSInt32});
    case Op::Greater: return pick({BinaryenGtSInt64, BinaryenGtFloat64, BinaryenGtSInt32});
    default: return pick({BinaryenGeSInt64, BinaryenGeFloat64, BinaryenGeSInt32});
  }
}

}  // namespace

Code Emitter::value(ir::ExprId id) {
  const ir::Expr& expr = program_.exprs[id];
  Code code = nullptr;
  switch (expr.op) {
    case Op::Constant: code = constant(expr); break;
    case Op::Variable:
    case Op::Element:
    case Op::Field: code = fetch(expr); break;
    case Op::Negate:
    case Op::Not:
    case Op::Convert: code = unary(expr); break;
    case Op::And:
    case Op::Or:
    case Op::Conditional: code = conditional(expr); break;
    case Op::Sequence: code = sequence(expr); break;
    case Op::CheckTag: code = checkTag(expr); break;
    case Op::Assign: code = assign(expr, true); break;
    case Op::Call: code = call(expr); break;
    case Op::Read:
    case Op::ReadByte: code = expr.operands.empty() ? read(expr) : promptAndRead(expr); break;
    default: code = binary(expr); break;
  }
  return wasm_.from(expr.span, code);
}

Code Emitter::constant(const ir::Expr& expr) {
  if (expr.type == ir::kInt) return wasm_.i64(expr.integer);
  if (expr.type == ir::kReal) return wasm_.f64(expr.real);
  if (expr.type == ir::kBool) {
    return wasm_.commented(expr.integer != 0 ? "true" : "false", wasm_.i32(expr.integer));
  }
  const std::string& text = program_.texts[expr.text];
  return wasm_.commented(concat("\"", text, "\""), wasm_.i32(data_.string(text)));
}

Code Emitter::unary(const ir::Expr& expr) {
  const ir::Expr& first = program_.exprs[expr.operands[0]];
  const bool isNegativeLiteral =
      expr.op == Op::Negate && first.op == Op::Constant && first.integer > 0;
  if (isNegativeLiteral) return wasm_.i64(-first.integer);
  Code operand = value(expr.operands[0]);
  if (expr.op == Op::Not) return wasm_.isZero(operand);
  if (expr.op == Op::Convert) return convert(first.type, expr.type, operand);
  if (expr.type == ir::kReal) return wasm_.unary(BinaryenNegFloat64(), operand);
  return wasm_.binary(BinaryenSubInt64(), wasm_.i64(0), operand);
}

Code Emitter::convert(ir::TypeId from, ir::TypeId to, Code operand) {
  if (from == to) return operand;
  if (to == ir::kReal) return wasm_.unary(BinaryenConvertSInt64ToFloat64(), operand);
  if (to == ir::kInt) return wasm_.unary(BinaryenTruncSatSFloat64ToInt64(), operand);
  if (from == ir::kString) operand = wasm_.commented("its length", wasm_.loadWord(operand, 0));
  const Value type = valueTypeOf(from);
  return wasm_.binary(instructionFor(Op::NotEqual, type), operand, wasm_.zero(type));
}

Code Emitter::binary(const ir::Expr& expr) {
  Code left = value(expr.operands[0]);
  Code right = value(expr.operands[1]);
  if (expr.op == Op::Divide || expr.op == Op::Remainder) return divide(expr, left, right);
  const ir::TypeId type = program_.exprs[expr.operands[0]].type;
  if (type == ir::kString) {
    left = library_.call(Service::CompareStrings, {left, right});
    right = wasm_.i32(0);
  }
  return wasm_.binary(instructionFor(expr.op, valueTypeOf(type)), left, right);
}

Code Emitter::divide(const ir::Expr& expr, Code dividend, Code divisor) {
  const Value type = valueTypeOf(expr.type);
  const ir::Expr& right = program_.exprs[expr.operands[1]];
  const Interval divisors = plan_.intervalOf(expr.operands[1]);
  const bool mayBeZero =
      type == Value::I64 ? divisors.contains(0) : right.op != Op::Constant || right.real == 0;
  if (mayBeZero) {
    checksDivisors_ = true;
    const Local kept = scratch("divisor", type);
    Code isZero =
        wasm_.binary(instructionFor(Op::Equal, type), wasm_.tee(kept, divisor), wasm_.zero(type));
    const bool divides = expr.op == Op::Divide || expr.integer == ir::kWrittenAsDivision;
    const char* message = divides ? "division by zero" : "remainder of division by zero";
    Code failure = error(Reason::DivisionByZero, expr.anchor, message);
    divisor = wasm_.sequence({failIf(isZero, kZeroDivisor, failure, expr.anchor), wasm_.get(kept)});
  }
  const Interval dividends = plan_.intervalOf(expr.operands[0]);
  if (type == Value::I64 && dividends.low >= 0 && divisors.low >= 0) {
    // With no signs to mind, dividing by a power of two is just a shift.
    return wasm_.binary(expr.op == Op::Divide ? BinaryenDivUInt64() : BinaryenRemUInt64(), dividend,
                        divisor);
  }
  const bool mayOverflow = expr.op == Op::Divide && type == Value::I64 && divisors.contains(-1) &&
                           dividends.contains(INT64_MIN);
  if (mayOverflow) return library_.call(Service::Divide, {dividend, divisor});
  return wasm_.binary(instructionFor(expr.op, type), dividend, divisor);
}

Code Emitter::checkTag(const ir::Expr& expr) {
  checksTags_ = true;
  Code tag = value(expr.operands[0]);
  int64_t wanted = expr.integer;
  std::string message = program_.texts[expr.text];
  if (program_.exprs[expr.operands[0]].type == ir::kReal) {
    // `fail` takes an int, so a real travels as its bits. Equal bits mean equal positive reals.
    tag = wasm_.unary(BinaryenReinterpretFloat64(), tag);
    const auto real = static_cast<double>(wanted);
    std::memcpy(&wanted, &real, sizeof wanted);
    message.replace(message.find("{}"), 2, "{real}");
  }
  Code isWrong = wasm_.binary(BinaryenNeInt64(), wasm_.tee(scratch("tag", Value::I64), tag),
                              wasm_.i64(wanted));
  Code check =
      failIf(isWrong, kWrongTag, error(Reason::WrongTag, expr.anchor, message), expr.anchor);
  return wasm_.sequence({check, value(expr.operands[1])});
}

/// `a and b` is `a ? b : false`, and `a or b` is `a ? true : b`.
Code Emitter::conditional(const ir::Expr& expr) {
  if (expr.op == Op::Conditional && plan_.tuning.has(OwnPass::Select) && canSelect(plan_, expr)) {
    return select(expr.operands[0], expr.operands[1], expr.operands[2]);
  }
  if (expr.op != Op::Conditional && isWorthBranching(expr.operands[0]))
    return valueByBranching(expr);
  Code condition = value(expr.operands[0]);
  Code then = expr.op == Op::Or ? wasm_.i32(1) : value(expr.operands[1]);
  Code otherwise = expr.op == Op::And ? wasm_.i32(0) : value(expr.operands.back());
  return wasm_.when(condition, then, otherwise);
}

Code Emitter::promptAndRead(const ir::Expr& expr) {
  return wasm_.sequence(
      {library_.call(Service::WriteString, {value(expr.operands[0])}), read(expr)});
}

Code Emitter::read(const ir::Expr& expr) {
  if (expr.type == ir::kString) {
    return library_.call(Service::ReadString, {memoryError(expr.anchor, "the text that was read")});
  }
  const Position position = source_.positionAt(expr.anchor.start);
  const Codes place{wasm_.commented("line", wasm_.i32(position.line)),
                    wasm_.commented("column", wasm_.i32(position.column))};
  if (expr.op == Op::ReadByte) {
    return wasm_.unary(BinaryenExtendUInt32(), library_.call(Service::ReadByte, place));
  }
  if (expr.type == ir::kInt) return library_.call(Service::ReadInt, place);
  return library_.call(expr.type == ir::kReal ? Service::ReadReal : Service::ReadBool, place);
}

}  // namespace glassbox::backend
