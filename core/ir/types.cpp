#include "ir/types.h"

namespace glassbox::ir {

Types::Types(const ScalarNames& names) {
  types_.add({TypeKind::Error, "?"});
  types_.add({TypeKind::Void, "void"});
  types_.add({TypeKind::Int, names.integer});
  types_.add({TypeKind::Real, "real"});
  types_.add({TypeKind::Bool, names.boolean});
  types_.add({TypeKind::String, "string"});
}

TypeId Types::array(std::string name, TypeId element, std::vector<Bounds> dimensions) {
  std::vector<int64_t> shape{element.index};
  for (const Bounds bounds : dimensions) shape.insert(shape.end(), {bounds.low, bounds.high});
  TypeId& id = arraysByShape_[shape];
  if (!id) id = types_.add({TypeKind::Array, std::move(name), element, std::move(dimensions)});
  return id;
}

TypeId Types::record(std::string name, std::vector<Field> fields) {
  return types_.add({TypeKind::Record, std::move(name), {}, {}, std::move(fields)});
}

uint64_t Types::sizeOf(TypeId id) const {
  const Type& type = types_[id];
  switch (type.kind) {
    case TypeKind::Error:
    case TypeKind::Void: return 0;
    case TypeKind::Bool: return 1;
    case TypeKind::String: return 4;
    case TypeKind::Int:
    case TypeKind::Real: return 8;
    case TypeKind::Record: return 8 * static_cast<uint64_t>(type.fields.size());
    case TypeKind::Array: break;
  }
  uint64_t size = sizeOf(type.element);
  for (const Bounds bounds : type.dimensions) {
    const bool spansEveryInt = bounds.length() == 0;
    if (spansEveryInt || size > UINT64_MAX / bounds.length()) return UINT64_MAX;
    size *= bounds.length();
  }
  return size;
}

}  // namespace glassbox::ir
