#include "check/symbols.h"

#include "base/text.h"

namespace glassbox::check {

std::string Checked::typeText(const Symbol& symbol) const {
  if (symbol.kind != SymbolKind::Routine) return program.types[symbol.type].name;

  std::vector<std::string> parameters;
  for (const Parameter& parameter : symbol.signature.parameters) {
    parameters.push_back(
        concat(parameter.byReference ? "ref " : "", program.types[parameter.type].name));
  }
  std::vector<std::string> results;
  for (const ir::TypeId result : symbol.signature.results) {
    results.push_back(program.types[result].name);
  }
  return concat("(", joined(parameters, ", "), ")", results.empty() ? "" : " → ",
                joined(results, ", "));
}

}  // namespace glassbox::check
