// Selecting fields, and what a union adds to that: only the member that its tag names can be read.

#include "languages/bits/checker.h"

namespace glassbox::bits {

ExprId BitsChecker::onExpression(NodeId node) {
  if (kind(node) != NodeKind::Field) return {};
  // Any member may be assigned. In `a.b.c`, the checks for `a.b` are added with those of the whole.
  const bool isRead = tree_[node].role != Role::Target && tree_[node].role != Role::Record;
  const ExprId selected = field(node);
  return isRead ? withTagChecks(selected) : selected;
}

ExprId BitsChecker::field(NodeId node) {
  const NodeId base = child(node, Role::Record);
  const NodeId name = child(node, Role::Field);
  const ExprId record = expression(base);
  const TypeId type = typeOf(record);
  if (type == ir::kError || kind(name) == NodeKind::Error) return builder_.error(span(node));

  if (!hasFields(type)) {
    const NodeId lastName = kind(base) == NodeKind::Field ? child(base, Role::Field) : base;
    noteDeclaration(report(DiagnosticCode::UnknownField, span(node),
                           concat(quoted(written(span(base))), " is ", describe(type),
                                  ", so it has no fields")),
                    names_[symbolAt(lastName)]);
    return builder_.error(span(node));
  }
  std::vector<std::string_view> fieldNames;
  for (const SymbolId id : fieldSymbols_[type.index]) {
    if (names_[id].name == text(name)) {
      names_.recordUse(name, id);
      return builder_.field(record, fieldNames.size(), span(node));
    }
    fieldNames.push_back(names_[id].name);
  }
  std::vector<std::string> quotedNames;
  quotedNames.reserve(fieldNames.size());
  for (const std::string_view each : fieldNames) quotedNames.push_back(quoted(each));
  Diagnostic& error = report(DiagnosticCode::UnknownField, span(name),
                             concat(describe(type), " has no field ", quoted(text(name))));
  names_.suggest(name, fieldNames,
                 error.note(concat("its fields are ", listed(quotedNames, "and"))));
  return builder_.error(span(node));
}

/// Reading `b2.shape.radius` becomes `check_tag_is_1(b2.tagvalue, b2.shape.radius)`. There is a
/// check for each union on the way, and the one nearest to the variable runs first.
ExprId BitsChecker::withTagChecks(ExprId place) {
  if (typeOf(place) == ir::kError) return place;
  ExprId value = place;
  for (ExprId member = place; builder_[member].op == Op::Field;) {
    const ExprId base = builder_[member].operands[0];
    if (isUnion(typeOf(base)) && hasRoomForFields(builder_[place].span)) {
      const ExprId tag = tagOf(base);
      const int64_t wanted = builder_[member].integer + 1;
      const std::string message = concat(
          "the member ", quoted(ir::fieldOf(ir(), builder_[member]).name), " of ",
          quoted(ir::placeName(ir(), builder_[base])),
          " is not live: ", quoted(ir::placeName(ir(), builder_[tag])), " is {}, not ", wanted);
      value = builder_.add({.op = Op::CheckTag,
                            .type = typeOf(place),
                            .span = builder_[place].span,
                            .anchor = builder_[member].span,
                            .operands = {tag, value},
                            .integer = wanted,
                            .text = builder_.textConstant(message, {}).text});
    }
    member = base;
  }
  return value;
}

/// Makes the checks around a record into a statement, and gives the record as a plain place.
ExprId BitsChecker::emitTagChecks(ExprId value) {
  if (builder_[value].op != Op::CheckTag) return value;
  builder_.evaluate(value);
  while (builder_[value].op == Op::CheckTag) value = builder_[value].operands[1];
  return ir::addPath(ir(), value, {});
}

ExprId BitsChecker::tagOf(ExprId unionPlace) {
  const ExprId record = builder_[unionPlace].operands[0];
  // A missing tag has been reported, so this program is never compiled and any field will do.
  return ir::addPath(ir(), record, {types()[typeOf(record)].tag.value_or(0)});
}

/// Visits the numbers that `read` and `write` take from a place, in order.
///
/// A union may give no number at all, so whether a space is needed is known only at run time.
/// To avoid a test, the first number outside any union gets no space. Those that come earlier
/// have theirs after them, and those that come later have theirs before.
void BitsChecker::forEachLiveNumber(ExprId place, Space space, const VisitNumber& visit) {
  const TypeId type = typeOf(place);
  if (!hasFields(type)) return visit(place, space);
  if (isUnion(type)) return forLiveMember(place, space, visit);

  for (size_t index = 0; index < types()[type].fields.size(); ++index) {
    if (!hasRoomForFields(builder_[place].span)) return;
    const ExprId field = ir::addPath(ir(), place, {index});
    const bool isEarlyUnion = space == Space::None && isUnion(typeOf(field));
    forEachLiveNumber(field, isEarlyUnion ? Space::After : space, visit);
    if (space == Space::None && !isEarlyUnion) space = Space::Before;
  }
}

/// Emits `if tag == 1 { … } if tag == 2 { … }`, with a visit of one member in each.
void BitsChecker::forLiveMember(ExprId place, Space space, const VisitNumber& visit) {
  const Span where = builder_[place].span;
  const ir::VariableId tag = keep(tagOf(place));
  for (size_t index = 0; index < types()[typeOf(place)].fields.size(); ++index) {
    if (!hasRoomForFields(where)) return;
    const ExprId actual = builder_.variable(tag, where);
    const ExprId wanted =
        builder_.convert(builder_.integer(static_cast<int64_t>(index) + 1, where), typeOf(actual));
    builder_.emit(
        {.kind = ir::StmtKind::If,
         .value = builder_.operation(Op::Equal, ir::kBool, where, where, {actual, wanted}),
         .body = builder_.collectWithinStep(
             [&] { forEachLiveNumber(ir::addPath(ir(), place, {index}), space, visit); })});
  }
}

}  // namespace glassbox::bits
