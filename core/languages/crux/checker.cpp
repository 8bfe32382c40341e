#include "check/checker.h"

#include "languages/crux/crux.h"

namespace glassbox::crux {
namespace {

using namespace check;

Dialect dialect(const Spelling& spelling) {
  return {.operators =
              {
                  {"+", Op::Add},
                  {"-", Op::Subtract},
                  {"*", Op::Multiply},
                  {"/", Op::Divide},
                  {"&&", Op::And},
                  {"||", Op::Or},
                  {"!", Op::Not},
                  {"and", Op::And},
                  {"or", Op::Or},
                  {"not", Op::Not},
                  {"==", Op::Equal},
                  {"!=", Op::NotEqual},
                  {"<", Op::Less},
                  {"<=", Op::LessEqual},
                  {">", Op::Greater},
                  {">=", Op::GreaterEqual},
              },
          .beforeCall = spelling.beforeCall};
}

class CruxChecker final : public Checker {
 public:
  CruxChecker(const syntax::Parsed& parsed, Diagnostics& diagnostics, const Spelling& spelling)
      : Checker(parsed, diagnostics, dialect(spelling)), spelling_(spelling) {}

 private:
  void onProgram(NodeId node) override {
    builtIn("readInt", ir::kInt, {});
    builtIn("readChar", ir::kInt, {});
    builtIn("printBool", ir::kVoid, {{"value", ir::kBool}});
    builtIn("printInt", ir::kVoid, {{"value", ir::kInt}});
    builtIn("printChar", ir::kVoid, {{"code", ir::kInt}});
    builtIn("println", ir::kVoid, {});
    statements(node);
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
    const std::string heading = filled(spelling_.procedure, {.name = "main"});
    const SymbolId id = names_.find("main");
    if (!id) {
      reportOfRoutine(DiagnosticCode::MissingMain, {}, "this program has no `main` function")
          .note(concat("it starts by calling `", heading, " { … }`"));
      return;
    }
    const Symbol& main = names_[id];
    const bool fits = main.routine && main.type == ir::kVoid && main.signature.parameters.empty();
    if (!fits && !main.doubtful && main.type != ir::kError) {
      report(DiagnosticCode::InvalidMain, *main.span,
             concat("`main` must be declared as ", quoted(heading)));
    }
    ir().entry = main.routine;
  }

  void onStatement(NodeId node) override {
    switch (kind(node)) {
      case NodeKind::Variable: return variable(node);
      case NodeKind::Routine: return function(node);
      case NodeKind::Call: return callStatement(node);
      default: return commonStatement(node);
    }
  }

  ExprId onExpression(NodeId node) override {
    if (kind(node) != NodeKind::Call) return {};
    const SymbolId id = callee(node);
    const bool reads = isBuiltIn(id) && names_[id].type != ir::kVoid;
    return reads ? readingBuiltIn(node, id) : callForValue(node, id);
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
    if (kind(name) == NodeKind::Error) return ir::kError;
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

  void variable(NodeId node) {
    TypeId type = storedType(node);
    if (const NodeId size = child(node, Role::Size)) {
      const ir::Expr length = literal(size);
      const auto bounds =
          length.type == ir::kInt ? boundsOfSize(size, length.integer) : std::nullopt;
      const Parts parts{.type = types()[type].name, .size = concat(length.integer)};
      type = bounds ? arrayType(node, filled(spelling_.arrayType, parts), type, {*bounds})
                    : ir::kError;
    }
    declareVariable(child(node, Role::Name), type,
                    routine_.id ? ir::VariableKind::Local : ir::VariableKind::Global);
  }

  void function(NodeId node) {
    const NodeId name = child(node, Role::Name);
    // Some editions leave `void` unwritten.
    const NodeId resultType = child(node, Role::Result);
    const TypeId result = resultType ? namedType(resultType) : ir::kVoid;
    rejectReserved(name);
    Signature signature;
    if (result != ir::kVoid) signature.results = {result};
    for (const NodeId parameter : children(node, Role::Parameter)) {
      const NodeId parameterName = child(parameter, Role::Name);
      signature.parameters.push_back({text(parameterName), storedType(parameter), parameterName});
    }

    defineRoutine(node, declareRoutine(node, "function", std::move(signature)), [&] {
      // The body shares the parameters' scope.
      statements(child(node, Role::Body));
      if (!routine_.reachable || result == ir::kVoid || result == ir::kError) return;
      reportOfRoutine(
          DiagnosticCode::MissingReturn, cover(span(resultType), span(name)),
          concat(quoted(text(name)), " must return ", describe(result), " on every path"))
          .note(lastTokenSpan(node), "some path gets here without a `return`");
    });
  }

  bool isBuiltIn(SymbolId routine) { return routine && !names_[routine].routine; }

  void callStatement(NodeId node) {
    const SymbolId id = callee(node);
    if (!isBuiltIn(id)) return builder_.evaluate(call(node, id));
    if (names_[id].type == ir::kVoid) return printingBuiltIn(node, id);
    builder_.evaluate(readingBuiltIn(node, id));
  }

  /// In most languages, `println` prints its argument too.
  void printlnWithValue(NodeId node, NodeId value) {
    const TypeId type = typeOf(expression(value));
    const std::string_view print = type == ir::kBool ? "printBool" : "printInt";
    Diagnostic& error = report(DiagnosticCode::ArgumentCount, span(node),
                               "`println` only ends the line, and takes no argument");
    error.note(concat("print the value first, with ", quoted(print)));
    if (type != ir::kInt && type != ir::kBool) return;
    error.offer(concat("Use ", quoted(print), ", then `println`"),
                {{span(child(node, Role::Callee)), std::string(print)},
                 {span(node).atEnd(), concat(" ", spelling_.beforeCall, "println();")}});
  }

  void printingBuiltIn(NodeId node, SymbolId id) {
    const std::vector<NodeId> given = children(node, Role::Argument);
    if (names_[id].name == "println" && given.size() == 1)
      return printlnWithValue(node, given.front());
    const std::optional<std::vector<ExprId>> values = arguments(node, id);
    if (!values) return;
    if (names_[id].name == "println") return builder_.writeByte('\n');
    builder_.write(values->front(),
                   names_[id].name == "printChar" ? ir::Format::Byte : ir::Format::Plain);
  }

  ExprId readingBuiltIn(NodeId node, SymbolId id) {
    if (!arguments(node, id)) return builder_.error(span(node));
    if (names_[id].name == "readChar")
      return builder_.operation(Op::ReadByte, ir::kInt, span(node), tokenSpan(node), {});
    const ExprId prompt = builder_.add(builder_.textConstant("int?", span(node)));
    return builder_.operation(Op::Read, ir::kInt, span(node), tokenSpan(node), {prompt});
  }

  const Spelling& spelling_;
};

}  // namespace

CheckProgram checker(const Spelling& spelling) {
  return [spelling](const syntax::Parsed& parsed, Diagnostics& diagnostics) {
    return CruxChecker(parsed, diagnostics, spelling).run();
  };
}

}  // namespace glassbox::crux
