#pragma once

#include <cassert>
#include <cstdint>
#include <utility>
#include <vector>

namespace glassbox {

/// The index of a `T` in its `Store`. A default id refers to nothing and is false.
template <typename T>
struct Id {
  static constexpr uint32_t kNone = UINT32_MAX;

  uint32_t index = kNone;

  explicit operator bool() const { return index != kNone; }
  friend bool operator==(Id, Id) = default;
};

/// A vector addressed by typed ids. Adding invalidates references to items, but never ids.
template <typename T>
class Store {
 public:
  Id<T> add(T item) {
    items_.push_back(std::move(item));
    return {size() - 1};
  }

  T& operator[](Id<T> id) {
    assert(holds(id));
    return items_[id.index];
  }
  const T& operator[](Id<T> id) const {
    assert(holds(id));
    return items_[id.index];
  }

  void reserve(uint32_t count) { items_.reserve(count); }

  bool holds(Id<T> id) const { return id.index < size(); }
  uint32_t size() const { return static_cast<uint32_t>(items_.size()); }
  Id<T> idOf(const T& item) const { return {static_cast<uint32_t>(&item - items_.data())}; }

  auto begin() const { return items_.begin(); }
  auto end() const { return items_.end(); }

 private:
  std::vector<T> items_;
};

}  // namespace glassbox
