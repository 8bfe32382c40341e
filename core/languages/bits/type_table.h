#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/diagnostics.h"
#include "ir/types.h"
#include "syntax/parse.h"

namespace glassbox::bits {

/// The field of a record that says which member of its union is live.
inline constexpr std::string_view kTagName = "tagvalue";

/// Makes the IR type of each record, union and alias. A definition may use others that come later
/// in the text, but a type can be laid out only after those inside it. So given
///
///     record #line   type #point : from;  type #point : to;  endrecord
///     record #point  type int : x;        type int : y;      endrecord
///
/// `#line` is set aside until `#point` is made. If a field needs a type that is still set aside,
/// that type contains itself.
class TypeTable {
 public:
  struct Definition {
    /// A Record, Union or Alias.
    syntax::NodeId node;
    ir::TypeId type = ir::kError;
    /// It failed to parse or is past a limit, so nothing is held against its uses.
    bool doubtful = false;
  };

  TypeTable(const syntax::Parsed& parsed, ir::Types& types, Diagnostics& diagnostics)
      : tree_(parsed.tree), damage_(parsed.damage), types_(types), diagnostics_(diagnostics) {}

  /// Gives a definition for each node, in the same order. It reports only types that contain
  /// themselves or are too large: an unknown name just gets the error type.
  std::vector<Definition> define(const std::vector<syntax::NodeId>& nodes);

  /// Whether the type is a union, or has one inside at any depth.
  bool holdsUnion(ir::TypeId type) const { return contentsOf(type).holdsUnion; }

 private:
  struct Entry {
    Definition definition;
    /// The TypeName nodes in the definition, and how many of them have been followed.
    std::vector<syntax::NodeId> uses = {};
    size_t usesSeen = 0;
    bool isStarted = false;
    bool isMade = false;
  };

  /// By default, those of a number.
  struct Contents {
    uint32_t numbers = 1;
    uint32_t depth = 0;
    bool holdsUnion = false;
  };

  void makeWithAllThatItUses(Entry& root);
  void make(Entry& entry);
  Entry* entryNamedBy(syntax::NodeId use);
  ir::TypeId typeNamedBy(syntax::NodeId use, syntax::NodeId user);
  Contents contentsOf(ir::TypeId type) const;
  bool measure(syntax::NodeId node, ir::TypeId type);

  const syntax::Tree& tree_;
  const syntax::Damage& damage_;
  ir::Types& types_;
  Diagnostics& diagnostics_;
  /// The first definition of each name. Good only while `define` runs.
  std::unordered_map<std::string_view, Entry*> entries_;
  /// By the index of a record or union type.
  std::unordered_map<uint32_t, Contents> contents_;
};

}  // namespace glassbox::bits
