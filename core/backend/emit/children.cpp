#include "backend/emit/children.h"

namespace glassbox::backend {
namespace {

Codes listOf(Code code, BinaryenIndex count, Code (*itemAt)(Code, BinaryenIndex)) {
  Codes items(count);
  for (BinaryenIndex i = 0; i < count; ++i) items[i] = itemAt(code, i);
  return items;
}

/// With null for an optional child that is missing.
Codes slotsOf(Code c) {
  const BinaryenExpressionId id = BinaryenExpressionGetId(c);
  if (id == BinaryenLocalGetId() || id == BinaryenConstId()) return {};
  if (id == BinaryenBinaryId()) return {BinaryenBinaryGetLeft(c), BinaryenBinaryGetRight(c)};
  if (id == BinaryenUnaryId()) return {BinaryenUnaryGetValue(c)};
  if (id == BinaryenLocalSetId()) return {BinaryenLocalSetGetValue(c)};
  if (id == BinaryenGlobalSetId()) return {BinaryenGlobalSetGetValue(c)};
  if (id == BinaryenLoadId()) return {BinaryenLoadGetPtr(c)};
  if (id == BinaryenStoreId()) return {BinaryenStoreGetPtr(c), BinaryenStoreGetValue(c)};
  if (id == BinaryenCallId()) {
    return listOf(c, BinaryenCallGetNumOperands(c), BinaryenCallGetOperandAt);
  }
  if (id == BinaryenBlockId()) {
    return listOf(c, BinaryenBlockGetNumChildren(c), BinaryenBlockGetChildAt);
  }
  if (id == BinaryenLoopId()) return {BinaryenLoopGetBody(c)};
  if (id == BinaryenIfId()) {
    return {BinaryenIfGetCondition(c), BinaryenIfGetIfTrue(c), BinaryenIfGetIfFalse(c)};
  }
  if (id == BinaryenBreakId()) return {BinaryenBreakGetValue(c), BinaryenBreakGetCondition(c)};
  if (id == BinaryenSwitchId()) return {BinaryenSwitchGetValue(c), BinaryenSwitchGetCondition(c)};
  if (id == BinaryenSelectId()) {
    return {BinaryenSelectGetIfTrue(c), BinaryenSelectGetIfFalse(c), BinaryenSelectGetCondition(c)};
  }
  if (id == BinaryenDropId()) return {BinaryenDropGetValue(c)};
  if (id == BinaryenReturnId()) return {BinaryenReturnGetValue(c)};
  if (id == BinaryenMemoryGrowId()) return {BinaryenMemoryGrowGetDelta(c)};
  if (id == BinaryenMemoryCopyId()) {
    return {BinaryenMemoryCopyGetDest(c), BinaryenMemoryCopyGetSource(c),
            BinaryenMemoryCopyGetSize(c)};
  }
  if (id == BinaryenMemoryFillId()) {
    return {BinaryenMemoryFillGetDest(c), BinaryenMemoryFillGetValue(c),
            BinaryenMemoryFillGetSize(c)};
  }
  return {};
}

using Setter = void (*)(Code, Code);

/// One for each child, in order.
std::vector<Setter> settersOf(Code c) {
  const BinaryenExpressionId id = BinaryenExpressionGetId(c);
  if (id == BinaryenBinaryId()) return {BinaryenBinarySetLeft, BinaryenBinarySetRight};
  if (id == BinaryenUnaryId()) return {BinaryenUnarySetValue};
  if (id == BinaryenLocalSetId()) return {BinaryenLocalSetSetValue};
  if (id == BinaryenGlobalSetId()) return {BinaryenGlobalSetSetValue};
  if (id == BinaryenLoadId()) return {BinaryenLoadSetPtr};
  if (id == BinaryenStoreId()) return {BinaryenStoreSetPtr, BinaryenStoreSetValue};
  if (id == BinaryenDropId()) return {BinaryenDropSetValue};
  if (id == BinaryenReturnId()) return {BinaryenReturnSetValue};
  if (id == BinaryenBreakId()) {
    if (BinaryenBreakGetValue(c) == nullptr) return {BinaryenBreakSetCondition};
    return {BinaryenBreakSetValue, BinaryenBreakSetCondition};
  }
  if (id == BinaryenSelectId()) {
    return {BinaryenSelectSetIfTrue, BinaryenSelectSetIfFalse, BinaryenSelectSetCondition};
  }
  if (id == BinaryenMemoryCopyId()) {
    return {BinaryenMemoryCopySetDest, BinaryenMemoryCopySetSource, BinaryenMemoryCopySetSize};
  }
  return {BinaryenMemoryFillSetDest, BinaryenMemoryFillSetValue, BinaryenMemoryFillSetSize};
}

}  // namespace

Codes childrenOf(Code code) {
  Codes children = slotsOf(code);
  std::erase(children, nullptr);
  return children;
}

void setOperands(Code code, const Codes& operands) {
  const bool isCall = BinaryenExpressionGetId(code) == BinaryenCallId();
  for (BinaryenIndex i = 0; i < operands.size(); ++i) {
    if (isCall) {
      BinaryenCallSetOperandAt(code, i, operands[i]);
    } else {
      settersOf(code)[i](code, operands[i]);
    }
  }
}

}  // namespace glassbox::backend
