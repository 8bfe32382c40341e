#include "backend/plan/rewrite/records.h"

#include <algorithm>

#include "backend/plan/walk.h"
#include "base/limits.h"
#include "ir/places.h"

namespace glassbox::backend {
namespace {

using ir::Op;
using ir::StmtKind;

constexpr size_t kMostLeaves = 6;

/// Adding to the program invalidates references, so what is being rewritten is copied first.
class RecordSplitter {
 public:
  explicit RecordSplitter(ir::Program& program) : program_(program) {}

  void split() {
    chooseTypes();
    if (std::find(isSplit_.begin(), isSplit_.end(), true) == isSplit_.end()) return;
    addLeafVariables();
    for (uint32_t i = 0; i < program_.routines.size(); ++i) rewriteHeading(program_.routines[{i}]);
    for (uint32_t i = 0, count = program_.exprs.size(); i < count; ++i) rewrite(ir::ExprId{i});
    for (uint32_t i = 0; i < program_.routines.size(); ++i) {
      program_.routines[{i}].body = rewritten(program_.routines[{i}].body);
    }
  }

 private:
  /// A record type is split if it is small, and is only ever copied or passed whole.
  void chooseTypes() {
    for (const ir::Type& type : program_.types.all()) {
      leafCounts_.push_back(countLeaves(type));
      isSplit_.push_back(type.kind == ir::TypeKind::Record && leafCounts_.back() <= kMostLeaves);
    }
    for (const ir::Variable& variable : program_.variables) {
      if (variable.kind == ir::VariableKind::Reference) isSplit_[variable.type.index] = false;
    }
    for (const ir::Routine& routine : program_.routines) rejectTypesUsedWhole(routine);
    // A record that is split has no address, so it cannot hold one that needs an address.
    for (uint32_t i = 0; i < isSplit_.size(); ++i) {
      for (const ir::Field& field : program_.types[{i}].fields) {
        if (isAggregate(field.type) && !isSplit_[field.type.index]) isSplit_[i] = false;
      }
    }
  }

  /// Stops counting just past `kMostLeaves`.
  size_t countLeaves(const ir::Type& type) const {
    if (type.kind != ir::TypeKind::Record) return 1;
    size_t count = 0;
    for (const ir::Field& field : type.fields) count += leafCounts_[field.type.index];
    return std::min(count, kMostLeaves + 1);
  }

  void rejectTypesUsedWhole(const ir::Routine& routine) {
    const size_t longestList = std::max(routine.parameters.size(), routine.results.size());
    if (longestList * kMostLeaves > limits::kParameters) isSplit_.assign(isSplit_.size(), false);
    forEachStmt(program_, routine.body, [&](const ir::Stmt& stmt) {
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        if (!isSplit_[expr.type.index]) return;
        const bool isStatement = program_.exprs.idOf(expr) == stmt.value &&
                                 (expr.op == Op::Assign || stmt.kind == StmtKind::Receive);
        isSplit_[expr.type.index] = isStatement || canBeTakenByLeaf(expr);
      });
    });
  }

  /// A subscript must be evaluated only once, and a union's members may overlap the target.
  bool canBeTakenByLeaf(const ir::Expr& expr) const {
    return expr.isPlace() && !ir::isInElement(program_, expr) && !ir::isInUnion(program_, expr);
  }

  bool isAggregate(ir::TypeId type) const { return program_.types[type].isAggregate(); }

  /// The leaves of a record, named by their paths: ".from.x".
  std::vector<ir::Field> leafFieldsOf(ir::TypeId record) const {
    std::vector<ir::Field> leaves;
    for (const ir::FieldPath& path : ir::leavesOf(program_.types, record)) {
      ir::Field leaf{"", record};
      for (const size_t index : path) {
        const ir::Field& field = program_.types[leaf.type].fields[index];
        leaf = {leaf.name + "." + field.name, field.type};
      }
      leaves.push_back(std::move(leaf));
    }
    return leaves;
  }

  void addLeafVariables() {
    leaves_.resize(program_.variables.size());
    for (uint32_t i = 0; i < leaves_.size(); ++i) {
      const ir::Variable whole = program_.variables[{i}];
      if (!isSplit_[whole.type.index]) continue;
      // The record's own variable is never used again. As an int, it needs no room in a frame.
      program_.variables[{i}].type = ir::kInt;
      for (const ir::Field& field : leafFieldsOf(whole.type)) {
        ir::Variable leaf = whole;
        leaf.name += field.name;
        leaf.type = field.type;
        leaves_[i].push_back(program_.variables.add(std::move(leaf)));
      }
    }
    leaves_.resize(program_.variables.size());
  }

