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

enum class Build : uint8_t {
  Plain,   // to run
  Listed,  // the same module, with the names and origins that listings need
  Debug,   // instrumented for the debugger
};

struct FunctionListing {
  /// As in the listing, without the `$`.
  std::string name;
  /// The routine that it came from, unless it belongs to the run-time library.
  std::optional<Span> origin;
  Listing text;
};

/// A valid module for a verified program. The source must outlive it.
class Module {
 public:
  Module(const ir::Program& program, const Source& source, Build build);
  ~Module();

  /// Runs all of `optimiserPasses()`.
  void optimise();
  /// After this, even with no passes, listings leave out the comments that a pass could make stale.
  void run(const std::vector<Pass>& passes);

  std::vector<uint8_t> bytes() const;

  // These need `Build::Listed`.
  Listing text() const;
  std::vector<FunctionListing> functions() const;
  /// Empty if there is no such function.
  Listing function(std::string_view name) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Where each variable lives in an ordinary build, by the index of its id: "local $i",
/// "static 1024", "frame +16".
std::vector<std::string> describeStorage(const ir::Program& program);

}  // namespace glassbox::backend
