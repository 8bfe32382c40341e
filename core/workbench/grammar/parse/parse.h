#pragma once

#include <optional>
#include <string>
#include <vector>

#include "workbench/grammar/parse/run.h"

namespace glassbox::workbench::grammar {

struct Rejection {
  Span span;
  std::string message;
  Symbols expected;
};

struct SentenceParse {
  std::vector<InputToken> tokens;
  /// None for a sentence past the limit.
  std::optional<Run> run;
  std::optional<Rejection> rejection;
  std::vector<std::string> notes;
};

/// LALR(1), unless only LR(1) fits, or only LL(1) is within the limits.
Method usualMethod(Analysis& analysis);

/// The method must be within the limit on states. A conflict does not stop the parser: if the usual
/// choices reject a sentence that the grammar derives, it takes those that accept.
SentenceParse parseSentence(Analysis& analysis, const Tokeniser& tokeniser, Method method,
                            std::string_view sentence);

/// What a token is called in a message: "`)`", "the end of the input".
std::string describeToken(InputToken token, std::string_view sentence);

}  // namespace glassbox::workbench::grammar