  void rewriteHeading(ir::Routine& routine) {
    std::vector<ir::VariableId> parameters;
    for (const ir::VariableId id : routine.parameters) {
      const std::vector<ir::VariableId>& leaves = leaves_[id.index];
      if (leaves.empty()) parameters.push_back(id);
      parameters.insert(parameters.end(), leaves.begin(), leaves.end());
    }
    std::vector<ir::TypeId> results;
    for (const ir::TypeId type : routine.results) {
      if (!isSplit_[type.index]) {
        results.push_back(type);
        continue;
      }
      for (const ir::Field& leaf : leafFieldsOf(type)) results.push_back(leaf.type);
    }
    routine.parameters = std::move(parameters);
    routine.results = std::move(results);
  }

  /// How many leaves of the place's variable come before the place.
  size_t leavesBefore(const ir::Expr& place) const {
    if (place.op == Op::Variable) return 0;
    const ir::Expr& record = ir::baseOf(program_, place);
    size_t count = leavesBefore(record);
    for (size_t i = 0; i < static_cast<size_t>(place.integer); ++i) {
      count += leafCounts_[program_.types[record.type].fields[i].type.index];
    }
    return count;
  }

  /// The same list, with each split record replaced by its leaves.
  std::vector<ir::ExprId> expanded(const std::vector<ir::ExprId>& list) {
    std::vector<ir::ExprId> result;
    for (const ir::ExprId id : list) {
      const ir::TypeId type = program_.exprs[id].type;
      if (!isSplit_[type.index]) {
        result.push_back(id);
        continue;
      }
      for (const ir::FieldPath& path : ir::leavesOf(program_.types, type)) {
        result.push_back(ir::addPath(program_, id, path));
        rewriteField(program_.exprs[result.back()]);
      }
    }
    return result;
  }

  /// A scalar field of a split variable becomes the variable that stands for it.
  void rewriteField(ir::Expr& field) const {
    const std::vector<ir::VariableId>& leaves = leaves_[ir::variableOf(program_, field).index];
    if (leaves.empty() || isAggregate(field.type)) return;
    field.variable = leaves[leavesBefore(field)];
    field.op = Op::Variable;
    field.operands.clear();
  }

  void rewrite(ir::ExprId id) {
    if (program_.exprs[id].op == Op::Field) rewriteField(program_.exprs[id]);
    if (program_.exprs[id].op != Op::Call) return;
    std::vector<ir::ExprId> arguments = program_.exprs[id].operands;
    arguments = expanded(arguments);
    ir::Expr& call = program_.exprs[id];
    const std::vector<ir::TypeId>& results = program_.routines[call.routine].results;
    call.type = results.size() == 1 ? results[0] : ir::kVoid;
    call.operands = std::move(arguments);
  }

  ir::Block rewritten(const ir::Block& block) {
    ir::Block result;
    for (const ir::StmtId id : block) {
      ir::Stmt stmt = program_.stmts[id];
      if (stmt.kind == StmtKind::Declare && !leaves_[stmt.variable.index].empty()) {
        for (const ir::VariableId leaf : leaves_[stmt.variable.index]) {
          stmt.variable = leaf;
          result.push_back(program_.stmts.add(stmt));
        }
      } else if (stmt.kind == StmtKind::Evaluate &&
                 isSplit_[program_.exprs[stmt.value].type.index]) {
        assignByLeaf(std::move(stmt), result);
      } else {
        stmt.items = expanded(stmt.items);
        stmt.body = rewritten(stmt.body);
        stmt.otherwise = rewritten(stmt.otherwise);
        stmt.update = rewritten(stmt.update);
        program_.stmts[id] = std::move(stmt);
        result.push_back(id);
      }
    }
    return result;
  }

  void assignByLeaf(ir::Stmt stmt, ir::Block& block) {
    ir::Expr assignment = program_.exprs[stmt.value];
    if (assignment.op != Op::Assign) return;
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
  // By the index of a type.
  std::vector<size_t> leafCounts_;
  std::vector<bool> isSplit_;
  /// By the index of a variable: the variables that replace it, if it is split.
  std::vector<std::vector<ir::VariableId>> leaves_;
};

}  // namespace

ir::Program splitRecords(ir::Program program) {
  RecordSplitter(program).split();
  return program;
}

}  // namespace glassbox::backend
