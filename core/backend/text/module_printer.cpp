#include "backend/text/mnemonics.h"
#include "backend/text/printer.h"
#include "base/text.h"

namespace glassbox::backend {
namespace {

/// The first `numberBytes` are written in hexadecimal even where they could pass for letters.
std::string stringLiteral(std::string_view bytes, size_t numberBytes) {
  static constexpr std::string_view kDigits = "0123456789abcdef";
  std::string text = "\"";
  for (size_t i = 0; i < bytes.size(); ++i) {
    const auto byte = static_cast<uint8_t>(bytes[i]);
    if (i >= numberBytes && byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\') {
      text += bytes[i];
    } else {
      text += {'\\', kDigits[byte / 16], kDigits[byte % 16]};
    }
  }
  return text + '"';
}

void printImports(const Printable& input, Listing& listing) {
  for (BinaryenFunctionRef function : importedFunctions(input.module)) {
    const char* name = BinaryenFunctionGetName(function);
    const FunctionRemark& remark = input.remarks.functions.at(name);
    listing.add(concat("  (import \"", kHostModule, "\" \"", name, "\" (func $", remark.name,
                       signatureText(function, remark.locals), "))"));
  }
}

void printGlobals(BinaryenModuleRef module, Listing& listing) {
  for (BinaryenIndex i = 0; i < BinaryenGetNumGlobals(module); ++i) {
    BinaryenGlobalRef global = BinaryenGetGlobalByIndex(module, i);
    listing.add(concat("  (global $", BinaryenGlobalGetName(global),
                       BinaryenGlobalIsMutable(global) ? " (mut i32)" : " i32", " (i32.const ",
                       BinaryenConstGetValueI32(BinaryenGlobalGetInitExpr(global)), "))"));
  }
}

void printData(const Data& data, Listing& listing) {
  if (data.items().empty()) return;
  listing.add("");
  listing.add(concat("  (data (i32.const ", data.start(), ")"));
  for (const Data::Item& item : data.items()) {
    const auto bytes =
        std::string_view(data.bytes()).substr(item.address - data.start(), item.size);
    listing.add(concat("    ", stringLiteral(bytes, item.numberBytes), "  ;; ", item.address, ": ",
                       item.kind));
  }
  listing.add("  )");
}

}  // namespace

std::string signatureText(BinaryenFunctionRef function, const std::vector<std::string>& locals) {
  const BinaryenType parameters = BinaryenFunctionGetParams(function);
  std::vector<BinaryenType> types(BinaryenTypeArity(parameters));
  BinaryenTypeExpand(parameters, types.data());
  std::string text;
  for (size_t i = 0; i < types.size(); ++i) {
    text += concat(" (param $", locals[i], " ", typeName(types[i]), ")");
  }
  const char* result = typeName(BinaryenFunctionGetResults(function));
  return result == nullptr ? text : concat(text, " (result ", result, ")");
}

Listing printModule(const Printable& input, const Library& library, const Data& data) {
  Listing listing;
  listing.add("(module");
  printImports(input, listing);
  listing.add(concat("  (memory (export \"memory\") ", library.initialPages(), " ",
                     library.maximumPages(), ")"));
  printGlobals(input.module, listing);
  const char* entry = BinaryenExportGetValue(BinaryenGetExport(input.module, "main"));
  listing.add(concat("  (export \"main\" (func $", input.remarks.functions.at(entry).name, "))"));
  for (BinaryenFunctionRef function : definedFunctions(input.module)) {
    listing.add("");
    printFunction(input, function, 1, listing);
  }
  printData(data, listing);
  listing.add(")");
  return listing;
}

}  // namespace glassbox::backend
