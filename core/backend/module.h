#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "backend/passes.h"
#include "base/listing.h"
#include "base/source.h"
#include "ir/ir.h"

/// From IR to WebAssembly: `plan` decides, `emit` builds with Binaryen, and `text` prints.
namespace glassbox::backend {

struct Plan;

enum class Build : uint8_t {
  Plain,          // to run
  Listed,         // the same module, with the names and origins that listings need
  Compared,       // the same again, but listed without the comments that a pass could make stale
  Marked,         // listed, with a `nop` wherever the debug build counts a step
  Debug,          // instrumented for the debugger
  Interruptible,  // to run in a page: calls the import `poll` now and then, so that it can be
                  // stopped
};

/// Where a recursive routine waits for its callee. emit/own_stack.h explains the second.
enum class CallStack : uint8_t { Engine, Own };

struct FunctionListing {
  /// As in the listing, without the `$`.
  std::string name;
  /// The routine that it came from, unless it belongs to the run-time library.
  std::optional<Span> origin;
  Listing listing;
};

/// A valid module for a verified program. The source must outlive it.
class Module {
 public:
  /// Builds the module and runs the first `passes` of `optimiserPasses()`. A module with its own
  /// stack cannot be listed.
  Module(const ir::Program& program, const Source& source, Build build, size_t passes,
         CallStack callStack = CallStack::Engine);
  ~Module();

  /// Whether the next pass can run on this module. Those of `Tuning` need it to be made again.
  bool canAdvance() const;
  /// Runs on until `passes` have run.
  void advanceTo(size_t passes);

  std::vector<uint8_t> bytes() const;
  const Plan& plan() const;

  // These need `Build::Listed`, `Build::Compared` or `Build::Marked`.
  Listing text() const;
  std::vector<FunctionListing> functions() const;
  /// Empty if there is no such function.
  Listing function(std::string_view name) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace glassbox::backend
