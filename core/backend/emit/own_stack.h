#pragma once

#include <map>
#include <string>
#include <vector>

#include "backend/emit/builder.h"
#include "backend/emit/data.h"
#include "backend/emit/library.h"
#include "backend/plan/plan.h"

/// Recursion that does not use the engine's stack, which in a browser holds only some thousand
/// calls.
///
/// Routines that can call one another form a cycle, and each cycle gets a driver: a loop that calls
/// one routine at a time. To call another, a routine saves its locals in memory, names the callee
/// and returns. The driver runs the callee, and then calls the first routine again, which loads its
/// locals and resumes where it stopped. So `sum(2)` runs as
///
///     start sum(2)   start sum(1)   start sum(0)   resume sum(1)   resume sum(2)
///
/// with only one of these on the engine's stack at a time. resumable.h rewrites a routine's body.
namespace glassbox::backend {

class OwnStack {
 public:
  /// The routine to start next, counting from 1. It is 0 when a routine has really returned.
  static constexpr const char* kCallee = "callee";
  /// Whether the routine that the driver calls next resumes, rather than starts.
  static constexpr const char* kResumes = "resumes";

  /// Arguments, results and saved locals each take this many bytes. One more slot after the saved
  /// locals tells the driver which routine they belong to.
  static constexpr uint32_t kSlot = 8;

  /// Sets aside the data that is needed.
  OwnStack(const Plan& plan, const Source& source, Builder& wasm, Library& library, Data& data);

  /// Defines the resumable function for a recursive routine, and one called `name` for callers
  /// outside its cycle.
  void define(ir::RoutineId routine, const std::string& name, Function function, Value result,
              Code body);
  /// Adds the drivers, once every routine is defined.
  void finish();

  // These pass values from one function to the next. Each must be taken before another call.
  Code storeArgument(size_t index, Value type, Code value);
  Code loadResult(Value type);
  /// The address of the error for a cycle whose calls have filled the stack.
  Code tooDeep(ir::RoutineId routine);

 private:
  struct Member {
    ir::RoutineId routine;
    std::string function;
    std::vector<Local> parameters;
    Value result = Value::None;
  };

  struct Cycle {
    uint32_t error = 0;
    std::vector<Member> members = {};
  };

  uint32_t cycleOf(ir::RoutineId routine) const {
    return plan_.usage.routines[routine.index].cycle;
  }
  void defineEntrance(const std::string& name, const Member& member);
  void defineDriver(uint32_t number, const Cycle& cycle);
  Code run(const Member& member);

  const Plan& plan_;
  Builder& wasm_;
  Library& library_;
  std::map<uint32_t, Cycle> cycles_;
  /// The address of a slot for the result, which those for the arguments follow.
  uint32_t slots_ = 0;
};

}  // namespace glassbox::backend
