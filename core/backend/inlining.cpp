#include "backend/inlining.h"

#include "backend/emit/emitter.h"

namespace glassbox::backend {
namespace {

// In instructions. A small routine costs more to call than to copy. One with a single caller
// joins it, so that an engine optimises the two together.
constexpr uint32_t kSmall = 250;
constexpr uint32_t kWithOneCaller = 1000;
/// In statements and expressions. Past this both limits shrink, or the later passes would crawl.
constexpr uint32_t kLargeProgram = 10000;

void setLimits(const Usage& usage) {
  uint64_t size = 0;
  for (const RoutineUsage& routine : usage.routines) size += routine.size;
  const bool isLarge = size > kLargeProgram;
  const uint32_t small = isLarge ? uint64_t{kSmall} * kLargeProgram / size : kSmall;
  BinaryenSetAlwaysInlineMaxSize(small);
  BinaryenSetOneCallerInlineMaxSize(isLarge ? small : kWithOneCaller);
}

/// Rare paths must stay out of loops, and each copy of a recursive routine would invite more.
std::vector<BinaryenFunctionRef> neverInlined(BinaryenModuleRef module, const Usage& usage) {
  std::vector<BinaryenFunctionRef> functions;
  for (BinaryenFunctionRef function : definedFunctions(module)) {
    const std::string_view name = BinaryenFunctionGetName(function);
    if (name == "grow" || name == "report") functions.push_back(function);
  }
  for (uint32_t i = 0; i < usage.routines.size(); ++i) {
    if (!usage.routines[i].recursive) continue;
    functions.push_back(BinaryenGetFunction(module, functionNameOf({i}).c_str()));
  }
  return functions;
}

using Bodies = std::unordered_map<std::string, Code>;

/// Binaryen puts the copy of a body last in a block that it labels after the function.
Code bodyCopiedInto(Code code, const Bodies& bodies) {
  if (BinaryenExpressionGetId(code) != BinaryenBlockId()) return nullptr;
  const auto body = bodies.find(std::string(inlinedFunctionOf(BinaryenBlockGetName(code))));
  return body == bodies.end() ? nullptr : body->second;
}

template <typename Fact>
void copyEntry(CodeMap<Fact>& map, Code from, Code to) {
  const Fact* fact = map.find(from);
  if (fact != nullptr && map.find(to) == nullptr) map[to] = *fact;
}

/// Walks each copy side by side with its original, for as long as their shapes agree.
void traceCopies(Code root, const Bodies& bodies, Remarks& remarks, VariableAccesses& accesses) {
  std::vector<std::pair<Code, Code>> pending{{root, nullptr}};
  while (!pending.empty()) {
    const auto [copy, original] = pending.back();
    pending.pop_back();
    const Codes children = childrenOf(copy);
    Codes originals = original == nullptr ? Codes{} : childrenOf(original);
    if (original != nullptr) {
      copyEntry(remarks.code, original, copy);
      copyEntry(accesses, original, copy);
    }
    if (originals.size() != children.size()) originals.assign(children.size(), nullptr);
    if (Code body = bodyCopiedInto(copy, bodies)) originals.back() = body;
    for (size_t i = 0; i < children.size(); ++i) pending.emplace_back(children[i], originals[i]);
  }
}

}  // namespace

void inlineCalls(BinaryenModuleRef module, const Usage& usage, Remarks& remarks,
                 VariableAccesses& accesses) {
  Bodies bodies;
  for (BinaryenFunctionRef function : definedFunctions(module)) {
    bodies[BinaryenFunctionGetName(function)] = BinaryenFunctionGetBody(function);
  }
  setLimits(usage);
  const std::vector<BinaryenFunctionRef> kept = neverInlined(module, usage);
  // The C API cannot forbid inlining a function, but it can make one look too large for a while.
  Builder wasm(module, nullptr);
  Code padding = wasm.sequence(Codes(BinaryenGetOneCallerInlineMaxSize() + 1, BinaryenNop(module)));
  for (BinaryenFunctionRef function : kept) {
    BinaryenFunctionSetBody(function, wasm.sequence({padding, BinaryenFunctionGetBody(function)}));
  }
  const char* pass = "inlining";
  BinaryenModuleRunPasses(module, &pass, 1);
  for (BinaryenFunctionRef function : kept) {
    BinaryenFunctionSetBody(function,
                            BinaryenBlockGetChildAt(BinaryenFunctionGetBody(function), 1));
  }

  if (remarks.functions.empty()) return;
  for (const auto& [name, remark] : remarks.functions) remarks.inlinable[name] = remark.name;
  for (BinaryenFunctionRef function : definedFunctions(module)) {
    traceCopies(BinaryenFunctionGetBody(function), bodies, remarks, accesses);
  }
}

}  // namespace glassbox::backend
