#include "languages/bits/type_table.h"

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"

namespace glassbox::bits {
namespace {

using syntax::NodeId;
using syntax::NodeKind;
using syntax::Role;

std::vector<NodeId> typeNamesIn(const syntax::Tree& tree, NodeId definition) {
  std::vector<NodeId> names = tree.children(definition, Role::Type);
  for (const NodeId field : tree.children(definition, Role::Field)) {
    names.push_back(tree.child(field, Role::Type));
  }
  return names;
}

/// A field called `tagvalue` is a tag only if it is a number and stands beside a union.
std::optional<size_t> tagAmong(const std::vector<ir::Field>& fields, const ir::Types& types) {
  const auto isUnion = [&](const ir::Field& field) {
    return types[field.type].kind == ir::TypeKind::Union;
  };
  if (std::none_of(fields.begin(), fields.end(), isUnion)) return std::nullopt;
  for (size_t index = 0; index < fields.size(); ++index) {
    if (fields[index].name == kTagName && ir::isNumber(fields[index].type)) return index;
  }
  return std::nullopt;
}

}  // namespace

std::vector<TypeTable::Definition> TypeTable::define(const std::vector<NodeId>& nodes) {
  std::vector<Entry> entries;
  entries.reserve(nodes.size());
  for (const NodeId node : nodes) {
    entries.push_back({.definition = {node}, .uses = typeNamesIn(tree_, node)});
    const NodeId name = tree_.child(node, Role::Name);
    if (tree_[name].kind != NodeKind::Error) entries_.emplace(tree_.text(name), &entries.back());
  }
  std::vector<Definition> definitions;
  definitions.reserve(entries.size());
  for (Entry& entry : entries) {
    if (!entry.isMade) makeWithAllThatItUses(entry);
    definitions.push_back(entry.definition);
  }
  entries_.clear();
  return definitions;
}

/// A chain of definitions can be as long as the program, so this search keeps its own stack.
void TypeTable::makeWithAllThatItUses(Entry& root) {
  for (std::vector<Entry*> setAside{&root}; !setAside.empty();) {
    Entry& entry = *setAside.back();
    entry.isStarted = true;
    if (entry.usesSeen == entry.uses.size()) {
      make(entry);
      entry.isMade = true;
      setAside.pop_back();
    } else if (Entry* used = entryNamedBy(entry.uses[entry.usesSeen++]); used && !used->isStarted) {
      setAside.push_back(used);
    }
  }
}

void TypeTable::make(Entry& entry) {
  Definition& definition = entry.definition;
  const NodeId node = definition.node;
  definition.doubtful = damage_.touches(tree_[node].span);
  if (tree_[node].kind == NodeKind::Alias) {
    definition.type = typeNamedBy(entry.uses.front(), node);
    return;
  }
  std::vector<ir::Field> fields;
  for (const NodeId field : tree_.children(node, Role::Field)) {
    fields.push_back({std::string(tree_.text(tree_.child(field, Role::Name))),
                      typeNamedBy(tree_.child(field, Role::Type), node)});
  }
  const std::string_view name = tree_.text(tree_.child(node, Role::Name));
  const std::optional<size_t> tag = tagAmong(fields, types_);
  definition.type = tree_[node].kind == NodeKind::Union
                        ? types_.unionOf(concat("union ", name), std::move(fields))
                        : types_.record(concat("record ", name), std::move(fields), tag);
  if (!measure(node, definition.type)) definition.doubtful = true;
}

TypeTable::Entry* TypeTable::entryNamedBy(NodeId use) {
  const auto found = entries_.find(tree_.text(use));
  return found == entries_.end() ? nullptr : found->second;
}

ir::TypeId TypeTable::typeNamedBy(NodeId use, NodeId user) {
  if (tree_.text(use) == "int") return ir::kInt;
  if (tree_.text(use) == "real") return ir::kReal;
  const Entry* used = entryNamedBy(use);
  if (used == nullptr) return ir::kError;
  if (used->isMade) return used->definition.doubtful ? ir::kError : used->definition.type;
  if (damage_.touches(tree_[user].span)) return ir::kError;

  const NodeId userName = tree_.child(user, Role::Name);
  const std::string through =
      used->definition.node == user ? "" : concat(", through ", quoted(tree_.text(use)));
  const bool isAlias = tree_[user].kind == NodeKind::Alias;
  Diagnostic& error =
      diagnostics_.report(DiagnosticCode::RecursiveType, tree_[use].span,
                          concat(quoted(tree_.text(userName)),
                                 isAlias ? " is defined by itself" : " contains itself", through));
  if (used->definition.node != user) {
    error.note(tree_[tree_.child(used->definition.node, Role::Name)].span,
               concat(quoted(tree_.text(use)), " leads back to ", quoted(tree_.text(userName))));
  }
  return ir::kError;
}

TypeTable::Contents TypeTable::contentsOf(ir::TypeId type) const {
  const auto found = contents_.find(type.index);
  return found == contents_.end() ? Contents{} : found->second;
}

/// Notes what the new type holds. Reports it, and returns false, if that is past a limit.
bool TypeTable::measure(NodeId node, ir::TypeId type) {
  const std::vector<ir::Field>& fields = types_[type].fields;
  Contents whole{.numbers = 0, .holdsUnion = types_[type].kind == ir::TypeKind::Union};
  for (const ir::Field& field : fields) {
    const Contents inner = contentsOf(field.type);
    whole.numbers += inner.numbers;
    whole.depth = std::max(whole.depth, inner.depth + 1);
    whole.holdsUnion |= inner.holdsUnion;
  }
  contents_[type.index] = whole;

  const NodeId name = tree_.child(node, Role::Name);
  const auto refuse = [&](DiagnosticCode code, std::string_view excess, uint32_t limit) {
    diagnostics_.report(code, tree_[name].span,
                        concat("the ", tree_.text(node), " ", quoted(tree_.text(name)), " ", excess,
                               " than the limit of ", limit));
    return false;
  };
  if (fields.size() > limits::kFields)
    return refuse(DiagnosticCode::VariableTooLarge, "has more fields", limits::kFields);
  if (whole.numbers > limits::kNumbersInRecord)
    return refuse(DiagnosticCode::VariableTooLarge, "holds more numbers", limits::kNumbersInRecord);
  if (whole.depth > limits::kRecordDepth)
    return refuse(DiagnosticCode::NestingTooDeep, "nests more levels", limits::kRecordDepth);
  return true;
}

}  // namespace glassbox::bits
