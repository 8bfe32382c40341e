#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "workbench/grammar/document.h"
#include "workbench/grammar/rewrite/steps.h"

/// See `RewriteOffer` and `Rewritten` in wasm_runtime/workbench/grammar.ts. The documents must have
/// no errors.
namespace glassbox::workbench::grammar {

struct RewriteOffer {
  std::string_view name;
  std::string_view title;
  bool applies = false;
  std::string detail;
  std::vector<NamedLevel> levels;
};

struct Rewritten {
  std::string text;
  bool changed = false;
  std::vector<std::string> steps;
  std::vector<std::string> remaining;
};

std::vector<RewriteOffer> rewriteOffers(Document& document);
/// Nothing if there is no rewrite of that name.
std::optional<Rewritten> rewrite(Document& document, std::string_view name,
                                 std::string_view levels = "");

}  // namespace glassbox::workbench::grammar
