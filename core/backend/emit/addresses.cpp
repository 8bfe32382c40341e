// The address of an element at -O2. For `a[i, j + 1]` in an array of ints at address 9000 with the
// bounds [1..10, 1..10], -O0 computes 9000 + ((i - 1) * 10 + (j + 1 - 1)) * 8. Here that becomes
// i * 80 + j * 8, and the constants add up to 8920, which is the offset of the load or store. An
// engine can then share the products between neighbours, and move i * 80 out of a loop over j.

#include "backend/emit/emitter.h"
#include "backend/plan/offsets.h"

namespace glassbox::backend {
namespace {

/// The most bytes that one subscript may move between an address and its offset. It keeps each of
/// the two well within 32 bits.
constexpr int64_t kLargestFold = 1 << 24;

/// One subscript's share of an address: (core + constant) * stride.
struct Term {
  /// None if the subscript is checked, and so is used whole.
  ir::ExprId core;
  int64_t constant = 0;
  /// 0 if the subscript is a constant, and so is all in the offset.
  uint32_t stride = 0;
};

}  // namespace

Emitter::Address Emitter::foldedAddressOf(const ir::Expr& element) {
  const ir::Type& array = program_.types[ir::baseOf(program_, element).type];
  Address address = addressOf(ir::baseOf(program_, element));
  if (BinaryenExpressionGetId(address.base) == BinaryenConstId()) {
    address.offset += static_cast<uint32_t>(BinaryenConstGetValueI32(address.base));
    address.base = nullptr;
  }

  // The last subscript changes fastest in most loops, so it has the first claim on the offset.
  std::vector<Term> terms(array.dimensions.size());
  auto stride = static_cast<uint32_t>(program_.types.sizeOf(element.type));
  for (size_t i = terms.size(); i-- > 0; stride *= array.dimensions[i].length()) {
    const ir::Bounds bounds = array.dimensions[i];
    const ir::ExprId subscript = element.operands[1 + i];
    const bool isChecked = plan_.needsCheck(element, i);
    if (!isChecked && program_.exprs[subscript].op == ir::Op::Constant) {
      address.offset +=
          static_cast<uint32_t>(program_.exprs[subscript].integer - bounds.low) * stride;
      continue;
    }
    const auto [core, offset] = isChecked ? Offset{subscript} : splitOffset(program_, subscript);
    // Only the low 32 bits of the constant matter, so it may wrap.
    const auto constant =
        static_cast<int64_t>(static_cast<uint64_t>(offset) - static_cast<uint64_t>(bounds.low));
    terms[i] = {isChecked ? ir::ExprId{} : core, constant, stride};

    // An offset is added without wrapping, so neither it nor the rest may go below zero.
    if (constant < -kLargestFold / stride || constant > kLargestFold / stride) continue;
    const bool isCoreNegative = constant > 0 && (isChecked || plan_.intervalOf(core).low < 0);
    if (isCoreNegative || address.offset + constant * stride < 0) continue;
    address.offset += constant * stride;
    terms[i].constant = 0;
  }

  for (size_t i = 0; i < terms.size(); ++i) {
    if (terms[i].stride == 0) continue;
    Code core = terms[i].core ? value(terms[i].core) : checkedSubscript(element, i);
    Code bytes = wasm_.times(wasm_.unary(BinaryenWrapInt64(), core), terms[i].stride);
    bytes = wasm_.plus(bytes, static_cast<uint32_t>(terms[i].constant) * terms[i].stride);
    address.base = address.base == nullptr ? bytes : wasm_.add(address.base, bytes);
  }
  if (address.base == nullptr) address.base = wasm_.i32(0);
  wasm_.from(element.span, address.base);
  return address;
}

}  // namespace glassbox::backend
