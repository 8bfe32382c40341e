#pragma once

#include "backend/emit/builder.h"
#include "backend/emit/data.h"
#include "backend/emit/library.h"
#include "backend/text/tree.h"
#include "base/listing.h"
#include "base/source.h"

/// WebAssembly text in the flat form, one instruction a line, in the order of execution.
/// Binaryen's own printer has neither our names nor our origins, and its output is not always
/// valid.
namespace glassbox::backend {

struct Printable {
  BinaryenModuleRef module;
  const Source& source;
  const Remarks& remarks;
  /// Null until the optimiser has run. After that, comments on instructions may be stale.
  const VariableAccesses* accesses;
};

Listing printModule(const Printable& input, const Library& library, const Data& data);
/// Appends to `listing`, `depth` levels in.
void printFunction(const Printable& input, BinaryenFunctionRef function, uint32_t depth,
                   Listing& listing);

/// ` (param $a i64) (result i32)`.
std::string signatureText(BinaryenFunctionRef function, const std::vector<std::string>& locals);

}  // namespace glassbox::backend
