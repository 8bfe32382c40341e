#include "languages/source/checker.h"

#include "syntax/lexer.h"

namespace glassbox::source_2016 {
namespace {

using namespace check;

constexpr int64_t kLargestInteger = 32767;

Dialect dialect() {
  Dialect dialect = source::dialect();
  dialect.scalarNames = {"Integer", "Boolean"};
  dialect.noArguments = "";
  for (Operator& each : dialect.operators) {
    if (each.op == Op::NotEqual) each.spelling = "not=";
  }
  return dialect;
}

/// Source's rules, with arrays that have bounds, `exit when`, and calls by a bare name.
class Source2016Checker final : public source::SourceChecker {
 public:
  Source2016Checker(const syntax::Parsed& parsed, Diagnostics& diagnostics)
      : SourceChecker(
            parsed, diagnostics, dialect(),
            {.before = "with ", .name = "`with`", .ifMissing = DiagnosticCode::MissingToken}) {}

 private:
  void onProgram(NodeId node) override {
    defineEntry(node, "main", tokenSpan(node), [&] {
      contents(node);
      // The course's machine ends the line when a program halts.
      builder_.startStep(lastTokenSpan(node));
      builder_.writeByte('\n');
    });
    for (const syntax::Node& each : tree_.nodes()) {
      if (each.kind == NodeKind::Integer) limitInteger(tree_.nodes().idOf(each));
    }
  }

  void onStatement(NodeId node) override {
    switch (kind(node)) {
      case NodeKind::Variable: return variablesAndArrays(node);
      case NodeKind::Break: return exitStatement(node);
      case NodeKind::Write: return writeEach(node);
      default: return SourceChecker::onStatement(node);
    }
  }

  ExprId onExpression(NodeId node) override {
    if (kind(node) != NodeKind::Name || tree_[node].role == Role::Target) return {};
    const SymbolId id = names_.find(text(node));
    return id && names_[id].kind == SymbolKind::Routine ? callForValue(node, callee(node))
                                                        : ExprId{};
  }

  void limitInteger(NodeId node) {
    if (syntax::integerValue(text(node)).value_or(0) <= kLargestInteger) return;
    report(DiagnosticCode::LargeInteger, tokenSpan(node),
           concat("by the course's rules an integer is at most ", kLargestInteger));
  }

  /// var name, name[size], name[low..high, size] : type
  void variablesAndArrays(NodeId node) {
    const TypeId scalar = type(child(node, Role::Type));
    for (const NodeId declared : children(node, Role::Name)) {
      const bool isArray = kind(declared) == NodeKind::ArrayType;
      declareVariable(isArray ? child(declared, Role::Name) : declared,
                      isArray ? arrayOf(scalar, declared) : scalar, ir::VariableKind::Local);
    }
  }

  TypeId arrayOf(TypeId element, NodeId node) {
    std::vector<ir::Bounds> dimensions;
    std::vector<std::string> ranges;
    for (const NodeId each : children(node, Role::Range)) {
      const std::optional<ir::Bounds> bounds = range(each);
      if (!bounds) return ir::kError;
      dimensions.push_back(*bounds);
      ranges.push_back(concat(bounds->low, "..", bounds->high));
    }
    return arrayType(node, concat(types()[element].name, "[", joined(ranges, ", "), "]"), element,
                     std::move(dimensions));
  }

  std::optional<ir::Bounds> range(NodeId node) {
    if (kind(node) != NodeKind::Range) {
      const std::optional<int64_t> size = bound(node);
      if (!size || !boundsOfSize(node, *size)) return std::nullopt;
      return ir::Bounds{1, *size};
    }
    const std::optional<int64_t> low = bound(child(node, Role::Low));
    const std::optional<int64_t> high = bound(child(node, Role::High));
    return low && high ? boundsBetween(node, *low, *high) : std::nullopt;
  }

  std::optional<int64_t> bound(NodeId node) {
    const bool isNegative = kind(node) == NodeKind::Unary;
    const ir::Expr number = literal(isNegative ? child(node, Role::Operand) : node);
    if (number.type != ir::kInt) return std::nullopt;
    annotate(node, ir::kInt);
    return isNegative ? -number.integer : number.integer;
  }

  /// `exit n when c` means `if c then exit n`.
  void exitStatement(NodeId node) {
    if (!child(node, Role::Condition)) return breakStatement(node);
    const ExprId test = condition(node);
    const bool entered = routine_.reachable;
    ir::Block leave = builder_.collect([&] {
      builder_.startStep(tokenSpan(node));
      breakStatement(node);
    });
    routine_.reachable = entered;
    builder_.emit({.kind = ir::StmtKind::If, .value = test, .body = std::move(leave)});
  }

  void writeEach(NodeId node) {
    commonStatement(node);
    for (const NodeId item : children(node, Role::Item)) {
      if (checked_.annotations[item.index].type != ir::kBool) continue;
      report(DiagnosticCode::BooleanWritten, span(item),
             concat("by the course's rules `write` takes no `Boolean`, and ",
                    quoted(written(span(item))), " is one"))
          .note("choose a text: `if b then write \"true\" else write \"false\"`");
    }
  }
};

}  // namespace

Checked checkProgram(const syntax::Parsed& parsed, Diagnostics& diagnostics) {
  return Source2016Checker(parsed, diagnostics).run();
}

}  // namespace glassbox::source_2016
