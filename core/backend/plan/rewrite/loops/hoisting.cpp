#include "backend/plan/rewrite/loops/hoisting.h"

#include <algorithm>
#include <map>

#include "backend/plan/likeness.h"
#include "backend/plan/walk.h"
#include "ir/places.h"

namespace glassbox::backend {
namespace {

using ir::Op;

/// More would not fit in the processor's registers anyway.
constexpr size_t kMostHoisted = 8;

struct Hoisted {
  ir::ExprId place;
  ir::VariableId temporary;
};

class Hoister {
 public:
  Hoister(ir::Program& program, LoopChanges& changes, Prelude& prelude)
      : program_(program), editor_(program), changes_(changes), prelude_(prelude) {}

  void hoistFrom(ir::StmtId loop) {
    std::vector<ir::ExprId> loads;
    forEachStmt(program_, {loop}, [&](const ir::Stmt& stmt) {
      forEachExpr(program_, stmt, [&](const ir::Expr& expr) {
        const ir::ExprId id = program_.exprs.idOf(expr);
        if (expr.op == Op::Assign) stores_[expr.operands[0].index] = id;
        if (changes_.aliases().isLoad(expr) && !stores_.contains(id.index)) loads.push_back(id);
      });
    });
    // Backwards, so that `b[i]` is a temporary by the time that `a[b[i]]` is judged.
    std::reverse(loads.begin(), loads.end());
    for (const ir::ExprId id : loads) {
      if (hasFixedAddress(program_.exprs[id]) && !changes_.mayChangeOtherwise(id)) hoist(id);
    }
  }

 private:
  bool hasFixedAddress(const ir::Expr& place) const {
    return place.op == Op::Variable ||
           (hasFixedAddress(ir::baseOf(program_, place)) &&
            std::all_of(place.operands.begin() + 1, place.operands.end(),
                        [&](ir::ExprId subscript) { return changes_.isInvariant(subscript); }));
  }

  void hoist(ir::ExprId id) {
    auto known = std::find_if(hoisted_.begin(), hoisted_.end(), [&](const Hoisted& each) {
      return areAlike(program_, each.place, id);
    });
    if (known == hoisted_.end()) {
      if (hoisted_.size() == kMostHoisted) return;
      requireInBounds(id);
      const ir::ExprId place = editor_.copy(id);
      known = hoisted_.insert(known, {place, prelude_.load(place)});
      keepUpToDate(*known);
    }
    editor_.replace(id, known->temporary);
  }

  void requireInBounds(ir::ExprId id) {
    const ir::Expr place = program_.exprs[id];
    if (place.op == Op::Variable) return;
    requireInBounds(place.operands[0]);
    for (size_t i = 0; i + 1 < place.operands.size(); ++i) {
      prelude_.require(place.operands[1 + i], boundsOf(program_, place, i));
      markInBounds(program_.exprs[id], i);
    }
  }

  /// `c[i] = x` becomes `c[i] = (t = x)`.
  void keepUpToDate(const Hoisted& hoisted) {
    for (const auto& [place, assignment] : stores_) {
      if (!areAlike(program_, {place}, hoisted.place)) continue;
      editor_.setSpan(program_.exprs[assignment].span);
      const ir::ExprId temporary = editor_.use(hoisted.temporary);
      const ir::ExprId keeping =
          editor_.assignment(temporary, program_.exprs[assignment].operands[1]);
      program_.exprs[assignment].operands[1] = keeping;
      changes_.noteExpression(program_.exprs[keeping]);
    }
  }

  ir::Program& program_;
  Editor editor_;
  LoopChanges& changes_;
  Prelude& prelude_;
  /// From the index of a place that is assigned to its assignment.
  std::map<uint32_t, ir::ExprId> stores_;
  std::vector<Hoisted> hoisted_;
};

}  // namespace

void hoistLoads(ir::Program& program, ir::StmtId loop, LoopChanges& changes, Prelude& prelude) {
  Hoister(program, changes, prelude).hoistFrom(loop);
}

}  // namespace glassbox::backend
