#include "syntax/tree_builder.h"

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"

namespace glassbox::syntax {
namespace {

/// `phrase`, over the tokens of `other` too.
Phrase covering(Phrase phrase, Phrase other) {
  if (other.tokenCount == 0) return phrase;
  if (phrase.tokenCount == 0) phrase.firstToken = other.firstToken;
  const uint32_t end =
      std::max(phrase.firstToken + phrase.tokenCount, other.firstToken + other.tokenCount);
  phrase.firstToken = std::min(phrase.firstToken, other.firstToken);
  phrase.tokenCount = end - phrase.firstToken;
  return phrase;
}

}  // namespace

Phrase TreeBuilder::shift(uint32_t token) {
  lookahead_ = token;
  return {token, 1, 0, 0};
}

Span TreeBuilder::span(Phrase phrase) const {
  const std::vector<Token>& tokens = tree_.tokens_;
  if (phrase.tokenCount == 0) return lookahead_ == 0 ? Span{} : tokens[lookahead_ - 1].span.atEnd();
  return cover(tokens[phrase.firstToken].span,
               tokens[phrase.firstToken + phrase.tokenCount - 1].span);
}

Phrase TreeBuilder::add(NodeKind kind, Phrase own, std::initializer_list<Child> children,
                        std::initializer_list<Phrase> edges) {
  Phrase whole = own;
  Phrase family{};
  for (const Child& child : children) {
    for (NodeId id{child.phrase.firstNode - 1}; id; id = tree_[id].nextSibling) {
      tree_.nodes_[id].role = child.role;
    }
    family = append(family, child.phrase);
  }
  whole = covering(whole, family);
  for (const Phrase edge : edges) whole = covering(whole, edge);

  Node parent{.kind = kind, .span = span(whole), .firstChild = {family.firstNode - 1}};
  parent.token = own.tokenCount > 0 ? own.firstToken : whole.firstToken;
  parent.ownsTwoTokens = kind == NodeKind::Binary && own.tokenCount == 2;
  parent.lastToken = whole.tokenCount > 0 ? whole.firstToken + whole.tokenCount - 1 : parent.token;
  limitDepth(parent);

  const NodeId id = tree_.nodes_.add(parent);
  if (tree_.hasText(id) && tree_.text(id).empty()) tree_.nodes_[id].kind = NodeKind::Error;
  whole.firstNode = whole.lastNode = id.index + 1;
  return whole;
}

Phrase TreeBuilder::append(Phrase list, Phrase items) {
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

Phrase TreeBuilder::parenthesise(Phrase open, Phrase inner, Phrase close) {
  node(inner.firstNode).parenthesised = true;
  return extend(extend(inner, open), close);
}

Phrase TreeBuilder::bracket(Phrase open, Phrase inner, Phrase close) {
  return covering(covering(inner, open), close);
}

Phrase TreeBuilder::extend(Phrase phrase, Phrase edge) {
  phrase = covering(phrase, edge);
  Node& extended = node(phrase.firstNode);
  extended.span = span(phrase);
  extended.lastToken = phrase.firstToken + phrase.tokenCount - 1;
  return phrase;
}

void TreeBuilder::finish(Phrase program) {
  if (!abandoned_) tree_.root_ = {program.firstNode - 1};
}

Diagnostic& TreeBuilder::report(DiagnosticCode code, Span span, std::string message) {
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
  if (!abandoned_) diagnostics_.report(DiagnosticCode::NestingTooDeep, span, std::move(message));
  abandoned_ = true;
}

}  // namespace glassbox::syntax
