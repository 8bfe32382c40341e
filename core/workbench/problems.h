#pragma once

#include <deque>
#include <string>
#include <string_view>

#include "api/json.h"
#include "base/diagnostics.h"

namespace glassbox::workbench {

/// Collects what is wrong with a grammar or a list of patterns. These are diagnostics like the
/// compiler's, but named by text such as "undefined-name", so the compiler's table need not hold
/// them.
class Problems {
 public:
  /// The result is there to add notes and a fix to. `code` must be a string literal.
  Diagnostic& error(std::string_view code, Span span, std::string message);
  Diagnostic& warning(std::string_view code, Span span, std::string message);

  bool hasErrors() const { return errors_ > 0; }
  /// The earliest in the text. There must be one.
  const Diagnostic& firstError() const;
  /// Whether further ones are dropped, so that a caller can skip the work of explaining them.
  bool errorsFull() const;
  bool warningsFull() const;

  /// An array of `Diagnostic`, in source order.
  void write(api::Json& json) const;

 private:
  struct Problem {
    std::string_view code;
    Diagnostic diagnostic;
  };

  Diagnostic& add(std::string_view code, Diagnostic diagnostic);

  std::deque<Problem> reported_;
  Diagnostic dropped_;
  uint32_t errors_ = 0;
  uint32_t warnings_ = 0;
};

}  // namespace glassbox::workbench
