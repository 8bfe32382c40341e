#include "workbench/patterns/queries.h"

namespace glassbox::workbench::patterns {

std::optional<api::Reply> answer(const api::Request&, std::string_view) { return std::nullopt; }

}  // namespace glassbox::workbench::patterns
