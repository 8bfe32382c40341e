// Records, unions and aliases: their names, and the rules on where a union may stand.

#include "languages/bits/checker.h"

namespace glassbox::bits {
namespace {

using check::SymbolKind;

std::string_view nounFor(NodeKind definition) {
  if (definition == NodeKind::Alias) return "type alias";
  return definition == NodeKind::Union ? "union type" : "record type";
}

std::string unionAdvice() {
  return concat("make it a field of a record that also has `type int : ", kTagName, ";`");
}

}  // namespace

/// A type is visible in the whole program, so all are declared before any use of one is checked.
void BitsChecker::defineTypes(const std::vector<NodeId>& functions) {
  std::vector<NodeId> nodes;
  for (const NodeId function : functions) {
    const NodeId body = child(function, Role::Body);
    for (NodeId node = tree_[body].firstChild; node; node = tree_[node].nextSibling) {
      if (tree_[node].role == Role::Record || tree_[node].role == Role::Type) nodes.push_back(node);
    }
  }
  const std::vector<TypeTable::Definition> definitions = table_.define(nodes);
  for (const TypeTable::Definition& definition : definitions) declareType(definition);
  for (const TypeTable::Definition& definition : definitions) {
    if (kind(definition.node) == NodeKind::Alias) {
      dataType(child(definition.node, Role::Type));
    } else {
      checkFields(definition);
    }
  }
}

void BitsChecker::declareType(const TypeTable::Definition& definition) {
  const NodeId node = definition.node;
  if (kind(node) != NodeKind::Alias) {
    const ir::Type& type = types()[definition.type];
    std::vector<SymbolId>& symbols = fieldSymbols_[definition.type.index];
    names_.open(type.name, span(node));
    for (const NodeId field : children(node, Role::Field)) {
      symbols.push_back(names_.declare(child(field, Role::Name),
                                       {.kind = SymbolKind::Field,
                                        .noun = kind(node) == NodeKind::Union ? "member" : "field",
                                        .type = type.fields[symbols.size()].type}));
    }
    names_.close();
  }
  names_.declare(child(node, Role::Name), {.kind = SymbolKind::Type,
                                           .noun = nounFor(kind(node)),
                                           .type = definition.type,
                                           .doubtful = definition.doubtful});
}

void BitsChecker::checkFields(const TypeTable::Definition& definition) {
  const NodeId node = definition.node;
  const std::vector<NodeId> fields = children(node, Role::Field);
  for (const NodeId field : fields) dataType(child(field, Role::Type));
  if (definition.doubtful) return;

  const NodeId name = child(node, Role::Name);
  if (fields.size() < 2) {
    report(DiagnosticCode::TooFewFields, span(name),
           concat("the ", text(node), " ", quoted(text(name)), " needs at least two fields"));
  }
  checkUnionsIn(node, definition.type);
}

/// A union stands only in a record, which has a tag for it and no other union.
void BitsChecker::checkUnionsIn(NodeId definition, TypeId type) {
  const std::vector<NodeId> nodes = children(definition, Role::Field);
  const std::vector<ir::Field>& fields = types()[type].fields;
  const auto nameSpan = [&](size_t index) { return span(child(nodes[index], Role::Name)); };
  std::optional<size_t> firstUnion;
  std::optional<size_t> namedAsTag;
  for (size_t index = 0; index < fields.size(); ++index) {
    if (fields[index].name == kTagName) namedAsTag = index;
    if (!isUnion(fields[index].type)) continue;
    if (isUnion(type)) {
      report(DiagnosticCode::MisplacedUnion, span(child(nodes[index], Role::Type)),
             "a member of a union cannot be a union itself")
          .note(unionAdvice());
    } else if (firstUnion) {
      report(DiagnosticCode::SecondUnion, nameSpan(index),
             concat(describe(type), " has one tag, so it can hold only one union"))
          .note(nameSpan(*firstUnion), "its first union is here");
    } else {
      firstUnion = index;
    }
  }
  if (!firstUnion || types()[type].tag) return;

  if (!namedAsTag) {
    const Span first = span(nodes.front()).atStart();
    report(DiagnosticCode::MissingTag, nameSpan(*firstUnion),
           concat(describe(type), " holds a union, so it needs a field called ", quoted(kTagName)))
        .note("the tag says which member of the union is live: 1 for the first, and so on")
        .offer(concat("Add ", quoted(kTagName)),
               {{first, concat("type int : ", kTagName, ";\n",
                               tree_.source().indentationAt(first.start))}});
  } else if (fields[*namedAsTag].type != ir::kError) {
    report(DiagnosticCode::MissingTag, nameSpan(*namedAsTag),
           concat(quoted(kTagName), " must be `int` or `real`, but it is ",
                  describe(fields[*namedAsTag].type)));
  }
}

TypeId BitsChecker::dataType(NodeId node) {
  if (text(node) == "int") return ir::kInt;
  if (text(node) == "real") return ir::kReal;
  const SymbolId symbol = names_.resolve(node, DiagnosticCode::UnknownType);
  const TypeId type = symbol ? names_[symbol].type : ir::kError;

  // The name may follow `record` or `union`, which must then be the right one of the two.
  const syntax::Token& before = tree_.tokens()[tree_[node].token - 1];
  const std::string_view right = isUnion(type) ? "union" : "record";
  const std::string_view wrong = isUnion(type) ? "record" : "union";
  if (type != ir::kError && written(before.span) == wrong) {
    noteDeclaration(report(DiagnosticCode::WrongKindOfName, span(node),
                           concat(quoted(text(node)), " is a ", right, ", not a ", wrong))
                        .offerToWrite(before.span, std::string(right)),
                    names_[symbol]);
  }
  return type;
}

TypeId BitsChecker::variableType(NodeId declaration) {
  const NodeId node = child(declaration, Role::Type);
  const TypeId type = dataType(node);
  if (!isUnion(type)) return type;
  report(DiagnosticCode::MisplacedUnion, span(node),
         concat("a ", kind(declaration) == NodeKind::Parameter ? "parameter" : "variable",
                " cannot be a union, since nothing would say which member is live"))
      .note(unionAdvice());
  return ir::kError;
}

}  // namespace glassbox::bits
