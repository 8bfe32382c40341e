#include "languages/crux/spelling.h"

#include <algorithm>
#include <optional>

#include "base/edits.h"
#include "base/text.h"
#include "languages/language.h"
#include "syntax/lexer.h"

namespace glassbox::crux {
namespace {

using syntax::NodeId;
using syntax::NodeKind;
using syntax::Role;

Parts partsOf(const syntax::Tree& tree, NodeId declaration, const Spelling& spelling) {
  const auto text = [&](Role role) {
    const NodeId part = tree.child(declaration, role);
    return std::string(part ? tree.text(part) : "");
  };
  std::vector<std::string> parameters;
  for (const NodeId parameter : tree.children(declaration, Role::Parameter))
    parameters.push_back(filled(spelling.parameter, partsOf(tree, parameter, spelling)));
  return {.name = text(Role::Name),
          .type = text(Role::Type) + text(Role::Result),
          .size = text(Role::Size),
          .parameters = joined(parameters, ", ")};
}

std::optional<Edit> editFor(const syntax::Tree& tree, NodeId node, const Spelling& spelling) {
  const Span span = tree[node].span;
  switch (tree[node].kind) {
    case NodeKind::Variable: {
      const Parts parts = partsOf(tree, node, spelling);
      return Edit{span, filled(parts.size.empty() ? spelling.variable : spelling.array, parts)};
    }
    case NodeKind::Routine: {
      const Parts parts = partsOf(tree, node, spelling);
      const std::string_view form = parts.type == "void" ? spelling.procedure : spelling.function;
      const Span heading{span.start, tree[tree.child(node, Role::Body)].span.start};
      return Edit{heading, concat(filled(form, parts), " ")};
    }
    case NodeKind::Assign: return Edit{span.atStart(), std::string(spelling.beforeAssignment)};
    case NodeKind::Call:
      return Edit{tree.ownSpan(node).atStart(), std::string(spelling.beforeCall)};
    case NodeKind::Loop: return Edit{tree.ownSpan(node), std::string(spelling.endlessLoop)};
    default: return std::nullopt;
  }
}

}  // namespace

std::string filled(std::string_view form, const Parts& parts) {
  std::string text(form);
  const auto put = [&](std::string_view hole, const std::string& part) {
    if (const size_t at = text.find(hole); at != std::string::npos)
      text.replace(at, hole.size(), part);
  };
  put("{name}", parts.name);
  put("{type}", parts.type);
  put("{size}", parts.size);
  put("{parameters}", parts.parameters);
  return text;
}

std::string respelt(std::string_view program, const Spelling& spelling) {
  const syntax::Notation& notation = findLanguage("crux")->notation;
  const Source source{std::string(program)};
  Diagnostics ignored;
  const syntax::Tree tree =
      syntax::parse(notation, source, syntax::lex(notation, source, ignored), ignored).tree;

  std::vector<Edit> edits;
  for (const syntax::Node& node : tree.nodes()) {
    if (const auto edit = editFor(tree, tree.nodes().idOf(node), spelling)) edits.push_back(*edit);
  }
  std::sort(edits.begin(), edits.end(),
            [](const Edit& a, const Edit& b) { return a.span.start < b.span.start; });
  return edited(program, edits);
}

}  // namespace glassbox::crux
