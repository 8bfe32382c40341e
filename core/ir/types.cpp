#include "ir/types.h"

#include <algorithm>

namespace glassbox::ir {
namespace {

// Sizes stop at UINT64_MAX, so that a huge type never wraps round and looks small.
uint64_t sum(uint64_t a, uint64_t b) { return a > UINT64_MAX - b ? UINT64_MAX : a + b; }

uint64_t sizeOfRow(uint64_t elementSize, Bounds bounds) {
  const bool spansEveryInt = bounds.length() == 0;
  if (spansEveryInt || elementSize > UINT64_MAX / bounds.length()) return UINT64_MAX;
  return elementSize * bounds.length();
}

}  // namespace

Types::Types(const ScalarNames& names) {
  types_.add({.kind = TypeKind::Error, .name = "?"});
  types_.add({.kind = TypeKind::Void, .name = "void"});
  types_.add({.kind = TypeKind::Int, .name = names.integer, .size = 8});
  types_.add({.kind = TypeKind::Real, .name = "real", .size = 8});
  types_.add({.kind = TypeKind::Bool, .name = names.boolean, .size = 1});
  // A string is held as the address of its bytes.
  types_.add({.kind = TypeKind::String, .name = "string", .size = 4});
}

TypeId Types::array(std::string name, TypeId element, std::vector<Bounds> dimensions) {
  std::vector<int64_t> shape{element.index};
  for (const Bounds bounds : dimensions) shape.insert(shape.end(), {bounds.low, bounds.high});
  TypeId& id = arraysByShape_[shape];
  if (id) return id;

  uint64_t size = sizeOf(element);
  for (const Bounds bounds : dimensions) size = sizeOfRow(size, bounds);
  id = types_.add({.kind = TypeKind::Array,
                   .name = std::move(name),
                   .size = size,
                   .element = element,
                   .dimensions = std::move(dimensions)});
  return id;
}

TypeId Types::record(std::string name, std::vector<Field> fields, std::optional<size_t> tag) {
  uint64_t size = 0;
  for (Field& field : fields) {
    field.offset = size;
    size = sum(size, alignedSizeOf(field.type));
  }
  return types_.add({.kind = TypeKind::Record,
                     .name = std::move(name),
                     .size = size,
                     .fields = std::move(fields),
                     .tag = tag});
}

TypeId Types::unionOf(std::string name, std::vector<Field> members) {
  uint64_t size = 0;
  for (const Field& member : members) size = std::max(size, alignedSizeOf(member.type));
  return types_.add({.kind = TypeKind::Union,
                     .name = std::move(name),
                     .size = size,
                     .fields = std::move(members)});
}

uint64_t Types::alignedSizeOf(TypeId id) const {
  const uint64_t size = sizeOf(id);
  return sum(size, (kAlignment - size % kAlignment) % kAlignment);
}

}  // namespace glassbox::ir
