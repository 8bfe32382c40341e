#pragma once

#include <functional>
#include <unordered_map>
#include <vector>

#include "check/checker.h"
#include "ir/places.h"
#include "languages/bits/type_table.h"

namespace glassbox::bits {

using check::ExprId;
using check::NodeId;
using check::NodeKind;
using check::Op;
using check::Role;
using check::SymbolId;
using check::TypeId;

/// Checks every edition of BITS. It needs no setting to tell them apart: the older grammar just
/// never builds a union, an alias or a nested record.
class BitsChecker final : public check::Checker {
 public:
  BitsChecker(const syntax::Parsed& parsed, Diagnostics& diagnostics);

 private:
  /// The value of an arithmetic expression. The IR has no arithmetic on records, so a record that
  /// is computed is held in temporaries, one for each of its leaves.
  struct Value {
    TypeId type;
    Span span;
    /// A scalar, or a record in a variable. None if there are `leaves`.
    ExprId whole = {};
    std::vector<ir::VariableId> leaves = {};
  };

  /// Where `write` puts the space that goes with a number.
  enum class Space : uint8_t { None, Before, After };
  using VisitNumber = std::function<void(ExprId place, Space space)>;

  // declarations.cpp
  void onProgram(NodeId node) override;
  SymbolId declareFunction(NodeId node);
  void functionBody(NodeId node);
  /// Reports a local or parameter that is named like a global, and returns whether it did.
  bool rejectGlobalName(NodeId name);
  void returnStatement(NodeId function, NodeId node);

  // types.cpp
  void defineTypes(const std::vector<NodeId>& functions);
  void declareType(const TypeTable::Definition& definition);
  void checkFields(const TypeTable::Definition& definition);
  void checkUnionsIn(NodeId definition, TypeId type);
  /// The type that a TypeName node stands for.
  TypeId dataType(NodeId node);
  /// The type of a variable or parameter, given its declaration.
  TypeId variableType(NodeId declaration);
  bool isRecord(TypeId type) const { return types()[type].kind == ir::TypeKind::Record; }
  bool isUnion(TypeId type) const { return types()[type].kind == ir::TypeKind::Union; }
  bool hasFields(TypeId type) const { return isRecord(type) || isUnion(type); }

  // statements.cpp
  void onStatement(NodeId node) override;
  void requireProgress(NodeId node);
  void onChange(NodeId name, const check::Symbol& variable) override;
  void collectVariables(NodeId condition, std::vector<SymbolId>& variables) const;
  bool changedSince(SymbolId variable, uint32_t offset) const;
  void assign(NodeId node);
  void readStatement(NodeId node);
  void writeStatement(NodeId node);
  void callStatement(NodeId node);

  // fields.cpp
  ExprId onExpression(NodeId node) override;
  ExprId field(NodeId node);
  ExprId withTagChecks(ExprId place);
  ExprId emitTagChecks(ExprId value);
  ExprId tagOf(ExprId unionPlace);
  void forEachLiveNumber(ExprId place, Space space, const VisitNumber& visit);
  void forLiveMember(ExprId place, Space space, const VisitNumber& visit);

  // arithmetic.cpp
  /// `isForRecord` says that the result should be a record.
  Value arithmetic(NodeId node, bool isForRecord);
  Value combine(NodeId node, Value left, Value right);
  Value scalarOperation(NodeId node, ExprId left, ExprId right);
  Value recordOperation(NodeId node, Value left, Value right);
  bool fitsRecordOperation(NodeId node, const Value& left, const Value& right);
  bool rejectUnion(NodeId node, const Value& operand);
  void evaluateNow(Value& value);
  /// Leaf number `index` of a record, which `path` leads to. A scalar gives itself for every leaf.
  ExprId leaf(const Value& value, size_t index, const ir::FieldPath& path);
  /// Stores a scalar in a new temporary.
  ir::VariableId keep(ExprId value);
  bool hasRoomForFields(Span where);

  TypeTable table_;
  /// For each record or union type (by index), the symbols of its fields.
  std::unordered_map<uint32_t, std::vector<SymbolId>> fieldSymbols_;
  /// For each variable (by index), the offset of the latest statement to change it.
  std::unordered_map<uint32_t, uint32_t> lastChange_;
  uint32_t temporaries_ = 0;
  bool outOfRoom_ = false;
};

}  // namespace glassbox::bits
