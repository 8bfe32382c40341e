#include <array>

#include "base/text.h"
#include "stages/stages.h"
#include "syntax/lexer.h"

namespace glassbox::stages {
namespace {

using syntax::NodeId;
using syntax::NodeKind;
using syntax::Role;

/// From the names of the operators' tokens to those that the course's tree has.
constexpr auto kOperations = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"MUL", "MULT"},
    {"AND", "LOGIC_AND"},
    {"OR", "LOGIC_OR"},
    {"NOT", "LOGIC_NOT"},
    {"EQUAL", "EQ"},
    {"NOT_EQUAL", "NE"},
    {"LESS_THAN", "LT"},
    {"LESSER_EQUAL", "LE"},
    {"GREATER_THAN", "GT"},
    {"GREATER_EQUAL", "GE"},
});

/// Prints our tree as the course's, which differs in two ways: a name or element is an address,
/// with a `Dereference` above it where its value is used, and every `if` has an `else`.
class AstPrinter {
 public:
  /// With `checked`, it adds the types.
  AstPrinter(const syntax::Tree& tree, const check::Checked* checked)
      : tree_(tree), checked_(checked) {}

  Listing print() {
    if (checked_ != nullptr) listing_.add("Crux Program has no type errors.");
    const NodeId first = tree_[tree_.root()].firstChild;
    const Span start = first ? tree_[first].span : tree_.tokens().back().span;
    line("", "DeclarationList", start, "", 0);
    for (const NodeId node : tree_.children(tree_.root(), Role::Declaration)) statement(node, 1);
    return std::move(listing_);
  }

 private:
  /// `type` is for the stage with types. A node's number is that of its first line.
  void line(const std::string& type, std::string_view name, Span span, const std::string& detail,
            size_t depth) {
    listing_.add(concat(checked_ != nullptr && !type.empty() ? type + ": " : "", "ast.", name, "(",
                        tree_.source().lineAt(span.start), ")",
                        detail.empty() ? "" : concat("[", detail, "]")),
                 depth, span);
  }

  NodeId child(NodeId node, Role role) const { return tree_.child(node, role); }

  std::string typeName(ir::TypeId id) const {
    if (id == ir::kVoid) return "void";
    const ir::Type& type = checked_->program.types[id];
    if (type.kind != ir::TypeKind::Array) return type.name;
    return concat("array[", type.dimensions[0].length(), ",", typeName(type.element), "]");
  }

  const check::Symbol& symbolAt(NodeId name) const {
    return checked_->symbols[checked_->annotations[name.index].symbol];
  }

  std::string typeOf(NodeId node) const {
    if (checked_ == nullptr) return "";
    if (tree_[node].kind == NodeKind::Name) return typeName(symbolAt(node).type);
    if (tree_[node].kind == NodeKind::Call) return typeOf(child(node, Role::Callee));
    return typeName(checked_->annotations[node.index].type);
  }

  std::string declaredSymbol(NodeId declaration) const {
    const NodeId name = child(declaration, Role::Name);
    if (checked_ == nullptr) return concat("Symbol(", tree_.text(name), ")");
    std::string type = typeOf(name);
    if (tree_[declaration].kind == NodeKind::Routine) {
      std::vector<std::string> parameters;
      for (const check::Parameter& each : symbolAt(name).signature.parameters)
        parameters.push_back(typeName(each.type));
      type = concat("func(TypeList(", joined(parameters, ", "), ")):", type);
    }
    return concat("Symbol(", tree_.text(name), ":", type, ")");
  }

