#include "check/checker.h"

#include "languages/src3/grammar.h"
#include "languages/src3/src3.h"

namespace glassbox::src3 {
namespace {

using namespace check;

Dialect dialect() {
  return {.operators =
              {
                  {"+", Op::Add},
                  {"-", Op::Subtract},
                  {"*", Op::Multiply},
                  {"/", Op::Divide},
                  {"%", Op::Remainder},
                  {"&&", Op::And},
                  {"||", Op::Or},
                  {"!", Op::Not},
                  {"=", Op::Equal},
                  {"<>", Op::NotEqual},
                  {"<", Op::Less},
                  {"<=", Op::LessEqual},
                  {">", Op::Greater},
                  {">=", Op::GreaterEqual},
              },
          .hasReals = true,
          .hasStrings = true,
          .widensInts = true,
          .assignmentCastsToBool = true,
          .arraysAreValues = true};
}

class Src3Checker final : public Checker {
 public:
  Src3Checker(const syntax::Parsed& parsed, Diagnostics& diagnostics)
      : Checker(parsed, diagnostics, dialect()) {}

 private:
  void onProgram(NodeId node) override {
    for (const bool value : {false, true}) {
      names_.predeclare(value ? "true" : "false",
                        {.kind = SymbolKind::Constant,
                         .noun = "built-in constant",
                         .type = ir::kBool,
                         .constant = {.type = ir::kBool, .integer = value ? 1 : 0}});
    }
    const NodeId title = child(node, Role::Title);
    names_.open(concat("program ", text(title)), span(node));
    defineEntry(node, std::string(text(title)), span(title), [&] {
      declarations(node);
      statement(child(node, Role::Body));
      matchClosingName(node, title);
    });
    names_.close();
  }

  void contents(NodeId block) {
    declarations(block);
    for (const NodeId node : children(block, Role::Statement)) statement(node);
  }

  void onStatement(NodeId node) override {
    if (kind(node) == NodeKind::Block) return inBlock(node, [&] { contents(node); });
    if (kind(node) != NodeKind::Return || routine_.symbol) return commonStatement(node);
    // In the program's own block, `return` ends the program.
    builder_.evaluate(expression(child(node, Role::Value)));
    emitReturn({});
  }

  // Variables and constants

  void declarations(NodeId owner) {
    for (const NodeId node : children(owner, Role::Declaration)) {
      if (kind(node) == NodeKind::Constant) {
        constants(node);
        continue;
      }
      const TypeId declared = type(child(node, Role::Type));
      for (const NodeId name : children(node, Role::Name))
        declareVariable(name, declared, ir::VariableKind::Local);
    }

    // The subroutines of one list all see each other, so every heading comes before any body.
    const std::vector<NodeId> subroutines = children(owner, Role::Subroutine);
    std::vector<SymbolId> symbols;
    for (const NodeId node : subroutines) {
      symbols.push_back(declareRoutine(node, "subroutine", signature(node)));
      names_[symbols.back()].visibleFrom = span(subroutines[0]).start;
    }
    for (size_t i = 0; i < symbols.size(); ++i) {
      defineRoutine(subroutines[i], symbols[i], [&] { subroutineBody(subroutines[i]); });
    }
  }

  void constants(NodeId node) {
    const ir::Expr value = constant(child(node, Role::Value), DiagnosticCode::WrongKindOfName);
    for (const NodeId name : children(node, Role::Name)) {
      names_.declare(name, {.kind = SymbolKind::Constant,
                            .noun = "constant",
                            .type = value.type,
                            .constant = value,
                            .visibleFrom = span(node).end});
    }
  }

  /// `ifVariable` is the error for a name that is not a constant's.
  ir::Expr constant(NodeId node, DiagnosticCode ifVariable) {
    if (kind(node) == NodeKind::Unary) {
      ir::Expr value = constant(child(node, Role::Operand), ifVariable);
      if (operatorOf(node) == Op::Subtract && value.type == ir::kInt)
        value.integer = -value.integer;
      if (operatorOf(node) == Op::Subtract && value.type == ir::kReal) value.real = -value.real;
      annotate(node, value.type);
      return value;
    }
    if (kind(node) != NodeKind::Name) return literal(node);

    const SymbolId id = names_.resolve(node);
    if (id && names_[id].kind == SymbolKind::Constant) return names_[id].constant;
    if (id) {
      const Symbol& symbol = names_[id];
      noteDeclaration(report(ifVariable, span(node),
                             concat(quoted(symbol.name), " is a ", symbol.noun,
                                    ", but a constant is needed here")),
                      symbol);
    }
    return {.type = ir::kError};
  }

  // Types

