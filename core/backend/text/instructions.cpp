#include "backend/text/instructions.h"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "backend/text/mnemonics.h"
#include "backend/text/tree.h"
#include "base/text.h"

namespace glassbox::backend {
namespace {

/// In few digits, as long as it reads back the same.
std::string realText(double value) {
  if (std::isnan(value)) return "nan";
  std::array<char, 32> text{};
  for (const int digits : {15, 16, 17}) {
    std::snprintf(text.data(), text.size(), "%.*g", digits, value);
    if (std::strtod(text.data(), nullptr) == value) break;
  }
  return text.data();
}

std::string constantText(Code code) {
  const BinaryenType type = BinaryenExpressionGetType(code);
  if (type == BinaryenTypeInt32()) return concat("i32.const ", BinaryenConstGetValueI32(code));
  if (type == BinaryenTypeInt64()) return concat("i64.const ", BinaryenConstGetValueI64(code));
  return "f64.const " + realText(BinaryenConstGetValueF64(code));
}

std::string accessText(BinaryenType type, const char* verb, uint32_t bytes, const char* sign,
                       uint32_t offset) {
  std::string text = concat(typeName(type), verb);
  if (bytes < (type == BinaryenTypeInt32() ? 4 : 8)) text += concat(8 * bytes, sign);
  return offset == 0 ? text : concat(text, " offset=", offset);
}

std::string labelText(const char* label, const Remarks& remarks) {
  if (label == nullptr) return "";
  const std::string_view inlined = inlinedFunctionOf(label);
  const auto callee = remarks.inlinable.find(inlined);
  if (callee == remarks.inlinable.end()) return concat(" $", label);
  const std::string_view number = inlined.data() + inlined.size();
  return concat(" $inlined:", callee->second, number.empty() ? "" : ":", number);
}

std::string resultText(Code code) {
  const char* type = typeName(BinaryenExpressionGetType(code));
  return type == nullptr ? "" : concat(" (result ", type, ")");
}

std::string controlText(Code code, const Remarks& remarks) {
  const BinaryenExpressionId id = BinaryenExpressionGetId(code);
  const auto label = [&](const char* name) { return labelText(name, remarks); };
  if (id == BinaryenIfId()) return "if" + resultText(code);
  if (id == BinaryenBlockId())
    return "block" + label(BinaryenBlockGetName(code)) + resultText(code);
  if (id == BinaryenLoopId()) return "loop" + label(BinaryenLoopGetName(code)) + resultText(code);
  if (id == BinaryenBreakId()) {
    const bool isConditional = BinaryenBreakGetCondition(code) != nullptr;
    return (isConditional ? "br_if" : "br") + label(BinaryenBreakGetName(code));
  }
  if (id == BinaryenSwitchId()) {
    std::string text = "br_table";
    for (BinaryenIndex i = 0; i < BinaryenSwitchGetNumNames(code); ++i) {
      text += label(BinaryenSwitchGetNameAt(code, i));
    }
    return text + label(BinaryenSwitchGetDefaultName(code));
  }
  if (id == BinaryenCallId()) {
    return "call $" + remarks.functions.at(BinaryenCallGetTarget(code)).name;
  }
  if (id == BinaryenReturnId()) return "return";
  return id == BinaryenNopId() ? "nop" : "unreachable";
}

}  // namespace

std::string instructionText(Code code, const std::vector<std::string>& locals,
                            const Remarks& remarks) {
  const BinaryenExpressionId id = BinaryenExpressionGetId(code);
  if (id == BinaryenLocalGetId()) return "local.get $" + locals[BinaryenLocalGetGetIndex(code)];
  if (id == BinaryenConstId()) return constantText(code);
  if (id == BinaryenBinaryId()) return binaryMnemonic(BinaryenBinaryGetOp(code));
  if (id == BinaryenUnaryId()) return unaryMnemonic(BinaryenUnaryGetOp(code));
  if (id == BinaryenLocalSetId()) {
    return (BinaryenLocalSetIsTee(code) ? "local.tee $" : "local.set $") +
           locals[BinaryenLocalSetGetIndex(code)];
  }
  if (id == BinaryenGlobalGetId()) return concat("global.get $", BinaryenGlobalGetGetName(code));
  if (id == BinaryenGlobalSetId()) return concat("global.set $", BinaryenGlobalSetGetName(code));
  if (id == BinaryenLoadId()) {
    return accessText(BinaryenExpressionGetType(code), ".load", BinaryenLoadGetBytes(code),
                      BinaryenLoadIsSigned(code) ? "_s" : "_u", BinaryenLoadGetOffset(code));
  }
  if (id == BinaryenStoreId()) {
    return accessText(BinaryenStoreGetValueType(code), ".store", BinaryenStoreGetBytes(code), "",
                      BinaryenStoreGetOffset(code));
  }
  if (id == BinaryenSelectId()) return "select";
  if (id == BinaryenDropId()) return "drop";
  if (id == BinaryenMemorySizeId()) return "memory.size";
  if (id == BinaryenMemoryGrowId()) return "memory.grow";
  if (id == BinaryenMemoryCopyId()) return "memory.copy";
  if (id == BinaryenMemoryFillId()) return "memory.fill";
  return controlText(code, remarks);
}

}  // namespace glassbox::backend
