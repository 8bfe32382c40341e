// Variables, elements and fields: finding, checking, reading and writing them.

#include <utility>

#include "backend/emit/emitter.h"
#include "base/text.h"

namespace glassbox::backend {
namespace {

constexpr uint32_t kWord = ir::kAlignment;
/// Engines call out for `memory.copy` and `memory.fill`, which pays only above some size.
constexpr uint32_t kLargestDoneByWords = 8 * kWord;
/// With more dimensions, subscripts are combined in a local, which keeps the tree of code shallow.
constexpr size_t kHighestNestedRank = 4;

std::string subscriptMessage(const std::string& name, const ir::Type& array, size_t dimension) {
  const ir::Bounds bounds = array.dimensions[dimension];
  const std::string where =
      array.dimensions.size() == 1 ? "" : concat("dimension ", dimension + 1, " of ");
  return concat("subscript {} is out of range: ", where, quoted(name), " goes from ", bounds.low,
                " to ", bounds.high);
}

Code fromZero(Builder& wasm, Code subscript, ir::Bounds bounds) {
  if (bounds.low == 0) return subscript;
  return wasm.binary(BinaryenSubInt64(), subscript, wasm.i64(bounds.low));
}

}  // namespace

bool Emitter::isLocal(const ir::Expr& place) const {
  if (place.op != ir::Op::Variable) return false;
  return storage_[place.variable].home == Home::Local && !storage_[place.variable].indirect;
}

/// Follows static links out to the activation of `owner` that encloses this one.
Code Emitter::frameOf(ir::RoutineId owner) {
  if (owner == id_) return wasm_.get(framePointer_);
  Code frame = wasm_.get(link_);
  for (auto at = routine_.parent; at != owner; at = program_.routines[at].parent) {
    frame = wasm_.commented("follow the static link", wasm_.loadWord(frame, kLinkOffset));
  }
  return frame;
}

/// Where the slot of a variable in memory is. An indirect one holds a further address.
Emitter::Address Emitter::slotOf(ir::VariableId id) {
  const Slot& slot = storage_[id];
  if (slot.home == Home::Static) return {wasm_.i32(slot.offset), 0};
  return {frameOf(program_.variables[id].owner), slot.offset};
}

Emitter::Address Emitter::addressOf(ir::VariableId id) {
  if (storage_[id].home == Home::Local) return {wasm_.get(localOf(id)), 0};
  const Address slot = slotOf(id);
  return storage_[id].indirect ? Address{wasm_.loadWord(slot.base, slot.offset), 0} : slot;
}

Emitter::Address Emitter::addressOf(const ir::Expr& place) {
  if (place.op == ir::Op::Element) return addressOfElement(place);
  if (place.op == ir::Op::Variable) {
    const Address address = addressOf(place.variable);
    wasm_.from(place.span, address.base);
    return address;
  }
  const ir::Expr& record = ir::baseOf(program_, place);
  Address address = addressOf(record);
  address.offset += static_cast<uint32_t>(ir::fieldOf(program_, place).offset);
  address.isInUnion |= program_.types[record.type].kind == ir::TypeKind::Union;
  return address;
}

Emitter::Address Emitter::addressOfElement(const ir::Expr& element) {
  if (plan_.tuning.has(OwnPass::FoldAddresses) && element.operands.size() - 1 <= kHighestNestedRank)
    return foldedAddressOf(element);
  Address address = addressOf(ir::baseOf(program_, element));
  Code distance = wasm_.times(elementNumber(element), program_.types.sizeOf(element.type));
  if (BinaryenExpressionGetId(address.base) == BinaryenConstId()) {
    // A static array's address goes into the offset of the load or store, which saves an add.
    address.offset += static_cast<uint32_t>(BinaryenConstGetValueI32(address.base));
    address.base = distance;
  } else if (ir::isInElement(program_, ir::baseOf(program_, element))) {
    address.base = wasm_.add(address.base, distance);
  } else {
    // Fetching the array's address has no effects, so it need not be held during the subscripts.
    address.base = wasm_.add(distance, address.base);
  }
  wasm_.from(element.span, address.base);
  return address;
}

/// The element's position in its array, counting from 0, row by row.
Code Emitter::elementNumber(const ir::Expr& element) {
  const ir::Type& array = program_.types[ir::baseOf(program_, element).type];
  const auto next = [&](Code number, size_t i) {
    return wasm_.add(wasm_.times(number, array.dimensions[i].length()), subscript(element, i));
  };
  Code number = subscript(element, 0);
  if (array.dimensions.size() <= kHighestNestedRank) {
    for (size_t i = 1; i < array.dimensions.size(); ++i) number = next(number, i);
    return number;
  }
  const Local sum = takeAddressLocal();
  Codes code{wasm_.set(sum, number)};
  for (size_t i = 1; i < array.dimensions.size(); ++i) {
    code.push_back(wasm_.set(sum, next(wasm_.get(sum), i)));
  }
  code.push_back(wasm_.get(sum));
  giveBackAddressLocal();
  return wasm_.sequence(std::move(code));
}

/// The subscript, checked if need be, as an i32 that counts from 0.
Code Emitter::subscript(const ir::Expr& element, size_t dimension) {
  const ir::Bounds bounds =
      program_.types[ir::baseOf(program_, element).type].dimensions[dimension];
  Code index = plan_.needsCheck(element, dimension) ? checkedSubscript(element, dimension)
                                                    : value(element.operands[1 + dimension]);
  return wasm_.unary(BinaryenWrapInt64(), fromZero(wasm_, index, bounds));
}

/// The subscript as the program wrote it, if it is within its bounds.
Code Emitter::checkedSubscript(const ir::Expr& element, size_t dimension) {
  const ir::Expr& base = ir::baseOf(program_, element);
  const ir::Type& array = program_.types[base.type];
  const ir::Bounds bounds = array.dimensions[dimension];
  const ir::ExprId id = element.operands[1 + dimension];
  const Span span = program_.exprs[id].span;
  Code index = value(id);
  checksSubscripts_ = true;
  const Local kept = scratch("subscript", Value::I64);
  // Seen as unsigned, a subscript below the first is huge: one comparison checks both ends.
  Code isOutside = wasm_.binary(BinaryenGeUInt64(), fromZero(wasm_, wasm_.tee(kept, index), bounds),
                                wasm_.i64(static_cast<int64_t>(bounds.length())));
  Code failure =
      error(Reason::BadSubscript, span, subscriptMessage(nameOf(base), array, dimension));
  return wasm_.sequence({failIf(isOutside, kBadSubscript, failure, span), wasm_.get(kept)});
}

Code Emitter::pointerTo(const ir::Expr& place) {
  const Address address = addressOf(place);
  return wasm_.from(place.span, wasm_.commented(concat("the address of ", nameOf(place)),
                                                wasm_.plus(address.base, address.offset)));
}

Code Emitter::fetch(const ir::Expr& place) {
  if (isLocal(place)) return wasm_.get(localOf(place.variable));
  if (isAggregate(place.type)) return pointerTo(place);
  return wasm_.commented(nameOf(place), load(place.type, addressOf(place)));
}

Code Emitter::assign(const ir::Expr& assignment, bool giveValue) {
  const ir::Expr& place = program_.exprs[assignment.operands[0]];
  const ir::ExprId source = assignment.operands[1];
  if (isLocal(place)) {
    const Local local = localOf(place.variable);
    return giveValue ? wasm_.tee(local, value(source)) : wasm_.set(local, value(source));
  }
  if (isAggregate(place.type)) return assignAggregate(place, source, giveValue);
  const Address address = addressOf(place);
  if (!giveValue) return wasm_.commented(nameOf(place), storeValue(address, source));
  const Local stored = scratch("stored", valueTypeOf(place.type));
  Code code = store(place.type, address, wasm_.tee(stored, value(source)));
  return wasm_.sequence({wasm_.commented(nameOf(place), code), wasm_.get(stored)});
}

Code Emitter::assignAggregate(const ir::Expr& place, ir::ExprId source, bool giveValue) {
  Codes code;
  Address to = addressOf(place);
  // Copying uses the address many times, but subscripts must be evaluated only once.
  const bool keepsAddress = ir::isInElement(program_, place);
  if (keepsAddress) {
    const Local kept = takeAddressLocal();
    code.push_back(wasm_.set(kept, std::exchange(to.base, wasm_.get(kept))));
  }
  Code result = giveValue ? wasm_.plus(wasm_.duplicate(to.base), to.offset) : nullptr;
  code.push_back(wasm_.commented(nameOf(place), storeValue(to, source)));
  if (giveValue) code.push_back(result);
  if (keepsAddress) giveBackAddressLocal();
  return wasm_.sequence(std::move(code));
}

Code Emitter::put(ir::ExprId id, Code value) {
  const ir::Expr& place = program_.exprs[id];
  if (isLocal(place)) return wasm_.from(place.span, wasm_.set(localOf(place.variable), value));
  const Address to = addressOf(place);
  Code code = isAggregate(place.type) ? copy(place.type, to, value) : store(place.type, to, value);
  return wasm_.from(place.span, wasm_.commented(nameOf(place), code));
}

Code Emitter::load(ir::TypeId type, Address address) {
  return wasm_.load(valueTypeOf(type), program_.types.sizeOf(type), address.base, address.offset);
}

Code Emitter::store(ir::TypeId type, Address address, Code value) {
  return wasm_.store(valueTypeOf(type), program_.types.sizeOf(type), address.base, address.offset,
                     value);
}

Code Emitter::clear(ir::TypeId type, Address to) {
  const uint32_t size = paddedSize(program_.types, type);
  if (size > kLargestDoneByWords) {
    Code start = wasm_.plus(to.base, to.offset);
    return pollingIfLarge(size,
                          BinaryenMemoryFill(wasm_.module(), start, wasm_.i32(0), wasm_.i32(size)));
  }
  Codes code;
  for (uint32_t at = 0; at < size; at += kWord) {
    code.push_back(store(ir::kInt, {wasm_.duplicate(to.base), to.offset + at}, wasm_.i64(0)));
  }
  return wasm_.sequence(std::move(code));
}

Code Emitter::copy(ir::TypeId type, Address to, Code from) {
  const uint32_t size = paddedSize(program_.types, type);
  // Unlike a copy word by word, `memory.copy` is right even when the two overlap.
  if (size > kLargestDoneByWords || to.isInUnion) {
    Code start = wasm_.plus(to.base, to.offset);
    return pollingIfLarge(size, wasm_.copyMemory(start, from, wasm_.i32(size)));
  }
  const Local original = scratch("original", Value::I32);
  Codes code{wasm_.set(original, from)};
  for (uint32_t at = 0; at < size; at += kWord) {
    code.push_back(store(ir::kInt, {wasm_.duplicate(to.base), to.offset + at},
                         load(ir::kInt, {wasm_.get(original), at})));
  }
  return wasm_.sequence(std::move(code));
}

Code Emitter::storeValue(Address to, ir::ExprId id) {
  const ir::TypeId type = program_.exprs[id].type;
  if (!isAggregate(type)) return store(type, to, value(id));
  if (!leavesTemporary(id)) return copy(type, to, value(id));
  const Local mark = takeAddressLocal();
  Code code = releasingTemporaries(mark, copy(type, to, value(id)), Value::None);
  giveBackAddressLocal();
  return code;
}

}  // namespace glassbox::backend
