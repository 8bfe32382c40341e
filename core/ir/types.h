#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "base/id.h"

namespace glassbox::ir {

struct Type;
using TypeId = Id<Type>;

enum class TypeKind : uint8_t { Error, Void, Int, Real, Bool, String, Array, Record };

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
};

/// Elements and fields are always scalars: ints, reals, bools or strings.
struct Type {
  TypeKind kind = TypeKind::Error;
  /// As the program's language writes it: `integer`, `array [1..3] of real`, `record #book`.
  std::string name;
  TypeId element = {};
  std::vector<Bounds> dimensions = {};
  std::vector<Field> fields = {};

  bool isAggregate() const { return kind == TypeKind::Array || kind == TypeKind::Record; }
};

/// What one language calls the scalar types.
struct ScalarNames {
  std::string integer = "int";
  std::string boolean = "bool";
};

/// A program's types. Two are the same exactly when their ids are.
class Types {
 public:
  explicit Types(const ScalarNames& names = {});

  /// Arrays with equal elements and bounds are one type, which keeps the first name given.
  TypeId array(std::string name, TypeId element, std::vector<Bounds> dimensions);
  /// Every record is a type of its own.
  TypeId record(std::string name, std::vector<Field> fields);

  const Type& operator[](TypeId id) const { return types_[id]; }
  const Store<Type>& all() const { return types_; }

  /// Bytes in memory, or UINT64_MAX if that is more than 64 bits can count. A bool takes 1, a
  /// string 4 (its address), a number 8; a record gives each field 8.
  uint64_t sizeOf(TypeId id) const;

 private:
  Store<Type> types_;
  std::map<std::vector<int64_t>, TypeId> arraysByShape_;
};

inline bool isNumber(TypeId type) { return type == kInt || type == kReal; }

}  // namespace glassbox::ir
