#include "audit/memory.h"

#include <algorithm>

namespace glassbox::audit {
namespace {

bool overlap(const std::set<uint64_t>& some, const std::set<uint64_t>& others) {
  return std::any_of(some.begin(), some.end(),
                     [&](uint64_t each) { return others.contains(each); });
}

}  // namespace

bool Footprint::clashesWith(const Footprint& other) const {
  return overlap(written, other.written) || overlap(written, other.read) ||
         overlap(other.written, read);
}

void Footprint::add(const Footprint& other) {
  read.insert(other.read.begin(), other.read.end());
  written.insert(other.written.begin(), other.written.end());
}

uint64_t Memory::allocate(uint64_t size) { return std::exchange(top_, top_ + size); }

void Memory::release(uint64_t mark) {
  top_ = mark;
  cells_.erase(cells_.lower_bound(mark), cells_.end());
  if (footprints_.empty()) return;
  // Two calls use the same addresses for their own variables, and that is no clash.
  for (std::set<uint64_t>* addresses : {&footprints_.back().read, &footprints_.back().written})
    addresses->erase(addresses->lower_bound(mark), addresses->end());
}

std::optional<Value> Memory::load(uint64_t address, const ir::Types& types, ir::TypeId type) {
  Value value{{.type = type}};
  const auto end = cells_.lower_bound(address + types.sizeOf(type));
  for (auto cell = cells_.lower_bound(address); cell != end; ++cell) {
    if (!footprints_.empty()) footprints_.back().read.insert(cell->first);
    if (types[type].isAggregate()) {
      value.parts.emplace_back(cell->first - address, cell->second);
    } else if (cell->second.type == type) {
      return Value{cell->second};
    }
  }
  return types[type].isAggregate() ? std::optional(value) : std::nullopt;
}

void Memory::store(uint64_t address, const ir::Types& types, const Value& value) {
  const auto set = [&](uint64_t at, const Scalar& scalar) {
    cells_[at] = scalar;
    if (!footprints_.empty()) footprints_.back().written.insert(at);
  };
  if (!types[value.type].isAggregate()) return set(address, value);
  unset(address, types.sizeOf(value.type));
  for (const auto& [offset, scalar] : value.parts) set(address + offset, scalar);
}

void Memory::unset(uint64_t address, uint64_t size) {
  cells_.erase(cells_.lower_bound(address), cells_.lower_bound(address + size));
}

void Memory::touchStreams() {
  if (!footprints_.empty()) footprints_.back().written.insert(kStreams);
}

Footprint Memory::endWatch() {
  Footprint ended = std::move(footprints_.back());
  footprints_.pop_back();
  if (!footprints_.empty()) footprints_.back().add(ended);
  return ended;
}

}  // namespace glassbox::audit
