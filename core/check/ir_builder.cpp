#include "check/ir_builder.h"

namespace glassbox::check {

using ir::ExprId;
using ir::Op;

ExprId IrBuilder::integer(int64_t value, Span span) {
  return add({.type = ir::kInt, .span = span, .integer = value});
}

ir::Expr IrBuilder::textConstant(std::string value, Span span) {
  const auto next = static_cast<uint32_t>(program_.texts.size());
  const auto [entry, isNew] = textIndexes_.try_emplace(value, next);
  if (isNew) program_.texts.push_back(std::move(value));
  return {.type = ir::kString, .span = span, .text = entry->second};
}

ExprId IrBuilder::variable(ir::VariableId id, Span span) {
  return add({.op = Op::Variable,
              .type = program_.variables[id].type,
              .span = span,
              .anchor = span,
              .variable = id});
}

ExprId IrBuilder::field(ir::VariableId record, size_t index, Span span) {
  return add({.op = Op::Field,
              .type = program_.types[program_.variables[record].type].fields[index].type,
              .span = span,
              .anchor = span,
              .variable = record,
              .integer = static_cast<int64_t>(index)});
}

ExprId IrBuilder::operation(Op op, ir::TypeId type, Span span, Span anchor,
                            std::vector<ExprId> operands) {
  return add({op, type, span, anchor, std::move(operands)});
}

ExprId IrBuilder::convert(ExprId value, ir::TypeId type) {
  const Span span = program_.exprs[value].span;
  if (program_.exprs[value].type == type) return value;
  return operation(Op::Convert, type, span, span, {value});
}

ExprId IrBuilder::assign(ExprId place, ExprId value, Span span) {
  return operation(Op::Assign, program_.exprs[place].type, span, span, {place, value});
}

void IrBuilder::startStep(Span span) {
  place_.step = span;
  place_.stepHasStarted = false;
}

void IrBuilder::emit(ir::Stmt statement) {
  statement.span = place_.step;
  statement.startsStep = !std::exchange(place_.stepHasStarted, true);
  place_.block.push_back(program_.stmts.add(std::move(statement)));
}

void IrBuilder::write(ExprId value, ir::Format format) {
  emit({.kind = ir::StmtKind::Write, .value = value, .format = format});
}

void IrBuilder::writeByte(char byte) { write(integer(byte, place_.step), ir::Format::Byte); }

void IrBuilder::declare(ir::VariableId variable) {
  place_.block.push_back(program_.stmts.add({.kind = ir::StmtKind::Declare,
                                             .span = program_.variables[variable].span,
                                             .variable = variable}));
}

}  // namespace glassbox::check
