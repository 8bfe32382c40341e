#include "backend/loop_marks.h"

#include <string_view>

#include "backend/emit/children.h"
#include "backend/emit/library.h"

namespace glassbox::backend {
namespace {

bool isMark(Code code) {
  return code != nullptr && BinaryenExpressionGetId(code) == BinaryenCallId() &&
         std::string_view(BinaryenCallGetTarget(code)) == kLoopMark;
}

/// A mark starts in its loop's block. If a pass finds that the loop never repeats, it can leave the
/// mark in any place that takes an instruction with no value.
void removeMarksDirectlyIn(Code code, BinaryenModuleRef module) {
  const BinaryenExpressionId id = BinaryenExpressionGetId(code);
  if (id == BinaryenBlockId()) {
    for (BinaryenIndex i = BinaryenBlockGetNumChildren(code); i-- > 0;) {
      if (isMark(BinaryenBlockGetChildAt(code, i))) BinaryenBlockRemoveChildAt(code, i);
    }
  } else if (id == BinaryenIfId()) {
    if (isMark(BinaryenIfGetIfTrue(code))) BinaryenIfSetIfTrue(code, BinaryenNop(module));
    if (isMark(BinaryenIfGetIfFalse(code))) BinaryenIfSetIfFalse(code, BinaryenNop(module));
  } else if (id == BinaryenLoopId() && isMark(BinaryenLoopGetBody(code))) {
    BinaryenLoopSetBody(code, BinaryenNop(module));
  }
}

}  // namespace

void removeLoopMarks(BinaryenModuleRef module) {
  if (BinaryenGetFunction(module, kLoopMark) == nullptr) return;
  for (BinaryenFunctionRef function : definedFunctions(module)) {
    if (isMark(BinaryenFunctionGetBody(function))) {
      BinaryenFunctionSetBody(function, BinaryenNop(module));
    }
    for (Codes pending{BinaryenFunctionGetBody(function)}; !pending.empty();) {
      Code code = pending.back();
      pending.pop_back();
      removeMarksDirectlyIn(code, module);
      const Codes children = childrenOf(code);
      pending.insert(pending.end(), children.begin(), children.end());
    }
  }
  BinaryenRemoveFunction(module, kLoopMark);
}

}  // namespace glassbox::backend
