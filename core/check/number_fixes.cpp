#include "check/number_fixes.h"

#include "base/text.h"

namespace glassbox::check {

void offerNumberAs(ir::TypeId wanted, const Source& source, Span value, Diagnostic& diagnostic) {
  const std::string_view text = source.text(value);
  const std::string_view whole = text.substr(0, text.find_first_not_of("0123456789"));
  const std::string_view rest = text.substr(whole.size());
  if (whole.empty()) return;
  // BITS wants exactly two decimals.
  if (wanted == ir::kReal && rest.empty()) diagnostic.offerToWrite(value, concat(whole, ".00"));
  const bool endsInZeros =
      rest.starts_with('.') && rest.find_first_not_of('0', 1) == std::string_view::npos;
  if (wanted == ir::kInt && endsInZeros) diagnostic.offerToWrite(value, std::string(whole));
}

}  // namespace glassbox::check
