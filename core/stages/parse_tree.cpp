#include "stages/parse_tree.h"

#include <algorithm>
#include <utility>

#include "syntax/trace.h"

namespace glassbox::stages {
namespace {

using Entry = syntax::Trace::Entry;
using Nodes = std::vector<Id<ParseNode>>;

class Regrouping {
 public:
  Regrouping(const syntax::Parsed& parsed, std::span<const Renaming> renamings,
             std::span<const Alternative> alternatives)
      : grammar_(parsed.tree.notation().parser->grammar()),
        trace_(syntax::trace(parsed)),
        renamings_(renamings),
        alternatives_(alternatives),
        pending_(trace_.entries.size()),
        childNames_(trace_.entries.size()) {}

  /// The trace has each entry after its children, so one pass builds the tree from the leaves up.
  ParseTree build() {
    for (const Entry& entry : trace_.entries) {
      Nodes made = nodesFor(entry);
      if (entry.symbol == grammar_.start()) tree_.root = made.front();
      if (!entry.parent) continue;
      Nodes& siblings = pending_[entry.parent.index];
      if (siblings.empty()) {
        siblings = std::move(made);
      } else {
        siblings.insert(siblings.end(), made.begin(), made.end());
      }
      childNames_[entry.parent.index].push_back(grammar_.names()[entry.symbol]);
    }
    return std::move(tree_);
  }

 private:
  Nodes nodesFor(const Entry& entry) {
    if (grammar_.isTerminal(entry.symbol))
      return {tree_.nodes.add(
          {.span = entry.span, .token = static_cast<syntax::TokenCode>(entry.symbol)})};

    Nodes children = std::move(pending_[trace_.entries.idOf(entry).index]);
    if (const std::string_view name = alternativeOf(entry); !name.empty())
      children = {add(name, entry.span, std::move(children))};

    const auto renaming = std::find_if(
        renamings_.begin(), renamings_.end(),
        [&](const Renaming& each) { return each.ours == grammar_.names()[entry.symbol]; });
    if (renaming == renamings_.end()) return children;
    const bool listGoesOn = entry.parent && trace_.entries[entry.parent].symbol == entry.symbol;
    if (renaming->shape != Shape::Single && listGoesOn) return children;
    if (renaming->shape != Shape::Chain)
      return {add(renaming->theirs, entry.span, std::move(children))};

    Id<ParseNode> rest = add(renaming->theirs, entry.span.atEnd(), {});
    for (size_t index = children.size(); index-- > 0;) {
      const Span span = cover(tree_.nodes[children[index]].span, entry.span.atEnd());
      rest = add(renaming->theirs, span, {children[index], rest});
    }
    return {rest};
  }

  std::string_view alternativeOf(const Entry& entry) const {
    const std::vector<std::string_view>& names = childNames_[trace_.entries.idOf(entry).index];
    for (const Alternative& each : alternatives_) {
      const bool matches =
          each.having.empty() || std::find(names.begin(), names.end(), each.having) != names.end();
      if (each.ours == grammar_.names()[entry.symbol] && matches) return each.theirs;
    }
    return {};
  }

  Id<ParseNode> add(std::string_view name, Span span, Nodes children) {
    return tree_.nodes.add({.name = name, .span = span, .children = std::move(children)});
  }

  const syntax::Grammar& grammar_;
  syntax::Trace trace_;
  std::span<const Renaming> renamings_;
  std::span<const Alternative> alternatives_;
  /// For each entry, the nodes made from its children, and the names of their symbols.
  std::vector<Nodes> pending_;
  std::vector<std::vector<std::string_view>> childNames_;
  ParseTree tree_;
};

}  // namespace

ParseTree courseTree(const syntax::Parsed& parsed, std::span<const Renaming> renamings,
                     std::span<const Alternative> alternatives) {
  return Regrouping(parsed, renamings, alternatives).build();
}

}  // namespace glassbox::stages
