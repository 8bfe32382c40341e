#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "syntax/recovery/error_site.h"

namespace glassbox::syntax {

/// Tokens from `first` up to `end`.
struct TokenRange {
  uint32_t first = 0;
  uint32_t end = 0;
};

struct Match {
  TokenRange whole;
  /// What each placeholder stood for.
  std::vector<TokenRange> captures;
};

/// The leftmost match on one line that takes in the stuck token. A pattern is words between spaces:
///
///     <name> <number> <string>   one token of that class; <type> too
///     <arithmetic> <compare>     one such operator; <order> is a comparison other than equality
///     <word>                     letters and digits that were scanned as several tokens
///     <operand>                  a name, literal or parenthesis, with subscripts or arguments
///     <plain>                    an operand without a call, which is safe to write twice
///     <sum>                      operands joined by arithmetic
///     <any>                      a balanced run of tokens, with no `;` or brace
///     <body>                     the whole next line, if it alone is indented further
///     ^                          nothing, where a statement could start
///     ...                        nothing, but the error may be anywhere on the rest of the line
///
/// Any other word matches that text, as one token or as several with no space between.
std::optional<Match> findPattern(const ErrorSite& site, std::string_view pattern);

}  // namespace glassbox::syntax
