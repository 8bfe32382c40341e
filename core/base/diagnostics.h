#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "base/diagnostic_kinds.h"
#include "base/span.h"

namespace glassbox {

struct Edit {
  Span span;
  std::string text;
};

/// Edits are in source order and do not overlap.
struct Fix {
  std::string title;
  std::vector<Edit> edits;
};

struct Note {
  std::string message;
  std::optional<Span> span = {};
};

/// Plain data; the page and the command line format it. Messages put program text in backticks.
struct Diagnostic {
  DiagnosticCode code = DiagnosticCode::UnexpectedToken;
  bool isError = true;
  Span span;
  std::string message;
  std::vector<Note> notes = {};
  std::optional<Fix> fix = {};

  Diagnostic& note(std::string advice);
  Diagnostic& note(Span place, std::string remark);
  Diagnostic& offer(std::string title, std::vector<Edit> edits);
  /// Offers one edit, with a title that says what it does.
  Diagnostic& offerToWrite(Span place, std::string text);
};

/// Collects the diagnostics of one compilation, up to the limits on their number.
class Diagnostics {
 public:
  /// When `strict`, departures are errors.
  explicit Diagnostics(bool strict = false) : strict_(strict) {}

  /// The result is there to add notes and a fix to.
  Diagnostic& report(DiagnosticCode code, Span span, std::string message);
  /// Stands in for a diagnostic that is not worth reporting; what is added to it is dropped.
  Diagnostic& ignored();

  bool hasErrors() const { return errors_ > 0; }
  /// Whether there are errors that strict mode does not account for.
  bool hasMistakes() const { return hasMistakes_; }
  /// Whether further errors are dropped.
  bool full() const;
  bool warningsFull() const;

  std::vector<Diagnostic> inSourceOrder() const;

 private:
  bool strict_;
  bool hasMistakes_ = false;
  uint32_t errors_ = 0;
  uint32_t warnings_ = 0;
  std::deque<Diagnostic> reported_;
  Diagnostic ignored_;
};

}  // namespace glassbox
