#include "check/checker.h"

#include "languages/crux/crux.h"
#include "languages/crux/grammar.h"

namespace glassbox::crux {
namespace {

using namespace check;

Dialect dialect() {
  return {.operators = {
              {TK_ADD, Op::Add},
              {TK_SUB, Op::Subtract},
              {TK_MUL, Op::Multiply},
              {TK_DIV, Op::Divide},
              {TK_AND, Op::And},
              {TK_OR, Op::Or},
              {TK_NOT, Op::Not},
              {TK_EQUAL, Op::Equal},
              {TK_NOT_EQUAL, Op::NotEqual},
              {TK_LESS_THAN, Op::Less},
              {TK_LESSER_EQUAL, Op::LessEqual},
              {TK_GREATER_THAN, Op::Greater},
              {TK_GREATER_EQUAL, Op::GreaterEqual},
          }};
}

class CruxChecker final : public Checker {
 public:
  CruxChecker(const syntax::Parsed& parsed, Diagnostics& diagnostics)
      : Checker(parsed, diagnostics, dialect()) {}

 private:
  void program(NodeId node) override {
    builtIn("readInt", ir::kInt, {});
    builtIn("readChar", ir::kInt, {});
    builtIn("printBool", ir::kVoid, {{"value", ir::kBool}});
    builtIn("printInt", ir::kVoid, {{"value", ir::kInt}});
    builtIn("printChar", ir::kVoid, {{"code", ir::kInt}});
    builtIn("println", ir::kVoid, {});
    contents(node);
    findMain();
  }

  void builtIn(std::string_view name, TypeId result, std::vector<Parameter> parameters) {
    Signature signature{std::move(parameters), {}};
    if (result != ir::kVoid) signature.results = {result};
    names_.predeclare(name, {.kind = SymbolKind::Routine,
                             .noun = "built-in function",
                             .type = result,
                             .signature = std::move(signature)});
  }

  void findMain() {
    const SymbolId id = names_.find("main");
    if (!id) {
      reportOfRoutine(DiagnosticCode::MissingMain, {}, "this program has no `main` function")
          .note("it starts by calling `void main() { … }`");
      return;
    }
    const Symbol& main = names_[id];
    const bool fits = main.routine && main.type == ir::kVoid && main.signature.parameters.empty();
    if (!fits && !main.doubtful && main.type != ir::kError) {
      report(DiagnosticCode::InvalidMain, *main.span, "`main` must be declared as `void main()`");
    }
    ir().entry = main.routine;
  }

  void statement(NodeId node) override {
    switch (kind(node)) {
      case NodeKind::Variable: return variable(node);
      case NodeKind::Routine: return function(node);
      case NodeKind::Call: return callStatement(node);
      default: return Checker::statement(node);
    }
  }

  TypeId namedType(NodeId node) {
    TypeId type = ir::kError;
    if (text(node) == "int") type = ir::kInt;
    if (text(node) == "bool") type = ir::kBool;
    if (text(node) == "void") type = ir::kVoid;
    if (type == ir::kError && kind(node) != NodeKind::Error) {
      names_.suggest(node, {"int", "bool", "void", "return"},
                     report(DiagnosticCode::UnknownType, span(node),
                            concat(quoted(text(node)), " is not a type")));
    }
    return type;
  }

  /// The type of a variable or parameter, whose name this checks too.
  TypeId storedType(NodeId declaration) {
    const NodeId name = child(declaration, Role::Name);
    const NodeId type = child(declaration, Role::Type);
    rejectReserved(name);
    if (text(type) != "void") return namedType(type);
    report(DiagnosticCode::VoidVariable, span(type),
           concat(quoted(text(name)), " cannot have the type `void`"))
        .note("a variable or parameter is `int` or `bool`");
    return ir::kError;
  }

  void rejectReserved(NodeId name) {
    if (tree_.token(name).code != kTypeName) return;
    report(DiagnosticCode::ReservedName, span(name),
           concat(quoted(text(name)), " is a type, so it cannot be declared as a name"));
  }

  SymbolId lookUp(NodeId name) override {
    if (tree_.token(name).code != kTypeName || names_.find(text(name)))
      return Checker::lookUp(name);
    report(DiagnosticCode::WrongKindOfName, span(name),
           concat(quoted(text(name)), " is a type, not a variable or function"));
    return {};
  }

  void variable(NodeId node) {
    TypeId type = storedType(node);
    if (const NodeId size = child(node, Role::Size)) {
      const ir::Expr length = literal(size);
      const auto bounds =
          length.type == ir::kInt ? boundsOfSize(size, length.integer) : std::nullopt;
      type = bounds ? arrayType(node, concat(types()[type].name, "[", length.integer, "]"), type,
                                {*bounds})
                    : ir::kError;
    }
    declareVariable(child(node, Role::Name), type,
                    routine_.id ? ir::VariableKind::Local : ir::VariableKind::Global);
  }

  void function(NodeId node) {
    const NodeId name = child(node, Role::Name);
    const TypeId result = namedType(child(node, Role::Result));
    rejectReserved(name);
    Signature signature;
    if (result != ir::kVoid) signature.results = {result};
    for (const NodeId parameter : children(node, Role::Parameter)) {
      const NodeId parameterName = child(parameter, Role::Name);
      signature.parameters.push_back({text(parameterName), storedType(parameter), parameterName});
    }

    defineRoutine(node, declareRoutine(node, "function", std::move(signature)), [&] {
      // The body shares the parameters' scope.
      contents(child(node, Role::Body));
      if (!routine_.reachable || result == ir::kVoid || result == ir::kError) return;
      reportOfRoutine(
          DiagnosticCode::MissingReturn, cover(span(child(node, Role::Result)), span(name)),
          concat(quoted(text(name)), " must return ", describe(result), " on every path"))
          .note(lastTokenSpan(node), "some path gets here without a `return`");
    });
  }

  /// The built-ins without a result are statements in the IR.
  void callStatement(NodeId node) {
    startStep(node);
    const SymbolId id = callee(node);
    if (!id || names_[id].routine || names_[id].type != ir::kVoid)
      return builder_.evaluate(call(node, id));

    const std::optional<std::vector<ExprId>> values = arguments(node, id);
    if (!values) return;
    if (values->empty()) return builder_.writeByte('\n');
    builder_.write(values->front(),
                   names_[id].name == "printChar" ? ir::Format::Byte : ir::Format::Plain);
  }

  ExprId call(NodeId node, SymbolId id) override {
    if (!id || names_[id].routine) return Checker::call(node, id);
    if (!arguments(node, id)) return builder_.error(span(node));
    if (names_[id].name == "readChar")
      return builder_.operation(Op::ReadByte, ir::kInt, span(node), tokenSpan(node), {});
    const ExprId prompt = builder_.add(builder_.textConstant("int?", span(node)));
    return builder_.operation(Op::Read, ir::kInt, span(node), tokenSpan(node), {prompt});
  }
};

}  // namespace

Checked checkProgram(const syntax::Parsed& parsed, Diagnostics& diagnostics) {
  return CruxChecker(parsed, diagnostics).run();
}

}  // namespace glassbox::crux
