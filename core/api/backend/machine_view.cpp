#include "api/backend/machine_view.h"

#include "backend/module.h"
#include "backend/plan/plan.h"
#include "backend/plan/walk.h"
#include "base/text.h"

namespace glassbox::api {
namespace {

/// `array[index]` in a routine.
struct Subscript {
  ir::RoutineId routine;
  ir::VariableId array;
  ir::VariableId index;
};

std::vector<Subscript> findSubscripts(const ir::Program& program) {
  std::vector<Subscript> subscripts;
  for (const ir::Routine& routine : program.routines) {
    backend::forEachStmt(program, routine.body, [&](const ir::Stmt& stmt) {
      backend::forEachExpr(program, stmt, [&](const ir::Expr& expr) {
        if (expr.op != ir::Op::Element || expr.operands.size() != 2) return;
        const ir::Expr& array = program.exprs[expr.operands[0]];
        const ir::Expr& index = program.exprs[expr.operands[1]];
        if (array.op != ir::Op::Variable || index.op != ir::Op::Variable) return;
        subscripts.push_back({program.routines.idOf(routine), array.variable, index.variable});
      });
    });
  }
  return subscripts;
}

void writeRoutine(Json& json, const backend::Plan& plan, const ir::Routine& routine) {
  const ir::Types& types = plan.program.types;
  const ir::RoutineId id = plan.program.routines.idOf(routine);
  const backend::Frame& frame = plan.storage[id];
  const bool takesResults = backend::returnsInMemory(types, routine);
  json.field("name", routine.name);
  json.spanFields(routine.nameSpan);
  json.field("parent", static_cast<int32_t>(routine.parent.index));
  json.field("isPart", plan.isPart(id));
  json.field("takesLink", frame.takesLink);
  json.field("keepsLink", frame.keepsLink);
  json.field("resultBytes", takesResults ? backend::resultOffsets(types, routine).back() : 0);
  json.field("hasFrame", frame.exists);
  json.field("frameBytes", frame.size);
}

void writeVariable(Json& json, const Source& source, const ir::Variable& variable,
                   const backend::Slot& slot) {
  // In the order of ir::VariableKind, and of backend::Home.
  static constexpr std::string_view kKinds[] = {"global", "local", "parameter", "reference",
                                                "temporary"};
  static constexpr std::string_view kHomes[] = {"local", "static", "frame"};
  json.field("name", variable.name);
  json.spanFields(variable.span);
  json.field("kind", kKinds[static_cast<size_t>(variable.kind)]);
  json.field("type", variable.type.index);
  json.field("owner", static_cast<int32_t>(variable.owner.index));
  json.field("home", slot.tooLarge ? "none" : kHomes[static_cast<size_t>(slot.home)]);
  if (slot.home == backend::Home::Local) json.field("local", concat("$", slot.name));
  json.field("offset", slot.offset);
  json.field("indirect", slot.indirect);
  json.field("visibleStart", source.utf16Offset(variable.visible.start));
  json.field("visibleEnd", source.utf16Offset(variable.visible.end));
}

}  // namespace

void writeMachine(Json& json, const ir::Program& program, const Source& source) {
  const backend::Module module(program, source, backend::Build::Marked, 0);
  const backend::Plan& plan = module.plan();
  json.object([&] {
    json.listingFields(module.text());
    json.key("routines").objects(plan.program.routines, [&](const ir::Routine& routine) {
      writeRoutine(json, plan, routine);
    });
    json.key("variables").objects(plan.program.variables, [&](const ir::Variable& variable) {
      writeVariable(json, source, variable, plan.storage[plan.program.variables.idOf(variable)]);
    });
    json.key("subscripts").objects(findSubscripts(plan.program), [&](const Subscript& subscript) {
      json.field("routine", subscript.routine.index);
      json.field("array", subscript.array.index);
      json.field("index", subscript.index.index);
    });
  });
}

}  // namespace glassbox::api
