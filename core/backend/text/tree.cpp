#include "backend/text/tree.h"

#include <algorithm>

#include "backend/plan/names.h"
#include "base/text.h"

namespace glassbox::backend {
namespace {

constexpr size_t kNamesPerLocal = 3;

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

/// Calls `visit(code, localIndex)` for each access to a local, in the order of the text.
template <typename Visit>
void forEachAccess(BinaryenFunctionRef function, const Visit& visit) {
  Codes pending{BinaryenFunctionGetBody(function)};
  while (!pending.empty()) {
    Code code = pending.back();
    pending.pop_back();
    const BinaryenExpressionId id = BinaryenExpressionGetId(code);
    if (id == BinaryenLocalGetId()) visit(code, BinaryenLocalGetGetIndex(code));
    if (id == BinaryenLocalSetId()) visit(code, BinaryenLocalSetGetIndex(code));
    const Codes children = childrenOf(code);
    pending.insert(pending.end(), children.rbegin(), children.rend());
  }
}

}  // namespace

Codes childrenOf(Code code) {
  Codes children = slotsOf(code);
  std::erase(children, nullptr);
  return children;
}

std::string_view inlinedFunctionOf(const char* label) {
  static constexpr std::string_view kPrefix = "__inlined_func$";
  const std::string_view text = label == nullptr ? "" : label;
  if (!text.starts_with(kPrefix)) return {};
  // A number may have been added, to keep the label unique.
  return text.substr(0, text.find_last_not_of("0123456789") + 1).substr(kPrefix.size());
}

VariableAccesses findVariableAccesses(BinaryenModuleRef module, const Remarks& remarks) {
  VariableAccesses accesses;
  for (const auto& [name, remark] : remarks.functions) {
    BinaryenFunctionRef function = BinaryenGetFunction(module, name.c_str());
    if (BinaryenFunctionGetBody(function) == nullptr) continue;
    const std::vector<std::string>& locals = remark.locals;
    forEachAccess(function, [&](Code code, BinaryenIndex i) { accesses[code] = &locals[i]; });
  }
  return accesses;
}

std::vector<std::string> inferLocalNames(BinaryenFunctionRef function,
                                         const VariableAccesses& accesses) {
  std::vector<std::vector<std::string>> variables(BinaryenFunctionGetNumLocals(function));
  forEachAccess(function, [&](Code code, BinaryenIndex index) {
    const auto access = accesses.find(code);
    std::vector<std::string>& known = variables[index];
    if (access == accesses.end() || known.size() == kNamesPerLocal) return;
    if (std::find(known.begin(), known.end(), *access->second) != known.end()) return;
    known.push_back(*access->second);
  });
  std::vector<std::string> names;
  names.reserve(variables.size());
  Names taken;
  for (const auto& known : variables) {
    names.push_back(taken.claim(known.empty() ? "local" : joined(known, "/")));
  }
  return names;
}

}  // namespace glassbox::backend
