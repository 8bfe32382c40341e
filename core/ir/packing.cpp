#include "ir/packing.h"

#include <algorithm>
#include <cstring>
#include <type_traits>
#include <utility>

namespace glassbox::ir {
namespace {

template <typename Item, typename Wanted>
constexpr bool kIs = std::is_same_v<std::remove_const_t<Item>, Wanted>;

/// Calls `visit` with all the members of `item`, for packing and unpacking alike. A structured
/// binding must name every member, so one that is added to the IR cannot be forgotten here.
template <typename Item, typename Visit>
void visitMembers(Item& item, Visit& visit) {
  if constexpr (kIs<Item, Field>) {
    auto& [name, type, offset] = item;
    visit(name, type, offset);
  } else if constexpr (kIs<Item, Type>) {
    auto& [kind, name, size, element, dimensions, fields, tag] = item;
    visit(kind, name, size, element, dimensions, fields, tag);
  } else if constexpr (kIs<Item, Variable>) {
    auto& [name, type, kind, owner, span, visible] = item;
    visit(name, type, kind, owner, span, visible);
  } else if constexpr (kIs<Item, Expr>) {
    auto& [op, type, span, anchor, operands, variable, routine, integer, real, text] = item;
    visit(op, type, span, anchor, operands, variable, routine, integer, real, text);
  } else if constexpr (kIs<Item, Stmt>) {
    auto& [kind, span, startsStep, isUnrolled, value, items, body, otherwise, update, test,
           variable, levels, format] = item;
    visit(kind, span, startsStep, isUnrolled, value, items, body, otherwise, update, test, variable,
          levels, format);
  } else if constexpr (kIs<Item, Routine>) {
    auto& [name, parent, parameters, results, body, span, nameSpan, closing] = item;
    visit(name, parent, parameters, results, body, span, nameSpan, closing);
  } else {
    auto& [types, variables, exprs, stmts, routines, texts, entry] = item;
    visit(types, variables, exprs, stmts, routines, texts, entry);
  }
}

/// Writes plain data as it lies in memory, and a list as its length and then its items.
class Packer {
 public:
  template <typename... Items>
  void operator()(const Items&... items) {
    (write(items), ...);
  }

  std::vector<uint8_t> finish() {
    bytes_.resize(used_);
    return std::move(bytes_);
  }

 private:
  template <typename Item>
  void write(const Item& item) {
    if constexpr (std::is_trivially_copyable_v<Item>) {
      std::memcpy(claim(sizeof item), &item, sizeof item);
    } else {
      visitMembers(item, *this);
    }
  }

  template <typename Item>
  void write(const std::vector<Item>& items) {
    writeList(items);
  }
  template <typename Item>
  void write(const Store<Item>& items) {
    writeList(items);
  }
  void write(const Types& types) { writeList(types.all()); }
  void write(const std::string& text) { write(std::string_view(text)); }
  void write(std::string_view text) {
    write(static_cast<uint32_t>(text.size()));
    std::copy(text.begin(), text.end(), claim(text.size()));
  }

  template <typename List>
  void writeList(const List& items) {
    write(static_cast<uint32_t>(items.size()));
    for (const auto& item : items) write(item);
  }

  /// The next `size` bytes. Most items are so small that `insert` would cost far more than a copy.
  uint8_t* claim(size_t size) {
    if (used_ + size > bytes_.size()) bytes_.resize(used_ + size + kRoomAhead);
    return bytes_.data() + std::exchange(used_, used_ + size);
  }

  static constexpr size_t kRoomAhead = 4096;

  std::vector<uint8_t> bytes_;
  size_t used_ = 0;
};

/// Reads what a Packer wrote.
class Unpacker {
 public:
  explicit Unpacker(std::string_view bytes) : rest_(bytes) {}

  template <typename... Items>
  void operator()(Items&... items) {
    (read(items), ...);
  }

 private:
  template <typename Item>
  void read(Item& item) {
    if constexpr (std::is_trivially_copyable_v<Item>) {
      std::memcpy(&item, take(sizeof item).data(), sizeof item);
    } else {
      visitMembers(item, *this);
    }
  }

  template <typename Item>
  void read(std::vector<Item>& items) {
    items.resize(length());
    for (Item& item : items) read(item);
  }

  template <typename Item>
  void read(Store<Item>& items) {
    const uint32_t count = length();
    items.reserve(count);
    while (items.size() < count) read(items[items.add({})]);
  }

  /// Making the types again in their order gives each the id and the layout that it had.
  void read(Types& types) {
    Store<Type> all;
    read(all);
    types = Types({.integer = all[kInt].name, .boolean = all[kBool].name});
    for (const Type& type : all) {
      if (type.kind == TypeKind::Array) types.array(type.name, type.element, type.dimensions);
      if (type.kind == TypeKind::Record) types.record(type.name, type.fields, type.tag);
      if (type.kind == TypeKind::Union) types.unionOf(type.name, type.fields);
    }
  }

  void read(std::string& text) { text = take(length()); }

  uint32_t length() {
    uint32_t count = 0;
    read(count);
    return count;
  }

  std::string_view take(size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return taken;
  }

  std::string_view rest_;
};

}  // namespace

std::vector<uint8_t> pack(const Program& program, std::string_view text) {
  Packer packer;
  packer(program, text);
  return packer.finish();
}

Unpacked unpack(std::string_view bytes) {
  Unpacked unpacked;
  Unpacker unpacker(bytes);
  unpacker(unpacked.program, unpacked.text);
  return unpacked;
}

}  // namespace glassbox::ir
