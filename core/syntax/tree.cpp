#include "syntax/tree.h"

#include <array>

namespace glassbox::syntax {

std::string_view nameOf(NodeKind kind) {
  static constexpr auto kNames = std::to_array<std::string_view>({
      "Program", "Block",   "Routine",   "Parameter", "Reference", "Variable",    "Constant",
      "Record",  "Union",   "Alias",     "TypeName",  "ArrayType", "Range",       "If",
      "While",   "For",     "Loop",      "Repeat",    "Break",     "Continue",    "Return",
      "Read",    "Write",   "WriteLine", "Assign",    "Call",      "Conditional", "Binary",
      "Unary",   "Element", "Field",     "Name",      "Integer",   "Real",        "Boolean",
      "Text",    "Newline", "Error",
  });
  static_assert(kNames.size() == static_cast<size_t>(NodeKind::Error) + 1);
  return kNames[static_cast<size_t>(kind)];
}

std::string_view nameOf(Role role) {
  static constexpr auto kNames = std::to_array<std::string_view>({
      "",        "declaration", "function", "subroutine", "main",      "title",    "name",
      "closing", "parameter",   "result",   "type",       "size",      "range",    "low",
      "high",    "field",       "body",     "scope",      "statement", "start",    "condition",
      "step",    "then",        "else",     "target",     "value",     "item",     "levels",
      "return",  "left",        "right",    "operand",    "callee",    "argument", "array",
      "index",   "element",     "record",
  });
  static_assert(kNames.size() == static_cast<size_t>(Role::Record) + 1);
  return kNames[static_cast<size_t>(role)];
}

NodeId Tree::child(NodeId parent, Role role) const {
  NodeId id = nodes_[parent].firstChild;
  while (id && nodes_[id].role != role) id = nodes_[id].nextSibling;
  return id;
}

std::vector<NodeId> Tree::children(NodeId parent, Role role) const {
  std::vector<NodeId> found;
  for (NodeId id = nodes_[parent].firstChild; id; id = nodes_[id].nextSibling) {
    if (nodes_[id].role == role) found.push_back(id);
  }
  return found;
}

Span Tree::ownSpan(NodeId id) const {
  const Node& node = nodes_[id];
  return cover(token(id).span, tokens_[node.token + (node.ownsTwoTokens ? 1 : 0)].span);
}

std::string_view Tree::text(NodeId id) const {
  const Token& own = token(id);
  return own.inserted ? notation_->kind(own.code).spelling : source_->text(ownSpan(id));
}

std::string Tree::spelling(NodeId id) const {
  const Node& node = nodes_[id];
  std::string whole(notation_->kind(token(id).code).spelling);
  if (node.ownsTwoTokens) whole += notation_->kind(tokens_[node.token + 1].code).spelling;
  return whole;
}

bool Tree::hasText(NodeId id) const {
  switch (nodes_[id].kind) {
    case NodeKind::TypeName:
    case NodeKind::Binary:
    case NodeKind::Unary:
    case NodeKind::Name:
    case NodeKind::Integer:
    case NodeKind::Real:
    case NodeKind::Boolean:
    case NodeKind::Text: return true;
    default: return false;
  }
}

}  // namespace glassbox::syntax
