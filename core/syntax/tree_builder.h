#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "base/diagnostics.h"
#include "syntax/damage.h"
#include "syntax/tree.h"

namespace glassbox::syntax {

/// The value of a grammar symbol: a run of tokens, and the sibling nodes (if any) made from it.
/// `Phrase{}` is nothing at all. It lives in lemon's union, so it has no constructor.
struct Phrase {
  uint32_t firstToken;
  uint32_t tokenCount;
  /// One more than a node's index, so that 0 is "none".
  uint32_t firstNode;
  uint32_t lastNode;
};

/// What grammar actions call to build the tree.
class TreeBuilder {
 public:
  struct Child {
    Role role;
    /// One node, a list of them, or none.
    Phrase phrase;
  };

  TreeBuilder(Tree& tree, const Damage& damage, Diagnostics& diagnostics)
      : tree_(tree), damage_(damage), diagnostics_(diagnostics) {}

  /// The phrase for the token that the parser is given next.
  Phrase shift(uint32_t token);

  /// A node whose own token is the first of `own`. It spans that, its children, and `edges`.
  Phrase add(NodeKind kind, Phrase own, std::initializer_list<Child> children = {},
             std::initializer_list<Phrase> edges = {});
  Phrase append(Phrase list, Phrase items);
  Phrase parenthesise(Phrase open, Phrase inner, Phrase close);
  /// The same nodes, in brackets that belong to their parent.
  static Phrase bracket(Phrase open, Phrase inner, Phrase close);
  /// The same node, over more tokens: a statement with its `;`.
  Phrase extend(Phrase phrase, Phrase edge);
  void finish(Phrase program);

  /// For a rule that is a departure. Nothing is reported on a line that failed to parse.
  Diagnostic& report(DiagnosticCode code, Span span, std::string message);
  Span span(Phrase phrase) const;
  std::string_view text(Phrase phrase) const { return source().text(span(phrase)); }
  const Source& source() const { return tree_.source(); }

  void overflow();
  /// Whether the program nests too deep to go on with.
  bool abandoned() const { return abandoned_; }

 private:
  Node& node(uint32_t number) { return tree_.nodes_[{number - 1}]; }
  void limitDepth(Node& parent);
  void abandon(Span span, std::string message);

  Tree& tree_;
  const Damage& damage_;
  Diagnostics& diagnostics_;
  uint32_t lookahead_ = 0;
  bool abandoned_ = false;
};

}  // namespace glassbox::syntax
