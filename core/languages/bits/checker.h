#pragma once

#include <unordered_map>
#include <vector>

#include "check/checker.h"

namespace glassbox::bits {

using check::ExprId;
using check::NodeId;
using check::NodeKind;
using check::Op;
using check::Role;
using check::SymbolId;
using check::TypeId;

class BitsChecker final : public check::Checker {
 public:
  BitsChecker(const syntax::Parsed& parsed, Diagnostics& diagnostics);

 private:
  /// The value of an arithmetic expression. The IR has no arithmetic on records, so the result of
  /// some is held field by field, in temporaries.
  struct Value {
    TypeId type;
    Span span;
    /// A scalar, or a record variable; none if there are `fields`.
    ExprId whole = {};
    std::vector<ir::VariableId> fields = {};
  };

  // declarations.cpp
  void onProgram(NodeId node) override;
  void defineRecord(NodeId node);
  TypeId dataType(NodeId node);
  SymbolId declareFunction(NodeId node);
  void functionBody(NodeId node);
  void rejectGlobalName(NodeId name, SymbolId global);
  void returnStatement(NodeId function, NodeId node);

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

  // arithmetic.cpp
  ExprId onExpression(NodeId node) override;
  ExprId field(NodeId node);
  Value arithmetic(NodeId node);
  Value combine(NodeId node, Value left, Value right);
  Value scalarOperation(NodeId node, ExprId left, ExprId right);
  Value recordOperation(NodeId node, Value left, Value right);
  bool fitsRecordOperation(NodeId node, const Value& left, const Value& right);
  bool isRecord(TypeId type) const { return types()[type].kind == ir::TypeKind::Record; }
  /// A record's field, or a scalar that stands against every field.
  ExprId part(const Value& value, size_t index);
  ir::VariableId keep(ExprId value);
  bool hasRoomForFields(Span where);

  /// For each record type (by index), the symbols of its fields.
  std::unordered_map<uint32_t, std::vector<SymbolId>> fieldSymbols_;
  /// For each variable (by index), the offset of the latest statement to change it.
  std::unordered_map<uint32_t, uint32_t> lastChange_;
  uint32_t temporaries_ = 0;
  bool outOfRoom_ = false;
};

}  // namespace glassbox::bits
