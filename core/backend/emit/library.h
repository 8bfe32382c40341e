#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "backend/emit/builder.h"
#include "backend/emit/data.h"
#include "backend/plan/names.h"

namespace glassbox::backend {

/// What generated code can call besides the program's own routines. Each calls only later ones.
enum class Service : uint8_t {
  // Functions of the module.
  Step,
  Enter,
  Leave,
  Divide,
  CompareStrings,
  WriteString,
  ReadString,
  Push,
  Reserve,
  Grow,
  Report,
  // Imports, as docs/modules.md lists them.
  WriteInt,
  WriteReal,
  WriteFixed,
  WriteBool,
  WriteByte,
  WriteText,
  ReadInt,
  ReadReal,
  ReadBool,
  ReadByte,
  ReadLine,
  CopyLine,
  Pause,
  Poll,
  MayNotEnd,  // only while the optimiser runs; see backend/loop_marks.h
  Fail,
};

/// The global that holds the first free address above the frames and temporaries.
inline constexpr const char* kStackTop = "stack_top";
/// The global that counts calls in a module that polls.
inline constexpr const char* kCallsSincePoll = "calls_since_poll";
/// The name of `Service::MayNotEnd`.
inline constexpr const char* kLoopMark = "may_not_end";

/// The run-time library. A module gets only the services that it uses.
class Library {
 public:
  explicit Library(Builder& wasm) : wasm_(wasm) {}

  Code call(Service service, Codes arguments);
  Code stackTop();
  /// The value of the global `kCallsSincePoll`.
  Code callsSincePoll();

  /// Adds the services that were called, their globals, and the memory that holds `data`.
  /// `staticBytes` of the program's allowance are spent already.
  void finish(const Data& data, uint32_t staticBytes, Names& functionNames);

  /// The address of the first frame. Known after `finish`.
  uint32_t stackBase() const { return stackBase_; }
  uint32_t initialPages() const { return initialPages_; }
  uint32_t maximumPages() const { return maximumPages_; }

 private:
  static constexpr size_t kServices = static_cast<size_t>(Service::Fail) + 1;
  static constexpr uint32_t kPage = 65536;

  // Globals that only the library uses.
  static constexpr const char* kStackLimit = "stack_limit";
  static constexpr const char* kCeiling = "ceiling";
  static constexpr const char* kNextString = "next_string";

  /// A service's parameters, in order.
  using Parameters = std::vector<Local>;

  bool uses(Service service) const { return used_.at(static_cast<size_t>(service)); }
  void add(Service service, Names& functionNames);
  Code bodyOf(Service service, Function& function, const Parameters& parameters);
  void addGlobal(const char* name, uint32_t value);
  void addMemory(const Data& data);

  // library_values.cpp
  Code divide(Local dividend, Local divisor);
  Code compareStrings(Function& function, Local a, Local b);
  Code writeString(Local string);
  Code report(Local error, Local value);

  // library_memory.cpp
  Code readString(Function& function, Local error);
  Code push(Function& function, Local size, Local error);
  Code reserve(Local top, Local error);
  Code grow(Function& function, Local end, Local error);
  Code lower(Code a, Code b);

  // library_debug.cpp
  Code step(Local site);
  Code enter(Local frame, Local routine);
  Code leave(Local frame);
  void addDebugGlobals();

  Builder& wasm_;
  std::array<bool, kServices> used_ = {};
  bool countsCalls_ = false;
  uint32_t stackBase_ = 0;
  uint32_t initialPages_ = 0;
  uint32_t maximumPages_ = 0;
};

}  // namespace glassbox::backend
