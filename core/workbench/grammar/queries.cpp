#include "workbench/grammar/queries.h"

namespace glassbox::workbench::grammar {

std::optional<api::Reply> answer(const api::Request&, std::string_view) { return std::nullopt; }

}  // namespace glassbox::workbench::grammar
