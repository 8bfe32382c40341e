#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "ir/types.h"

namespace glassbox::audit {

struct Scalar {
  ir::TypeId type = ir::kVoid;
  /// An int, or 0 or 1 for a bool.
  int64_t integer = 0;
  double real = 0;
  std::string_view text = {};
};

struct Value : Scalar {
  /// Of an array or record: the scalars in it that have been set, by their offsets.
  std::vector<std::pair<uint64_t, Scalar>> parts = {};
};

/// The addresses that one operand has read and written.
struct Footprint {
  std::set<uint64_t> read;
  std::set<uint64_t> written;

  /// Whether it matters which of the two is evaluated first.
  bool clashesWith(const Footprint& other) const;
  void add(const Footprint& other);
};

/// A stack of variables, laid out as `ir::Types` says. It holds only what has been set, so a large
/// array costs nothing, and an address with no entry is an unset variable.
class Memory {
 public:
  uint64_t top() const { return top_; }
  uint64_t allocate(uint64_t size);
  /// Frees all that was allocated since `top()` was `mark`.
  void release(uint64_t mark);

  /// Nothing for a scalar that is unset, or was set as another member of its union.
  std::optional<Value> load(uint64_t address, const ir::Types& types, ir::TypeId type);
  void store(uint64_t address, const ir::Types& types, const Value& value);
  void unset(uint64_t address, uint64_t size);
  /// Reading and printing clash with each other as two writes to one variable do.
  void touchStreams();

  /// What happens between these two is recorded. They nest.
  void watch() { footprints_.emplace_back(); }
  Footprint endWatch();

 private:
  static constexpr uint64_t kStreams = 0;

  std::map<uint64_t, Scalar> cells_;
  uint64_t top_ = ir::kAlignment;
  std::vector<Footprint> footprints_;
};

}  // namespace glassbox::audit
