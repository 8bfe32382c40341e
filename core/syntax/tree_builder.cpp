#include "syntax/tree_builder.h"

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"

namespace glassbox::syntax {
namespace {

/// `part`, over the tokens of `other` too.
Part covering(Part part, Part other) {
  if (other.tokenCount == 0) return part;
  if (part.tokenCount == 0) part.firstToken = other.firstToken;
  const uint32_t end =
      std::max(part.firstToken + part.tokenCount, other.firstToken + other.tokenCount);
  part.firstToken = std::min(part.firstToken, other.firstToken);
  part.tokenCount = end - part.firstToken;
  return part;
}

}  // namespace

Part TreeBuilder::shift(uint32_t token) {
  lookahead_ = token;
  return {token, 1, 0, 0};
}

Span TreeBuilder::span(Part part) const {
  const std::vector<Token>& tokens = tree_.tokens_;
  if (part.tokenCount == 0) return lookahead_ == 0 ? Span{} : tokens[lookahead_ - 1].span.atEnd();
  return cover(tokens[part.firstToken].span, tokens[part.firstToken + part.tokenCount - 1].span);
}

Part TreeBuilder::add(NodeKind kind, Part own, std::initializer_list<Child> children,
                      std::initializer_list<Part> edges) {
  Part whole = own;
  Part family{};
  for (const Child& child : children) {
    for (NodeId id{child.part.firstNode - 1}; id; id = tree_[id].nextSibling) {
      tree_.nodes_[id].role = child.role;
    }
    family = append(family, child.part);
  }
  whole = covering(whole, family);
  for (const Part edge : edges) whole = covering(whole, edge);

  Node parent{.kind = kind, .span = span(whole), .firstChild = {family.firstNode - 1}};
  parent.token = own.tokenCount > 0 ? own.firstToken : whole.firstToken;
  parent.lastToken = whole.tokenCount > 0 ? whole.firstToken + whole.tokenCount - 1 : parent.token;
  limitDepth(parent);

  const NodeId id = tree_.nodes_.add(parent);
  if (tree_.hasText(id) && tree_.text(id).empty()) tree_.nodes_[id].kind = NodeKind::Error;
  whole.firstNode = whole.lastNode = id.index + 1;
  return whole;
}

Part TreeBuilder::append(Part list, Part items) {
  list = covering(list, items);
  if (items.firstNode == 0) return list;
  if (list.firstNode == 0) {
    list.firstNode = items.firstNode;
  } else {
    node(list.lastNode).nextSibling = {items.firstNode - 1};
  }
  list.lastNode = items.lastNode;
  return list;
}

Part TreeBuilder::parenthesise(Part open, Part inner, Part close) {
  node(inner.firstNode).parenthesised = true;
  return extend(extend(inner, open), close);
}

Part TreeBuilder::bracket(Part open, Part inner, Part close) {
  return covering(covering(inner, open), close);
}

Part TreeBuilder::extend(Part part, Part edge) {
  part = covering(part, edge);
  Node& extended = node(part.firstNode);
  extended.span = span(part);
  extended.lastToken = part.firstToken + part.tokenCount - 1;
  return part;
}

void TreeBuilder::finish(Part program) {
  if (!abandoned_) tree_.root_ = {program.firstNode - 1};
}

Diagnostic& TreeBuilder::report(Code code, Span span, std::string message) {
  if (damage_.touches(span)) return diagnostics_.ignored();
  return diagnostics_.report(code, span, std::move(message));
}

void TreeBuilder::limitDepth(Node& parent) {
  for (NodeId id = parent.firstChild; id; id = tree_[id].nextSibling) {
    const Node& child = tree_[id];
    const bool isElseIf = parent.kind == NodeKind::If && child.kind == NodeKind::If;
    const bool isInnerRoutine = child.kind == NodeKind::Routine && parent.kind == NodeKind::Routine;
    const int blocks = child.blockDepth + (isElseIf || isInnerRoutine ? 1 : 0);
    parent.expressionDepth = std::max(parent.expressionDepth, child.expressionDepth);
    parent.blockDepth = std::max(parent.blockDepth, static_cast<uint16_t>(blocks));
  }
  if (parent.kind == NodeKind::Block) ++parent.blockDepth;
  if (parent.kind >= NodeKind::Assign && parent.firstChild) ++parent.expressionDepth;
  if (parent.kind == NodeKind::Call) parent.expressionDepth += limits::kLevelsOfCall - 1;

  const Span place = tree_.tokens_[parent.token].span;
  if (parent.expressionDepth > limits::kExpressionDepth) {
    abandon(place, concat("this expression is nested past the limit of ", limits::kExpressionDepth,
                          " levels"));
  } else if (parent.blockDepth > limits::kStatementDepth) {
    abandon(place, concat("blocks and else-if arms are nested here past the limit of ",
                          limits::kStatementDepth));
  }
}

void TreeBuilder::overflow() {
  abandon(tree_.tokens_[lookahead_].span, concat("the nesting here is past the parser's limit of ",
                                                 limits::kParserStack, " unfinished symbols"));
}

void TreeBuilder::abandon(Span span, std::string message) {
  if (!abandoned_) diagnostics_.report(Code::NestingTooDeep, span, std::move(message));
  abandoned_ = true;
}

}  // namespace glassbox::syntax
