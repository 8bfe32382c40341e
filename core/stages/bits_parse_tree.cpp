#include <array>

#include "base/text.h"
#include "stages/parse_tree.h"
#include "stages/stages.h"

namespace glassbox::stages {
namespace {

constexpr auto kRenamings = std::to_array<Renaming>({
    {"program", "program"},
    {"functions", "otherFunctions", Shape::Chain},
    {"function", "function"},
    {"main_function", "mainFunction"},
    {"input_par", "input_par"},
    {"output_par", "output_par"},
    {"parameters", "parameter_list", Shape::Flat},
    {"data_type", "dataType"},
    {"primitive_type", "primitiveDatatype"},
    {"constructed_type", "constructedDatatype"},
    {"body", "stmts"},
    {"records", "typeDefinitions", Shape::Flat},
    {"record", "typeDefinition"},
    {"definitions", "typeDefinitions", Shape::Chain},
    {"fields", "fieldDefinitions", Shape::Flat},
    {"field", "fieldDefinition"},
    {"declarations", "declarations", Shape::Chain},
    {"declaration", "declaration"},
    {"global_or_not", "global_or_not"},
    {"statements", "otherStmts", Shape::Chain},
    {"statement", "stmt"},
    {"variable", "singleOrRecId", Shape::Flat},
    {"receivers", "outputParameters"},
    {"arguments", "idList", Shape::Flat},
    {"names", "idList", Shape::Flat},
    {"expression", "arithmeticExpression"},
    {"term", "term"},
    {"factor", "factor"},
    {"add_op", "operator"},
    {"mul_op", "operator"},
    {"operand", "var"},
    {"condition", "booleanExpression"},
    {"logical_op", "logicalOp"},
    {"relational_op", "relationalOp"},
    {"return_statement", "returnStmt"},
});

constexpr auto kAlternatives = std::to_array<Alternative>({
    {"definition", "DEFINETYPE", "definetypestmt"},
    {"definition", "", "typeDefinition"},
    {"data_type", "RECORD", "constructedDatatype"},
    {"statement", "WHILE", "iterativeStmt"},
    {"statement", "IF", "conditionalStmt"},
    {"statement", "CALL", "funCallStmt"},
    {"statement", "assign_op", "assignmentStmt"},
    {"statement", "", "ioStmt"},
    {"comparand", "operand", ""},
    {"comparand", "", "var"},
});

constexpr std::string_view kNone = "----";

/// Lexeme, line, token, value, the parent's symbol, whether it is a leaf, and its own symbol.
std::string rowOf(const syntax::Tree& tree, const ParseNode& node, std::string_view parent) {
  const bool isToken = node.name.empty();
  const syntax::TokenKind& kind = tree.notation().kind(node.token);
  const std::string_view lexeme = isToken ? tree.source().text(node.span) : kNone;
  const std::string line =
      isToken ? concat(tree.source().lineAt(node.span.start)) : std::string(kNone);
  const bool isNumber = isToken && kind.tokenClass == syntax::TokenClass::Number;
  return row({{lexeme, 22},
              {line, 6},
              {isToken ? kind.name : kNone, 16},
              {isNumber ? lexeme : kNone, 10},
              {parent, 22},
              {node.children.empty() ? "yes" : "no", 5},
              {isToken ? kind.name : node.name, 0}});
}

}  // namespace

/// In order: a node's first child, then the node, then its other children.
Listing bitsParseTree(const Phases& phases) {
  struct Visit {
    Id<ParseNode> node;
    std::string_view parent;
    bool isOpen = false;
  };
  const ParseTree tree = courseTree(phases.parsed, kRenamings, kAlternatives);
  Listing listing;
  std::vector<Visit> waiting{{tree.root, "ROOT"}};
  while (!waiting.empty()) {
    const Visit visit = waiting.back();
    waiting.pop_back();
    const ParseNode& node = tree.nodes[visit.node];
    if (visit.isOpen || node.children.empty()) {
      listing.add(rowOf(phases.parsed.tree, node, visit.parent), 0, node.span);
      continue;
    }
    for (size_t index = node.children.size(); index-- > 1;)
      waiting.push_back({node.children[index], node.name});
    waiting.push_back({.node = visit.node, .parent = visit.parent, .isOpen = true});
    waiting.push_back({node.children.front(), node.name});
  }
  return listing;
}

}  // namespace glassbox::stages
