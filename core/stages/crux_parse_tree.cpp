#include <array>

#include "stages/parse_tree.h"
#include "stages/stages.h"

namespace glassbox::stages {
namespace {

constexpr auto kRenamings = std::to_array<Renaming>({
    {"program", "program"},
    {"declarations", "declarationList", Shape::Flat},
    {"declaration", "declaration"},
    {"variable_declaration", "variableDeclaration"},
    {"parameter_list", "parameterList"},
    {"parameter", "parameter"},
    {"type", "type"},
    {"block", "statementBlock"},
    {"statements", "statementList", Shape::Flat},
    {"statement", "statement"},
    {"assignment", "assignmentStatementNoSemi"},
    {"call", "callExpression"},
    {"expression_list", "expressionList"},
    {"designator", "designator"},
    {"expression0", "expression0"},
    {"expression1", "expression1"},
    {"expression2", "expression2"},
    {"expression3", "expression3"},
    {"op0", "op0"},
    {"op1", "op1"},
    {"op2", "op2"},
});

constexpr auto kAlternatives = std::to_array<Alternative>({
    {"declaration", "block", "functionDefinition"},
    {"declaration", "integer", "arrayDeclaration"},
    {"statement", "call", "callStatement"},
    {"statement", "ASSIGN", "assignmentStatement"},
    {"statement", "IF", "ifStatement"},
    {"statement", "LOOP", "loopStatement"},
    {"statement", "WHILE", "whileStatement"},
    {"statement", "FOR", "forStatement"},
    {"statement", "BREAK", "breakStatement"},
    {"statement", "CONTINUE", "continueStatement"},
    {"statement", "RETURN", "returnStatement"},
    {"expression3", "integer", "literal"},
    {"expression3", "TRUE", "literal"},
    {"expression3", "FALSE", "literal"},
});

}  // namespace

Listing cruxParseTree(const Phases& phases) {
  const ParseTree tree = courseTree(phases.parsed, kRenamings, kAlternatives);
  Listing listing;
  std::vector<std::pair<Id<ParseNode>, size_t>> waiting{{tree.root, 0}};
  while (!waiting.empty()) {
    const auto [id, depth] = waiting.back();
    waiting.pop_back();
    const ParseNode& node = tree.nodes[id];
    if (!node.name.empty()) listing.add(node.name, depth, node.span);
    for (size_t index = node.children.size(); index-- > 0;)
      waiting.emplace_back(node.children[index], depth + 1);
  }
  return listing;
}

}  // namespace glassbox::stages
