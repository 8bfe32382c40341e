#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/id.h"
#include "base/source.h"
#include "syntax/notation.h"
#include "syntax/token.h"

namespace glassbox::syntax {

enum class NodeKind : uint8_t {
  Program,
  Block,

  // Declarations and types. The order of the groups matters.
  Routine,
  Parameter,
  Reference,
  Variable,
  Constant,
  Record,
  Union,
  Alias,
  TypeName,
  ArrayType,
  Range,

  // Statements
  If,
  While,
  For,
  Loop,
  Repeat,
  Break,
  Continue,
  Return,
  Read,
  Write,
  WriteLine,

  // Expressions; the first two are statements too
  Assign,
  Call,
  Conditional,
  Binary,
  Unary,
  Element,
  Field,
  Name,
  Integer,
  Real,
  Boolean,
  Text,
  Newline,

  /// A name or literal that is missing from the text.
  Error,
};

std::string_view nameOf(NodeKind kind);

/// What a node is to its parent.
enum class Role : uint8_t {
  /// The root has no parent.
  None,

  // Declarations
  Declaration,
  Function,
  Subroutine,
  Main,
  Title,
  Name,
  Closing,
  Parameter,
  Result,
  Type,
  Size,
  Range,
  Low,
  High,
  Field,

  // Statements
  Body,
  Scope,
  Statement,
  Start,
  Condition,
  Step,
  Then,
  Else,
  Target,
  Value,
  Item,
  Levels,
  Return,

  // Expressions
  Left,
  Right,
  Operand,
  Callee,
  Argument,
  Array,
  Index,
  Element,
  Record,
};

/// As the Tree panel labels it: "condition", "body".
std::string_view nameOf(Role role);

struct Node;
using NodeId = Id<Node>;

struct Node {
  NodeKind kind = NodeKind::Error;
  /// Its span then includes the parentheses.
  bool parenthesised = false;
  /// An operator written as two tokens, such as `not =`. `token` is the first.
  bool ownsTwoTokens = false;
  /// The levels of expression and of block from here down.
  uint16_t expressionDepth = 0;
  uint16_t blockDepth = 0;
  Role role = Role::None;
  Span span = {};
  /// Indexes into the tree's tokens: its own (a name, operator or keyword), and its last.
  uint32_t token = 0;
  uint32_t lastToken = 0;
  NodeId firstChild = {};
  NodeId nextSibling = {};
};

/// The abstract syntax of one program, in any language. Children are in source order.
class Tree {
 public:
  Tree(const Notation& notation, const Source& source, std::vector<Token> tokens)
      : notation_(&notation), source_(&source), tokens_(std::move(tokens)) {}

  NodeId root() const { return root_; }
  const Node& operator[](NodeId id) const { return nodes_[id]; }
  const Store<Node>& nodes() const { return nodes_; }

  /// The first child with that role, if any.
  NodeId child(NodeId parent, Role role) const;
  std::vector<NodeId> children(NodeId parent, Role role) const;

  /// What the parser read: no comments, and any syntax errors repaired.
  const std::vector<Token>& tokens() const { return tokens_; }
  const Token& token(NodeId id) const { return tokens_[nodes_[id].token]; }
  /// The place and the text of the node's own token.
  Span ownSpan(NodeId id) const;
  std::string_view text(NodeId id) const;
  /// An operator as the table of token kinds has it, however it was typed.
  std::string spelling(NodeId id) const;
  /// Whether that text says more than the node's kind does.
  bool hasText(NodeId id) const;

  const Notation& notation() const { return *notation_; }
  const Source& source() const { return *source_; }

 private:
  friend class TreeBuilder;

  const Notation* notation_;
  const Source* source_;
  std::vector<Token> tokens_;
  Store<Node> nodes_;
  NodeId root_;
};

}  // namespace glassbox::syntax
