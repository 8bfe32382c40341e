#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/id.h"

namespace glassbox::ir {

struct Type;
using TypeId = Id<Type>;

enum class TypeKind : uint8_t { Error, Void, Int, Real, Bool, String, Array, Record, Union };

/// The type of whatever failed to check. It matches every type, so one mistake gives one error.
inline constexpr TypeId kError{0};
inline constexpr TypeId kVoid{1};
inline constexpr TypeId kInt{2};   // 64 bits, wrapping
inline constexpr TypeId kReal{3};  // IEEE double
inline constexpr TypeId kBool{4};
inline constexpr TypeId kString{5};  // immutable bytes

/// The first and last index of one dimension, with `low <= high`.
struct Bounds {
  int64_t low = 0;
  int64_t high = 0;

  uint64_t length() const { return static_cast<uint64_t>(high) - static_cast<uint64_t>(low) + 1; }
};

struct Field {
  std::string name;
  TypeId type;
  /// In bytes from the start of its record or union. `Types` fills it in.
  uint64_t offset = 0;
};

/// Every field starts at a multiple of this many bytes, so aggregates can be copied by the word.
inline constexpr uint32_t kAlignment = 8;

/// A type and its layout in memory. `Types` computes the layout, and everything else reads it here.
/// A field may have any type, and an element any but an array.
struct Type {
  TypeKind kind = TypeKind::Error;
  /// As the program's language writes it: `integer`, `array [1..3] of real`, `record #book`.
  std::string name;
  /// In bytes, or UINT64_MAX if that is more than 64 bits can count.
  uint64_t size = 0;
  /// An array's elements follow one another with no gaps, row by row.
  TypeId element = {};
  std::vector<Bounds> dimensions = {};
  /// A record's fields follow one another. A union's, called its members, all start at offset 0.
  std::vector<Field> fields = {};
  /// In a record that holds a union, the index of the field that says which member is live. The
  /// value 1 means the first member.
  std::optional<size_t> tag = {};

  bool isAggregate() const { return kind >= TypeKind::Array; }
};

/// What one language calls the scalar types.
struct ScalarNames {
  std::string integer = "int";
  std::string boolean = "bool";
};

/// A program's types. Two are the same exactly when their ids are. A type comes after the types of
/// its fields and elements.
class Types {
 public:
  explicit Types(const ScalarNames& names = {});

  /// Arrays with equal elements and bounds are one type, which keeps the first name given.
  TypeId array(std::string name, TypeId element, std::vector<Bounds> dimensions);
  /// Every record and union is a type of its own.
  TypeId record(std::string name, std::vector<Field> fields, std::optional<size_t> tag = {});
  TypeId unionOf(std::string name, std::vector<Field> members);

  const Type& operator[](TypeId id) const { return types_[id]; }
  const Store<Type>& all() const { return types_; }

  uint64_t sizeOf(TypeId id) const { return types_[id].size; }
  /// The size rounded up to a multiple of `kAlignment`.
  uint64_t alignedSizeOf(TypeId id) const;

 private:
  Store<Type> types_;
  std::map<std::vector<int64_t>, TypeId> arraysByShape_;
};

inline bool isNumber(TypeId type) { return type == kInt || type == kReal; }

}  // namespace glassbox::ir
