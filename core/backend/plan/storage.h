#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "backend/plan/usage.h"
#include "ir/ir.h"

/// Where every variable lives. docs/modules.md draws the memory.
namespace glassbox::backend {

/// Lower addresses are never written, so address 0 reads as the empty string. From here to the
/// statics is an area for results that are taken before any other call can need it.
inline constexpr uint32_t kSharedResults = 8;
inline constexpr uint32_t kFirstStatic = 1024;

/// A frame starts with its static link: the address of the frame of the routine around it.
inline constexpr uint32_t kLinkOffset = 0;
inline constexpr uint32_t kLinkSize = 8;
/// In the debug build, room for the debugger's record of the call follows the link.
inline constexpr uint32_t kDebugHeaderSize = 24;

enum class Home : uint8_t { Local, Static, Frame };

struct Slot {
  Home home = Home::Local;
  /// A static address, or an offset into the owner's frame.
  uint32_t offset = 0;
  /// Holds the variable's address, as for references and for aggregates passed by value.
  bool indirect = false;
  /// An aggregate that lies past `Frame::size`: its declaration extends the frame.
  bool extendsFrame = false;
  /// Would lie past the memory limit, so its declaration fails.
  bool tooLarge = false;
  /// The name of its WebAssembly local, which every parameter has too.
  std::string name = {};
};

struct Frame {
  /// Runs only once, so its variables can be static.
  bool isStatic = false;
  bool exists = false;
  /// The routine's first parameter is its static link.
  bool takesLink = false;
  /// Routines inside it follow the link further out, so the frame keeps a copy.
  bool keepsLink = false;
  /// Bytes reserved on entry.
  uint32_t size = 0;
  /// Where running out of memory on entry is reported.
  Span blame = {};
};

struct Storage {
  std::vector<Slot> slots;
  std::vector<Frame> frames;
  uint32_t staticEnd = kFirstStatic;

  const Slot& operator[](ir::VariableId id) const { return slots[id.index]; }
  const Frame& operator[](ir::RoutineId id) const { return frames[id.index]; }
};

/// The first `watchedRoutines` keep all that a user can see in memory, where the debugger reads it.
Storage planStorage(const ir::Program& program, const Usage& usage, uint32_t watchedRoutines);

/// "local $i", "static 1024", "frame +16".
std::string describe(const Slot& slot);

/// The bytes that a value takes in a frame: a multiple of 8, and at most just past the limit.
uint32_t paddedSize(const ir::Types& types, ir::TypeId type);

/// A single scalar is a WebAssembly result. Other results go to an area that the caller provides.
bool returnsInMemory(const ir::Types& types, const ir::Routine& routine);
/// The offset of each result in that area, and last the area's size.
std::vector<uint32_t> resultOffsets(const ir::Types& types, const ir::Routine& routine);

}  // namespace glassbox::backend
