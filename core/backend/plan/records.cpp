#include "backend/plan/records.h"

#include <algorithm>

#include "backend/plan/walk.h"
#include "base/limits.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

constexpr size_t kMostFields = 6;

/// Adding to the program invalidates references, so what is being rewritten is copied first.
class RecordSplitter {
 public:
  explicit RecordSplitter(ir::Program& program) : program_(program) {}

  void split() {
    chooseTypes();
    if (std::find(isSplit_.begin(), isSplit_.end(), true) == isSplit_.end()) return;
    addFieldVariables();
    for (uint32_t i = 0; i < program_.routines.size(); ++i) rewriteHeading(program_.routines[{i}]);
    for (uint32_t i = 0, count = program_.exprs.size(); i < count; ++i) rewrite(ir::ExprId{i});
    for (uint32_t i = 0; i < program_.routines.size(); ++i) {
      program_.routines[{i}].body = rewritten(program_.routines[{i}].body);
    }
  }

 private:
  /// A type can be split if its values are only ever variables, copied or passed whole.
  void chooseTypes() {
    for (const ir::Type& type : program_.types.all()) {
      isSplit_.push_back(!type.fields.empty() && type.fields.size() <= kMostFields);
    }
    for (const ir::Variable& variable : program_.variables) {
      if (variable.kind != ir::VariableKind::Reference) continue;
      isSplit_[variable.type.index] = false;
    }
    for (const ir::Routine& routine : program_.routines) {
      const size_t longestList = std::max(routine.parameters.size(), routine.results.size());
      if (longestList * kMostFields > limits::kParameters) isSplit_.assign(isSplit_.size(), false);
      forEachStmt(program_, routine.body, [&](const ir::Stmt& stmt) {
        forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
          const bool isWhole = program_.exprs.idOf(expr) == stmt.value;
          const bool isStatement =
              isWhole && (expr.op == Op::Assign || stmt.kind == StmtKind::Receive);
          if (expr.op != Op::Variable && !isStatement) isSplit_[expr.type.index] = false;
        });
      });
    }
  }

  const std::vector<ir::Field>& fieldsOf(ir::TypeId type) const {
    return program_.types[type].fields;
  }

  void addFieldVariables() {
    parts_.resize(program_.variables.size());
    for (uint32_t i = 0; i < parts_.size(); ++i) {
      const ir::Variable whole = program_.variables[{i}];
      if (!isSplit_[whole.type.index]) continue;
      // What is left of the record is never used, and as a scalar needs no frame.
      program_.variables[{i}].type = ir::kInt;
      for (const ir::Field& field : fieldsOf(whole.type)) {
        ir::Variable part = whole;
        part.name += "." + field.name;
        part.type = field.type;
        parts_[i].push_back(program_.variables.add(std::move(part)));
      }
    }
  }

  void rewriteHeading(ir::Routine& routine) {
    std::vector<ir::VariableId> parameters;
    for (const ir::VariableId id : routine.parameters) {
      const std::vector<ir::VariableId>& parts = parts_[id.index];
      if (parts.empty()) parameters.push_back(id);
      parameters.insert(parameters.end(), parts.begin(), parts.end());
    }
    std::vector<ir::TypeId> results;
    for (const ir::TypeId type : routine.results) {
      if (!isSplit_[type.index]) {
        results.push_back(type);
        continue;
      }
      for (const ir::Field& field : fieldsOf(type)) results.push_back(field.type);
    }
    routine.parameters = std::move(parameters);
    routine.results = std::move(results);
  }

  /// The same list, with the fields of each split record in its place.
  std::vector<ir::ExprId> expanded(const std::vector<ir::ExprId>& list) {
    std::vector<ir::ExprId> result;
    for (const ir::ExprId id : list) {
      ir::Expr use = program_.exprs[id];
      if (use.op != Op::Variable || !isSplit_[use.type.index]) {
        result.push_back(id);
        continue;
      }
      for (const ir::VariableId part : parts_[use.variable.index]) {
        use.variable = part;
        use.type = program_.variables[part].type;
        result.push_back(program_.exprs.add(use));
      }
    }
    return result;
  }

  void rewrite(ir::ExprId id) {
    ir::Expr expr = program_.exprs[id];
    if (expr.op == Op::Field && !parts_[expr.variable.index].empty()) {
      expr.op = Op::Variable;
      expr.variable = parts_[expr.variable.index][expr.integer];
    } else if (expr.op == Op::Call) {
      const std::vector<ir::TypeId>& results = program_.routines[expr.routine].results;
      expr.type = results.size() == 1 ? results[0] : ir::kVoid;
      expr.operands = expanded(expr.operands);
    }
    program_.exprs[id] = std::move(expr);
  }

  ir::Block rewritten(const ir::Block& block) {
    ir::Block result;
    for (const ir::StmtId id : block) {
      ir::Stmt stmt = program_.stmts[id];
      if (stmt.kind == StmtKind::Declare && !parts_[stmt.variable.index].empty()) {
        for (const ir::VariableId part : parts_[stmt.variable.index]) {
          stmt.variable = part;
          result.push_back(program_.stmts.add(stmt));
        }
      } else if (stmt.kind == StmtKind::Evaluate &&
                 isSplit_[program_.exprs[stmt.value].type.index]) {
        assignByField(std::move(stmt), result);
      } else {
        stmt.items = expanded(stmt.items);
        stmt.body = rewritten(stmt.body);
        stmt.otherwise = rewritten(stmt.otherwise);
        program_.stmts[id] = std::move(stmt);
        result.push_back(id);
      }
    }
    return result;
  }

  /// A record that is merely evaluated has no operands, and leaves nothing.
  void assignByField(ir::Stmt stmt, ir::Block& block) {
    ir::Expr assignment = program_.exprs[stmt.value];
    const std::vector<ir::ExprId> sides = expanded(assignment.operands);
    const size_t fields = sides.size() / 2;
    for (size_t i = 0; i < fields; ++i) {
      assignment.operands = {sides[i], sides[fields + i]};
      assignment.type = program_.exprs[sides[i]].type;
      stmt.value = program_.exprs.add(assignment);
      block.push_back(program_.stmts.add(stmt));
    }
  }

  ir::Program& program_;
  /// By type.
  std::vector<bool> isSplit_;
  /// By variable: those that replace it, if any do.
  std::vector<std::vector<ir::VariableId>> parts_;
};

}  // namespace

ir::Program splitRecords(ir::Program program) {
  RecordSplitter(program).split();
  return program;
}

}  // namespace glassbox::backend
