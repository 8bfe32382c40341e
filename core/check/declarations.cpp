#include <algorithm>
#include <utility>

#include "base/limits.h"
#include "check/checker.h"

namespace glassbox::check {

SymbolId Checker::declareVariable(NodeId name, TypeId type, ir::VariableKind storage,
                                  std::string_view noun) {
  using enum ir::VariableKind;
  const bool isParameter = storage == Parameter || storage == Reference;
  const Span visible{span(name).start, names_.innermost().span.end};
  const ir::VariableId variable =
      ir().variables.add({std::string(text(name)), type, storage,
                          storage == Global ? ir::RoutineId{} : routine_.id, span(name), visible});
  if (storage == Local) builder_.declare(variable);
  return names_.declare(name, {.kind = isParameter ? SymbolKind::Parameter : SymbolKind::Variable,
                               .noun = noun,
                               .type = type,
                               .variable = variable,
                               .visibleFrom = visible.start});
}

std::optional<ir::Bounds> Checker::boundsOfSize(NodeId node, int64_t size) {
  if (size >= 1) return ir::Bounds{0, size - 1};
  report(DiagnosticCode::InvalidBounds, span(node),
         concat("an array cannot have ", size, " elements"))
      .note("the size must be at least 1");
  return std::nullopt;
}

std::optional<ir::Bounds> Checker::boundsBetween(NodeId node, int64_t low, int64_t high) {
  if (low <= high) return ir::Bounds{low, high};
  report(DiagnosticCode::InvalidBounds, span(node),
         concat("the range ", low, "..", high, " is empty"))
      .note("the lower bound comes first");
  return std::nullopt;
}

TypeId Checker::arrayType(NodeId node, std::string name, TypeId element,
                          std::vector<ir::Bounds> bounds) {
  if (element == ir::kError) return ir::kError;
  const TypeId type = ir().types.array(std::move(name), element, std::move(bounds));
  annotate(node, type);
  if (types().sizeOf(type) <= limits::kProgramMemory) return type;

  report(DiagnosticCode::VariableTooLarge, span(node),
         concat("this array is larger than the memory limit of ",
                limits::kProgramMemory / limits::kMebibyte, " MiB"))
      .note(concat("that is room for ", limits::kProgramMemory / types().sizeOf(element),
                   " elements of type ", describe(element)));
  return ir::kError;
}

SymbolId Checker::declareRoutine(NodeId node, std::string_view noun, Signature signature) {
  const NodeId name = child(node, Role::Name);
  if (std::max(signature.parameters.size(), signature.results.size()) > limits::kParameters) {
    report(
        DiagnosticCode::TooManyParameters, span(name),
        concat(quoted(text(name)), " has more parameters than the limit of ", limits::kParameters));
  }
  const ir::RoutineId routine = ir().routines.add({.name = std::string(text(name)),
                                                   .parent = routine_.id,
                                                   .results = signature.results,
                                                   .span = span(node),
                                                   .nameSpan = span(name),
                                                   .closing = lastTokenSpan(node)});

  // The heading ends with the last of the routine's parts that belongs to it.
  Span heading = span(name);
  for (NodeId part = tree_[node].firstChild; part; part = tree_[part].nextSibling) {
    const Role role = tree_[part].role;
    if (role == Role::Parameter || role == Role::Result) heading = cover(heading, span(part));
  }
  const TypeId type = signature.results.size() == 1 ? signature.results[0] : ir::kVoid;
  return names_.declare(name, {.kind = SymbolKind::Routine,
                               .noun = noun,
                               .type = type,
                               .routine = routine,
                               .signature = std::move(signature),
                               .visibleFrom = span(name).start,
                               .doubtful = damage_.touches(heading)});
}

void Checker::checkRoutine(RoutineState state, const std::function<void()>& checkBody) {
  RoutineState outer = std::exchange(routine_, std::move(state));
  ir::Block body = builder_.collect(checkBody);
  ir().routines[routine_.id].body = std::move(body);
  routine_ = std::move(outer);
}

void Checker::defineRoutine(NodeId node, SymbolId symbol, const std::function<void()>& checkBody) {
  const Symbol routine = names_[symbol];
  names_.open(concat(routine.noun, " ", routine.name), {routine.span->end, span(node).end});
  checkRoutine({routine.routine, symbol}, [&] {
    for (const Parameter& parameter : routine.signature.parameters) {
      const SymbolId declared =
          parameter.byReference
              ? declareVariable(parameter.node, parameter.type, ir::VariableKind::Reference,
                                "reference parameter")
              : declareVariable(parameter.node, parameter.type, ir::VariableKind::Parameter,
                                "parameter");
      ir().routines[routine_.id].parameters.push_back(names_[declared].variable);
    }
    checkBody();
  });
  names_.close();
}

void Checker::defineEntry(NodeId node, std::string name, Span nameSpan,
                          const std::function<void()>& checkBody) {
  ir().entry = ir().routines.add({.name = std::move(name),
                                  .span = span(node),
                                  .nameSpan = nameSpan,
                                  .closing = lastTokenSpan(node)});
  checkRoutine({ir().entry}, checkBody);
}

}  // namespace glassbox::check
