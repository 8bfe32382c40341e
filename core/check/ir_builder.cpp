#include "check/ir_builder.h"

#include "ir/places.h"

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

ExprId IrBuilder::element(ExprId array, std::vector<ExprId> subscripts, Span span) {
  const ir::Expr& base = program_.exprs[array];
  subscripts.insert(subscripts.begin(), array);
  return operation(Op::Element, program_.types[base.type].element, span, base.span,
                   std::move(subscripts));
}

ExprId IrBuilder::field(ExprId record, size_t index, Span span) {
  return ir::addField(program_, record, index, span);
}

ir::VariableId IrBuilder::variableOf(ExprId place) const {
  return ir::variableOf(program_, program_.exprs[place]);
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
  cursor_.step = span;
  cursor_.stepHasStarted = false;
}

void IrBuilder::emit(ir::Stmt statement) {
  statement.span = cursor_.step;
  statement.startsStep = !std::exchange(cursor_.stepHasStarted, true);
  cursor_.block.push_back(program_.stmts.add(std::move(statement)));
}

void IrBuilder::write(ExprId value, ir::Format format) {
  emit({.kind = ir::StmtKind::Write, .value = value, .format = format});
}

void IrBuilder::writeByte(char byte) { write(integer(byte, cursor_.step), ir::Format::Byte); }

void IrBuilder::declare(ir::VariableId variable) {
  cursor_.block.push_back(program_.stmts.add({.kind = ir::StmtKind::Declare,
                                              .span = program_.variables[variable].span,
                                              .variable = variable}));
}

void IrBuilder::forLoop(ExprId start, ExprId condition, ExprId update, ir::Block body) {
  const Span whole = cursor_.step;
  const auto evaluateAsStep = [&](ExprId value) {
    startStep(program_.exprs[value].span);
    evaluate(value);
  };
  evaluateAsStep(start);
  startStep(whole);
  emit({.kind = ir::StmtKind::While,
        .value = condition,
        .body = std::move(body),
        .update = collect([&] { evaluateAsStep(update); }),
        .test = program_.exprs[condition].span});
}

}  // namespace glassbox::check
