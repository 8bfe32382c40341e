#include "backend/text/tree.h"

#include <algorithm>

#include "backend/plan/names.h"
#include "base/text.h"

namespace glassbox::backend {
namespace {

constexpr size_t kNamesPerLocal = 3;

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
    BinaryenFunctionRef function = BinaryenGetFunction(module, name);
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
    const std::string* const* name = accesses.find(code);
    std::vector<std::string>& known = variables[index];
    if (name == nullptr || known.size() == kNamesPerLocal) return;
    if (std::find(known.begin(), known.end(), **name) != known.end()) return;
    known.push_back(**name);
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
