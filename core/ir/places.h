#pragma once

#include <string>
#include <vector>

#include "ir/ir.h"

/// Taking places apart and putting them together. A place is a variable with any number of
/// selectors after it, as in `line.ends[2].x`.
namespace glassbox::ir {

/// The place that an Element or Field selects from: `a[i]` for `a[i].x`.
inline const Expr& baseOf(const Program& program, const Expr& place) {
  return program.exprs[place.operands[0]];
}

/// The variable that a place starts with: `a` for `a[i].x`.
VariableId variableOf(const Program& program, const Expr& place);

/// The field that a Field selects.
const Field& fieldOf(const Program& program, const Expr& place);

/// The place without its subscripts: "a[...].x".
std::string placeName(const Program& program, const Expr& place);

/// Whether the place is an array's element, or lies inside one.
bool isInElement(const Program& program, const Expr& place);
/// Whether the place is a union's member, or lies inside one.
bool isInUnion(const Program& program, const Expr& place);

/// The numbers of the fields that lead into a record: {1, 0} is the first field of its second.
using FieldPath = std::vector<size_t>;

/// The path to each field that is not itself a record, in order. These are the record's leaves.
std::vector<FieldPath> leavesOf(const Types& types, TypeId record);

/// Adds the place `record.field`. `record` becomes its operand.
ExprId addField(Program& program, ExprId record, size_t field, Span span);

/// Adds a copy of the place `record`, with the fields of `path` selected from it. An expression
/// has only one parent, so each use of a place needs its own copy.
ExprId addPath(Program& program, ExprId record, const FieldPath& path);

}  // namespace glassbox::ir