  void statement(NodeId node, size_t depth) {
    const Span span = tree_[node].span;
    switch (tree_[node].kind) {
      case NodeKind::Variable:
        return line("", child(node, Role::Size) ? "ArrayDeclaration" : "VariableDeclaration", span,
                    declaredSymbol(node), depth);
      case NodeKind::Routine: return function(node, depth);
      case NodeKind::Block: return block(node, depth);
      case NodeKind::Assign:
        line("void", "Assignment", span, "", depth);
        address(child(node, Role::Target), depth + 1);
        return expression(child(node, Role::Value), depth + 1);
      case NodeKind::If:
        withParts("IfElseBranch", node, depth);
        if (!child(node, Role::Else)) line("", "StatementList", span, "", depth + 1);
        return;
      case NodeKind::Loop: return withParts("Loop", node, depth);
      case NodeKind::While: return withParts("WhileLoop", node, depth);
      case NodeKind::For: return withParts("For", node, depth);
      case NodeKind::Break: return withParts("Break", node, depth);
      case NodeKind::Continue: return withParts("Continue", node, depth);
      case NodeKind::Return: return withParts("Return", node, depth);
      default: return expression(node, depth);
    }
  }

  void withParts(std::string_view name, NodeId node, size_t depth) {
    line("", name, tree_[node].span, "", depth);
    for (NodeId part = tree_[node].firstChild; part; part = tree_[part].nextSibling)
      statement(part, depth + 1);
  }

  void function(NodeId node, size_t depth) {
    std::vector<std::string> parameters;
    for (const NodeId parameter : tree_.children(node, Role::Parameter))
      parameters.push_back(declaredSymbol(parameter));
    line("", "FunctionDefinition", tree_[node].span,
         concat(declaredSymbol(node), ", [", joined(parameters, ", "), "]"), depth);
    block(child(node, Role::Body), depth + 1);
  }

  /// The list starts after the `{`: at its first statement, or else at the `}`.
  void block(NodeId node, size_t depth) {
    const Span afterBrace = tree_.tokens()[tree_[node].token + 1].span;
    line("", "StatementList", {afterBrace.start, tree_[node].span.end}, "", depth);
    for (const NodeId each : tree_.children(node, Role::Statement)) statement(each, depth + 1);
  }

  /// Without any parentheses around it, which have no node in the course's tree.
  Span innerSpan(NodeId node) const {
    const syntax::Node& own = tree_[node];
    const Span first =
        own.kind == NodeKind::Binary ? tree_[own.firstChild].span : tree_.ownSpan(node);
    return {first.start, own.span.end};
  }

  void expression(NodeId node, size_t depth) {
    const auto head = [&](std::string_view name, const std::string& detail) {
      line(typeOf(node), name, innerSpan(node), detail, depth);
    };
    switch (tree_[node].kind) {
      case NodeKind::Integer:
        return head("LiteralInt", concat(syntax::integerValue(tree_.text(node)).value_or(0)));
      case NodeKind::Boolean:
        return head("LiteralBool", tree_.text(node) == "true" ? "TRUE" : "FALSE");
      case NodeKind::Name:
      case NodeKind::Element: head("Dereference", ""); return address(node, depth + 1);
      case NodeKind::Call: head("Call", concat("Symbol(", tree_.text(node), ")")); break;
      default: head("OpExpr", operation(node));
    }
    for (NodeId part = tree_[node].firstChild; part; part = tree_[part].nextSibling) {
      if (tree_[part].role != Role::Callee) expression(part, depth + 1);
    }
  }

  void address(NodeId node, size_t depth) {
    const std::string type = concat("Address(", typeOf(node), ")");
    if (tree_[node].kind == NodeKind::Name)
      return line(type, "Name", innerSpan(node), std::string(tree_.text(node)), depth);
    line(type, "ArrayAccess", innerSpan(node), "", depth);
    address(child(node, Role::Array), depth + 1);
    expression(child(node, Role::Index), depth + 1);
  }

  std::string operation(NodeId node) const {
    const std::string_view token = tree_.notation().kind(tree_.token(node).code).name;
    for (const auto& [ours, theirs] : kOperations) {
      if (ours == token) return std::string(theirs);
    }
    return std::string(token);
  }

  const syntax::Tree& tree_;
  const check::Checked* checked_;
  Listing listing_;
};

}  // namespace

Listing cruxAst(const Phases& phases) { return AstPrinter(phases.parsed.tree, nullptr).print(); }

Listing cruxTypes(const Phases& phases) {
  return AstPrinter(phases.parsed.tree, phases.checked).print();
}

}  // namespace glassbox::stages
