#include "ir/places.h"

namespace glassbox::ir {
namespace {

bool selectsFrom(const Program& program, const Expr& place, TypeKind kind) {
  if (place.op == Op::Variable) return false;
  const Expr& base = baseOf(program, place);
  return program.types[base.type].kind == kind || selectsFrom(program, base, kind);
}

void collectLeaves(const Types& types, TypeId type, FieldPath& path,
                   std::vector<FieldPath>& leaves) {
  if (types[type].kind != TypeKind::Record) return leaves.push_back(path);
  for (size_t i = 0; i < types[type].fields.size(); ++i) {
    path.push_back(i);
    collectLeaves(types, types[type].fields[i].type, path, leaves);
    path.pop_back();
  }
}

ExprId addCopy(Program& program, ExprId id) {
  Expr copy = program.exprs[id];
  for (ExprId& operand : copy.operands) operand = addCopy(program, operand);
  return program.exprs.add(std::move(copy));
}

}  // namespace

VariableId variableOf(const Program& program, const Expr& place) {
  return place.op == Op::Variable ? place.variable : variableOf(program, baseOf(program, place));
}

const Field& fieldOf(const Program& program, const Expr& place) {
  return program.types[baseOf(program, place).type].fields[static_cast<size_t>(place.integer)];
}

std::string placeName(const Program& program, const Expr& place) {
  if (place.op == Op::Variable) return program.variables[place.variable].name;
  return placeName(program, baseOf(program, place)) +
         (place.op == Op::Element ? "[...]" : "." + fieldOf(program, place).name);
}

bool isInElement(const Program& program, const Expr& place) {
  return selectsFrom(program, place, TypeKind::Array);
}

bool isInUnion(const Program& program, const Expr& place) {
  return selectsFrom(program, place, TypeKind::Union);
}

std::vector<FieldPath> leavesOf(const Types& types, TypeId record) {
  std::vector<FieldPath> leaves;
  FieldPath path;
  collectLeaves(types, record, path, leaves);
  return leaves;
}

ExprId addField(Program& program, ExprId record, size_t field, Span span) {
  return program.exprs.add({.op = Op::Field,
                            .type = program.types[program.exprs[record].type].fields[field].type,
                            .span = span,
                            .anchor = span,
                            .operands = {record},
                            .integer = static_cast<int64_t>(field)});
}

ExprId addPath(Program& program, ExprId record, const FieldPath& path) {
  const Span span = program.exprs[record].span;
  ExprId place = addCopy(program, record);
  for (const size_t field : path) place = addField(program, place, field, span);
  return place;
}

}  // namespace glassbox::ir
