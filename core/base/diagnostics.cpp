#include "base/diagnostics.h"

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"

namespace glassbox {

Diagnostic& Diagnostic::note(std::string advice) {
  notes.push_back({std::move(advice), std::nullopt});
  return *this;
}

Diagnostic& Diagnostic::note(Span place, std::string remark) {
  notes.push_back({std::move(remark), place});
  return *this;
}

Diagnostic& Diagnostic::offer(std::string title, std::vector<Edit> edits) {
  fix = Fix{std::move(title), std::move(edits)};
  return *this;
}

Diagnostic& Diagnostic::offerToWrite(Span place, std::string text) {
  const size_t first = text.find_first_not_of(" \t\n");
  if (first == std::string::npos) return offer("Remove it", {{place, std::move(text)}});
  const std::string shown = text.substr(first, text.find_last_not_of(" \t\n") + 1 - first);
  return offer(concat(place.empty() ? "Insert " : "Write ", quoted(shown)),
               {{place, std::move(text)}});
}

Diagnostic& Diagnostics::report(DiagnosticCode code, Span span, std::string message) {
  const Severity severity = kindOf(code).severity;
  const bool isError = severity == Severity::Error || (severity == Severity::Departure && strict_);
  hasMistakes_ = hasMistakes_ || severity == Severity::Error;
  if (isError ? full() : warningsFull()) return ignored();

  ++(isError ? errors_ : warnings_);
  if (isError && full()) {
    reported_.push_back({DiagnosticCode::TooManyErrors, true, span,
                         concat("there are more errors, past the limit of ", limits::kErrors)});
    return ignored();
  }
  reported_.push_back({code, isError, span, std::move(message)});
  return reported_.back();
}

Diagnostic& Diagnostics::ignored() { return ignored_ = {}; }

bool Diagnostics::full() const { return errors_ > limits::kErrors; }

bool Diagnostics::warningsFull() const { return warnings_ == limits::kWarnings; }

std::vector<Diagnostic> Diagnostics::inSourceOrder() const {
  std::vector<Diagnostic> sorted(reported_.begin(), reported_.end());
  const auto rank = [](const Diagnostic& diagnostic) {
    return diagnostic.code == DiagnosticCode::TooManyErrors ? UINT32_MAX : diagnostic.span.start;
  };
  std::stable_sort(sorted.begin(), sorted.end(),
                   [&](const Diagnostic& a, const Diagnostic& b) { return rank(a) < rank(b); });
  return sorted;
}

}  // namespace glassbox
