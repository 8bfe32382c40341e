#include "backend/plan/storage.h"

#include <algorithm>

#include "backend/plan/names.h"
#include "backend/plan/walk.h"
#include "base/limits.h"
#include "base/text.h"

namespace glassbox::backend {
namespace {

constexpr uint32_t kPastLimit = limits::kProgramMemory + ir::kAlignment;

/// Engines refuse a function with over 50,000 locals, and the optimiser's time grows with their
/// square. A routine's further scalars go to memory.
constexpr uint32_t kLocalsPerRoutine = 1000;

class Planner {
 public:
  Planner(const ir::Program& program, const Usage& usage, uint32_t watchedRoutines)
      : program_(program),
        usage_(usage),
        watchedRoutines_(watchedRoutines),
        owned_(program.routines.size()) {
    storage_.slots.resize(program.variables.size());
    storage_.frames.resize(program.routines.size());
    sharesFrame_.resize(program.routines.size());
    for (const ir::Variable& variable : program.variables) {
      const ir::VariableId id = program.variables.idOf(variable);
      if (variable.owner) {
        owned_[variable.owner.index].push_back(id);
      } else {
        storage_.slots[id.index].home = Home::Static;
      }
    }
  }

  Storage plan() && {
    storage_.frames[program_.entry.index].isStatic = !usage_.routines[program_.entry.index].called;
    for (uint32_t i = 0; i < program_.routines.size(); ++i) chooseHomes({i});
    for (uint32_t i = 0; i < program_.routines.size(); ++i) chooseLink({i});
    for (uint32_t i = 0; i < program_.routines.size(); ++i) layOutFrame({i});
    layOutStatics();
    return std::move(storage_);
  }

 private:
  bool isWatched(ir::RoutineId routine) const { return routine.index < watchedRoutines_; }

  bool isAggregate(ir::VariableId id) const {
    return program_.types[program_.variables[id].type].isAggregate();
  }

  uint32_t sizeOf(ir::VariableId id) const {
    if (storage_[id].indirect) return ir::kAlignment;
    return paddedSize(program_.types, program_.variables[id].type);
  }

  bool needsMemory(ir::VariableId id) const {
    const VariableUsage& use = usage_.variables[id.index];
    if (use.captured) return true;
    const ir::Variable& variable = program_.variables[id];
    if (isWatched(variable.owner) && variable.kind != ir::VariableKind::Temporary) return true;
    return !storage_[id].indirect && (isAggregate(id) || use.passedByReference);
  }

  void chooseHomes(ir::RoutineId routine) {
    const bool isStatic = storage_[routine].isStatic;
    sharesFrame_[routine.index] = isWatched(routine);
    Names names;
    uint32_t locals = 0;
    for (const ir::VariableId id : owned_[routine.index]) {
      const ir::VariableKind kind = program_.variables[id].kind;
      const bool isReference = kind == ir::VariableKind::Reference;
      const bool isParameter = isReference || kind == ir::VariableKind::Parameter;
      Slot& slot = storage_.slots[id.index];
      slot.indirect = isReference || (isParameter && isAggregate(id));
      if (needsMemory(id) || (!isParameter && ++locals > kLocalsPerRoutine)) {
        slot.home = isStatic ? Home::Static : Home::Frame;
      }
      if (slot.home == Home::Frame && usage_.variables[id.index].captured) {
        sharesFrame_[routine.index] = true;
      }
      if (isParameter || slot.home == Home::Local) {
        slot.name = names.claim(program_.variables[id].name);
      }
    }
  }

  /// A routine takes a link if any routine around it has a frame that inner routines use.
  void chooseLink(ir::RoutineId routine) {
    const ir::RoutineId parent = program_.routines[routine].parent;
    if (!parent || !(sharesFrame_[parent.index] || storage_[parent].takesLink)) return;
    Frame& outer = storage_.frames[parent.index];
    outer.exists = true;
    outer.keepsLink = outer.takesLink;
    storage_.frames[routine.index].takesLink = true;
  }

