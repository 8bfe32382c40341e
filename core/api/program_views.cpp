#include <array>
#include <span>

#include "api/diagnostic_view.h"
#include "api/views.h"
#include "base/text.h"
#include "ir/flow_graph.h"
#include "ir/printer.h"

namespace glassbox::api {
namespace {

using syntax::NodeId;

struct Row {
  NodeId node;
  int32_t parent = -1;
};

std::vector<Row> inPreorder(const syntax::Tree& tree) {
  std::vector<Row> rows;
  std::vector<Row> pending;
  if (tree.root()) pending.push_back({tree.root()});
  while (!pending.empty()) {
    const Row row = pending.back();
    pending.pop_back();
    const syntax::Node& node = tree[row.node];
    if (node.nextSibling) pending.push_back({node.nextSibling, row.parent});
    if (node.firstChild) pending.push_back({node.firstChild, static_cast<int32_t>(rows.size())});
    rows.push_back(row);
  }
  return rows;
}

/// Where the name of each value of an enum is in a table. It saves hashing one name at every node.
template <typename Enum>
class NameIndexes {
 public:
  explicit NameIndexes(StringTable& strings) : strings_(strings) {}

  int32_t indexOf(Enum value) {
    std::optional<int32_t>& index = indexes_[static_cast<uint8_t>(value)];
    if (!index) index = strings_.indexOf(nameOf(value));
    return *index;
  }

 private:
  StringTable& strings_;
  std::array<std::optional<int32_t>, UINT8_MAX + 1> indexes_;
};

/// With each run of white space as one space.
std::string onOneLine(std::string_view text) {
  std::string line;
  for (const char byte : text) {
    const bool isSpace = byte == ' ' || byte == '\t' || byte == '\n' || byte == '\r';
    if (!isSpace || !line.ends_with(' ')) line += isSpace ? ' ' : byte;
  }
  return line;
}

}  // namespace

void writeTokens(Json& json, const Compilation& compilation) {
  const std::span<const syntax::Token> tokens(compilation.tokens().data(),
                                              compilation.tokens().size() - 1);
  Column lines;
  Column columns;
  for (const syntax::Token& token : tokens) {
    const Position position = compilation.source().positionAt(token.span.start);
    lines.push_back(static_cast<int32_t>(position.line));
    columns.push_back(static_cast<int32_t>(position.column));
  }
  json.object([&] {
    const syntax::Notation& notation = compilation.language().notation;
    json.column("kind", tokens,
                [&](const syntax::Token& token) { return notation.kindIndexes[token.code]; });
    json.spanColumns(tokens, [](const syntax::Token& token) { return token.span; });
    json.field("line", lines);
    json.field("column", columns);
  });
}

void writeVerdict(Json& json, Compilation& compilation) {
  json.object([&] {
    json.field("ok", !compilation.diagnostics().hasErrors());
    json.key("diagnostics")
        .objects(compilation.diagnostics().inSourceOrder(), [&](const Diagnostic& diagnostic) {
          writeDiagnostic(json, diagnostic, kindOf(diagnostic.code).name);
        });
    if (const Language* other = compilation.likelierLanguage())
      json.field("likelyLanguage", other->id);
  });
}

void writeTree(Json& json, Compilation& compilation) {
  const syntax::Tree& tree = compilation.parsed().tree;
  const check::Checked* checked = compilation.checked();
  const std::vector<Row> rows = inPreorder(tree);
  StringTable strings;
  NameIndexes<syntax::NodeKind> kindNames(strings);
  NameIndexes<syntax::Role> roleNames(strings);
  NameIndexes<syntax::TokenClass> classNames(strings);

  // The columns are filled together, since a large tree does not stay in the processor's cache.
  const Column none(rows.size(), -1);
  Column kinds = none;
  Column roles = none;
  Column texts = none;
  Column classes = none;
  Column types = none;
  Column symbols = none;
  Column declarationLines = none;
  std::vector<Span> spans(rows.size());
  for (size_t row = 0; row < rows.size(); ++row) {
    const NodeId id = rows[row].node;
    kinds[row] = kindNames.indexOf(tree[id].kind);
    roles[row] = roleNames.indexOf(tree[id].role);
    spans[row] = tree[id].span;
    if (tree.hasText(id)) {
      texts[row] = strings.indexOf(tree.text(id));
      classes[row] = classNames.indexOf(tree.notation().kind(tree.token(id).code).tokenClass);
    }
    const check::Annotation annotation = checked->annotations[id.index];
    if (annotation.type && annotation.type != ir::kError)
      types[row] = strings.indexOf(checked->program.types[annotation.type].name);
    if (!annotation.symbol) continue;
    symbols[row] = static_cast<int32_t>(annotation.symbol.index);
    if (const std::optional<Span> declared = checked->symbols[annotation.symbol].span)
      declarationLines[row] = static_cast<int32_t>(tree.source().lineAt(declared->start));
  }

  json.object([&] {
    json.column("parent", rows, [](Row row) { return row.parent; });
    json.field("kind", kinds);
    json.field("role", roles);
    json.field("text", texts);
    json.field("textClass", classes);
    json.field("type", types);
    json.field("symbol", symbols);
    json.field("declarationLine", declarationLines);
    json.spanColumns(spans, [](Span span) { return span; });
    json.key("strings").values(strings.strings());
  });
}

void writeRoutines(Json& json, const ir::Program& program) {
  std::unordered_map<std::string, int> uses;
  json.objects(program.routines, [&](const ir::Routine& routine) {
    const std::string name = ir::qualifiedName(program, program.routines.idOf(routine));
    const int count = ++uses[name];
    json.field("name", count == 1 ? name : concat(name, " (", count, ")"));
    json.spanFields(routine.span);
  });
}

void writeFlow(Json& json, const ir::Program& program, const Source& source,
               ir::RoutineId routine) {
  const ir::FlowGraph graph = ir::flowGraph(program, routine);
  json.object([&] {
    json.key("blocks").objects(graph.blocks, [&](const ir::FlowGraph::BasicBlock& block) {
      json.key("statements").objects(block.statements, [&](Span statement) {
        json.spanFields(statement);
        json.field("text", onOneLine(source.text(statement)));
        json.field("line", source.lineAt(statement.start));
      });
      json.field("reachable", block.reachable);
    });
    json.key("edges").objects(graph.edges, [&](const ir::FlowGraph::Edge& edge) {
      json.field("from", edge.from);
      json.field("to", edge.to);
      if (edge.when) json.field("label", std::string_view(*edge.when ? "true" : "false"));
    });
  });
}

}  // namespace glassbox::api