  TypeId type(NodeId node) {
    if (kind(node) == NodeKind::ArrayType) return array(node);
    switch (tree_.token(node).code) {
      case TK_INT: return ir::kInt;
      case TK_REAL: return ir::kReal;
      case TK_STRING: return ir::kString;
      default: return ir::kBool;
    }
  }

  TypeId array(NodeId node) {
    const std::vector<NodeId> ranges = children(node, Role::Range);
    std::vector<ir::Bounds> dimensions;
    std::vector<std::string> texts;
    for (const NodeId each : ranges) {
      if (const std::optional<ir::Bounds> bounds = range(each)) {
        dimensions.push_back(*bounds);
        texts.push_back(concat(bounds->low, "..", bounds->high));
      }
    }
    if (dimensions.size() < ranges.size()) return ir::kError;
    const TypeId element = type(child(node, Role::Element));
    return arrayType(node, concat("array[", joined(texts, ", "), "] of ", types()[element].name),
                     element, std::move(dimensions));
  }

  std::optional<ir::Bounds> range(NodeId node) {
    if (kind(node) != NodeKind::Range) {
      const std::optional<int64_t> size = bound(node);
      return size ? boundsOfSize(node, *size) : std::nullopt;
    }
    const std::optional<int64_t> low = bound(child(node, Role::Low));
    const std::optional<int64_t> high = bound(child(node, Role::High));
    return low && high ? boundsBetween(node, *low, *high) : std::nullopt;
  }

  std::optional<int64_t> bound(NodeId node) {
    const ir::Expr value = constant(node, DiagnosticCode::InvalidBounds);
    if (value.type == ir::kInt) return value.integer;
    if (value.type != ir::kError) {
      report(DiagnosticCode::InvalidBounds, span(node),
             concat("a bound must be `int`, but ", quoted(written(span(node))), " is ",
                    describe(value.type)));
    }
    return std::nullopt;
  }

  // Subroutines

  Signature signature(NodeId node) {
    Signature result;
    bool byReference = false;
    for (const NodeId group : children(node, Role::Parameter)) {
      byReference = byReference || kind(group) == NodeKind::Reference;
      const TypeId declared = type(child(group, Role::Type));
      for (const NodeId name : children(group, Role::Name)) {
        result.parameters.push_back({text(name), declared, name, byReference});
        if ((kind(name) == NodeKind::Name && !tree_[name].parenthesised) ||
            kind(name) == NodeKind::Error)
          continue;
        report(DiagnosticCode::UnexpectedToken, span(name),
               concat("expected a parameter's name, but found ", quoted(written(span(name)))));
      }
    }
    result.results = {type(child(node, Role::Result))};
    return result;
  }

  void subroutineBody(NodeId node) {
    const NodeId name = child(node, Role::Name);
    const NodeId body = child(node, Role::Body);
    const NodeId early = tree_[child(node, Role::Result)].nextSibling;
    if (early == body) {
      statement(body);
    } else {
      declaredBeforeBegin(early, body);
      names_.open("block", cover(span(early), span(body)));
      declarations(node);
      contents(body);
      names_.close();
    }
    if (!routine_.returnsValue) {
      reportOfRoutine(
          DiagnosticCode::NoReturn, span(name),
          concat(quoted(text(name)), " has no `return`, so calling it ends in a run-time error"));
    }
    matchClosingName(node, name);
  }

  void declaredBeforeBegin(NodeId first, NodeId body) {
    const Span early{span(first).start, span(body).start};
    Diagnostic& departure = reportOfRoutine(
        DiagnosticCode::DeclarationsBeforeBegin, tokenSpan(first),
        "by the course's grammar a subroutine's declarations come after its `begin`");
    // Joining two lists could put them in the wrong order.
    if (child(body, Role::Declaration) || child(body, Role::Subroutine)) return;
    departure.offer(
        "Move `begin` up",
        {{early.atStart(), concat("begin\n", tree_.source().indentationAt(early.start))},
         {tokenSpan(body), ""}});
  }

  void matchClosingName(NodeId node, NodeId name) {
    const NodeId closing = child(node, Role::Closing);
    if (text(closing) == text(name) || kind(name) == NodeKind::Error || damage_.guessesBlocks() ||
        damage_.touches(span(name)))
      return;
    report(DiagnosticCode::ClosingName, span(closing),
           concat("this closes ", quoted(text(name)), ", but says ", quoted(text(closing))))
        .note(span(name), concat(quoted(text(name)), " starts here"))
        .offerToWrite(span(closing), std::string(text(name)));
  }
};

}  // namespace

Checked checkProgram(const syntax::Parsed& parsed, Diagnostics& diagnostics) {
  return Src3Checker(parsed, diagnostics).run();
}

}  // namespace glassbox::src3