  void layOutFrame(ir::RoutineId routine) {
    Frame& frame = storage_.frames[routine.index];
    frame.blame = program_.routines[routine].nameSpan;
    if (frame.keepsLink) frame.size = kLinkSize;
    if (isWatched(routine)) {
      frame.exists = true;
      frame.keepsLink = frame.takesLink;
      frame.size = kDebugHeaderSize;
    }
    forEachStmt(program_, program_.routines[routine].body, [&](const ir::Stmt& stmt) {
      if (!declaresAggregate(program_, stmt)) return;
      Slot& slot = storage_.slots[stmt.variable.index];
      slot.extendsFrame =
          slot.home == Home::Frame && program_.variables[stmt.variable].owner == routine;
    });
    uint32_t largest = 0;
    for (const ir::VariableId id : owned_[routine.index]) {
      if (storage_[id].home != Home::Frame) continue;
      frame.exists = true;
      if (storage_[id].extendsFrame) continue;
      frame.size = place(id, frame.size, limits::kProgramMemory);
      if (sizeOf(id) > largest) frame.blame = program_.variables[id].span;
      largest = std::max(largest, sizeOf(id));
    }
    if (frame.exists) layOutBlock(program_.routines[routine].body, frame.size);
  }

  /// Aggregates stack up as their blocks nest, so blocks side by side share their space.
  void layOutBlock(const ir::Block& block, uint32_t offset) {
    for (const ir::StmtId id : block) {
      const ir::Stmt& stmt = program_.stmts[id];
      if (stmt.kind == ir::StmtKind::Declare && storage_[stmt.variable].extendsFrame) {
        offset = place(stmt.variable, offset, limits::kProgramMemory);
      }
      layOutBlock(stmt.body, offset);
      layOutBlock(stmt.otherwise, offset);
    }
  }

  /// Scalars come first, so that it is always an aggregate that finds no room.
  void layOutStatics() {
    for (const bool aggregates : {false, true}) {
      for (uint32_t i = 0; i < program_.variables.size(); ++i) {
        if (storage_.slots[i].home != Home::Static || isAggregate({i}) != aggregates) continue;
        storage_.staticEnd = place({i}, storage_.staticEnd, kFirstStatic + limits::kProgramMemory);
      }
    }
  }

  /// Returns the offset after the variable.
  uint32_t place(ir::VariableId id, uint32_t offset, uint32_t limit) {
    Slot& slot = storage_.slots[id.index];
    slot.offset = offset;
    slot.tooLarge = isAggregate(id) && !slot.indirect && offset + sizeOf(id) > limit;
    return slot.tooLarge ? offset : offset + sizeOf(id);
  }

  const ir::Program& program_;
  const Usage& usage_;
  uint32_t watchedRoutines_;
  std::vector<std::vector<ir::VariableId>> owned_;
  std::vector<bool> sharesFrame_;
  Storage storage_;
};

}  // namespace

Storage planStorage(const ir::Program& program, const Usage& usage, uint32_t watchedRoutines) {
  return Planner(program, usage, watchedRoutines).plan();
}

std::string describe(const Slot& slot) {
  if (slot.tooLarge) return "no room in memory";
  const char* holds = slot.indirect ? " (its address)" : "";
  if (slot.home == Home::Local) return concat("local $", slot.name, holds);
  return concat(slot.home == Home::Static ? "static " : "frame +", slot.offset, holds);
}

uint32_t paddedSize(const ir::Types& types, ir::TypeId type) {
  return static_cast<uint32_t>(std::min<uint64_t>(types.alignedSizeOf(type), kPastLimit));
}

bool returnsInMemory(const ir::Types& types, const ir::Routine& routine) {
  return routine.results.size() > 1 ||
         (routine.results.size() == 1 && types[routine.results[0]].isAggregate());
}

std::vector<uint32_t> resultOffsets(const ir::Types& types, const ir::Routine& routine) {
  std::vector<uint32_t> offsets{0};
  for (const ir::TypeId type : routine.results) {
    offsets.push_back(std::min(offsets.back() + paddedSize(types, type), kPastLimit));
  }
  return offsets;
}

}  // namespace glassbox::backend
