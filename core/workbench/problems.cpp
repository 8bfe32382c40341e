#include "workbench/problems.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "api/diagnostic_view.h"
#include "base/limits.h"

namespace glassbox::workbench {

Diagnostic& Problems::error(std::string_view code, Span span, std::string message) {
  return add(code, {.isError = true, .span = span, .message = std::move(message)});
}

Diagnostic& Problems::warning(std::string_view code, Span span, std::string message) {
  return add(code, {.isError = false, .span = span, .message = std::move(message)});
}

const Diagnostic& Problems::firstError() const {
  const auto rank = [](const Problem& problem) {
    return std::pair(!problem.diagnostic.isError, problem.diagnostic.span.start);
  };
  const auto isEarlier = [&](const Problem& a, const Problem& b) { return rank(a) < rank(b); };
  return std::min_element(reported_.begin(), reported_.end(), isEarlier)->diagnostic;
}

bool Problems::errorsFull() const { return errors_ == limits::kErrors; }

bool Problems::warningsFull() const { return warnings_ == limits::kWarnings; }

Diagnostic& Problems::add(std::string_view code, Diagnostic diagnostic) {
  if (diagnostic.isError ? errorsFull() : warningsFull()) return dropped_ = {};
  ++(diagnostic.isError ? errors_ : warnings_);
  reported_.push_back({code, std::move(diagnostic)});
  return reported_.back().diagnostic;
}

void Problems::write(api::Json& json) const {
  std::vector<Problem> sorted(reported_.begin(), reported_.end());
  std::stable_sort(sorted.begin(), sorted.end(), [](const Problem& a, const Problem& b) {
    return a.diagnostic.span.start < b.diagnostic.span.start;
  });
  json.objects(sorted, [&](const Problem& problem) {
    api::writeDiagnostic(json, problem.diagnostic, problem.code);
  });
}

}  // namespace glassbox::workbench
