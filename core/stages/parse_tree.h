#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "base/id.h"
#include "syntax/parse.h"

/// The parse tree as a handout's grammar would have it.
///
/// Our grammars have the handouts' languages, but not quite their rules. A course's tree is made
/// from the tree of lemon's own reductions, by two small tables that rename and regroup its nodes.
namespace glassbox::stages {

enum class Shape : uint8_t {
  Single,
  /// A left-recursive list becomes one node with all the items under it.
  Flat,
  /// A left-recursive list becomes a right-recursive one, which ends in an empty node.
  Chain,
};

/// A nonterminal that is not listed gets no node: its children take its place.
struct Renaming {
  std::string_view ours;
  std::string_view theirs;
  Shape shape = Shape::Single;
};

/// Puts one more node under `ours`, for the alternative that has the symbol `having` in it. The
/// first that matches is used. An empty `having` matches any, and an empty `theirs` adds no node.
struct Alternative {
  std::string_view ours;
  std::string_view having;
  std::string_view theirs;
};

struct ParseNode {
  /// Empty for a token.
  std::string_view name;
  Span span;
  syntax::TokenCode token = syntax::kEndOfFile;
  std::vector<Id<ParseNode>> children = {};
};

struct ParseTree {
  Store<ParseNode> nodes;
  Id<ParseNode> root;
};

/// The program has no syntax error, and `renamings` lists the start symbol.
ParseTree courseTree(const syntax::Parsed& parsed, std::span<const Renaming> renamings,
                     std::span<const Alternative> alternatives);

}  // namespace glassbox::stages
