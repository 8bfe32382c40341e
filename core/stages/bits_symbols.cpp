#include <algorithm>
#include <map>

#include "base/text.h"
#include "stages/stages.h"

namespace glassbox::stages {
namespace {

/// Each type's size on the course's machine, where an int has 2 bytes and a real 4.
std::vector<uint64_t> widthsOf(const ir::Types& types) {
  std::vector<uint64_t> widths;
  for (const ir::Type& type : types.all()) {
    uint64_t width = type.kind == ir::TypeKind::Int ? 2 : 0;
    if (type.kind == ir::TypeKind::Real) width = 4;
    for (const ir::Field& field : type.fields) {
      const uint64_t own = widths[field.type.index];
      width = type.kind == ir::TypeKind::Union ? std::max(width, own) : width + own;
    }
    widths.push_back(width);
  }
  return widths;
}

}  // namespace

/// Each function's offsets start at 0, and so do the globals'.
Listing bitsSymbols(const Phases& phases) {
  const ir::Program& program = phases.checked->program;
  std::vector<const ir::Variable*> variables;
  for (const ir::Variable& variable : program.variables) {
    if (variable.kind != ir::VariableKind::Temporary) variables.push_back(&variable);
  }
  std::stable_sort(variables.begin(), variables.end(),
                   [](const auto* a, const auto* b) { return a->span.start < b->span.start; });

  const std::vector<uint64_t> widths = widthsOf(program.types);
  std::map<std::string_view, uint64_t> used;
  Listing listing;
  for (const ir::Variable* variable : variables) {
    const std::string_view scope =
        variable->owner ? std::string_view(program.routines[variable->owner].name) : "global";
    // A record's name, without the word `record`, so that every row has four words.
    const std::string_view type = split(program.types[variable->type].name, ' ').back();
    listing.add(row({{variable->name, 22}, {type, 16}, {scope, 22}, {concat(used[scope]), 0}}), 0,
                variable->span);
    used[scope] += widths[variable->type.index];
  }
  return listing;
}

}  // namespace glassbox::stages
