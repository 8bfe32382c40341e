#include "syntax/lexer.h"

#include <charconv>
#include <cmath>
#include <cstdlib>

#include "base/text.h"

namespace glassbox::syntax {

Token Scanner::next(const Notation& notation) {
  TokenCode code = kSpace;
  unclosed_ = false;
  while (code == kSpace) {
    start_ = cursor_;
    code = notation.scan(*this);
  }
  if (code != kComment) previous_ = code;
  return {
      .code = code, .unclosed = unclosed_, .span = code == kEndOfFile ? span().atStart() : span()};
}

Diagnostic& Scanner::report(DiagnosticCode code, Span place, std::string message) {
  return diagnostics_.report(code, place, std::move(message));
}

TokenCode Scanner::name(TokenCode code, size_t longest) {
  if (text().size() > longest) {
    report(
        DiagnosticCode::NameTooLong, span(),
        concat("this name has ", text().size(), " characters, and the most allowed is ", longest));
  }
  return code;
}

TokenCode Scanner::integer(TokenCode code) {
  if (!integerValue(text())) {
    report(DiagnosticCode::NumberTooLarge, span(),
           concat(quoted(text()), " is too large for an integer"))
        .note(concat("the largest is ", INT64_MAX));
  }
  return code;
}

TokenCode Scanner::real(TokenCode code) {
  if (!realValue(text())) {
    report(DiagnosticCode::NumberTooLarge, span(),
           concat(quoted(text()), " is too large for a real"))
        .note("the largest is about 1.8e308");
  }
  return code;
}

TokenCode Scanner::unclosedString(TokenCode code) {
  unclosed_ = true;
  report(DiagnosticCode::UnclosedString, span(), "this string is not closed on its line")
      .note("end it with `\"`");
  return code;
}

TokenCode Scanner::unclosedComment(std::string_view open, std::string_view close, Nesting nesting) {
  unclosed_ = true;
  report(DiagnosticCode::UnclosedComment, {start_, start_ + static_cast<uint32_t>(open.size())},
         "this comment is never closed")
      .note(nesting == Nesting::Yes
                ? concat("comments nest, so each ", quoted(open), " needs its own ", quoted(close))
                : concat("end it with ", quoted(close)));
  return kComment;
}

std::vector<Token> lex(const Notation& notation, const Source& source, Diagnostics& diagnostics) {
  Scanner scanner(source, diagnostics);
  std::vector<Token> tokens;
  do {
    tokens.push_back(scanner.next(notation));
  } while (tokens.back().code != kEndOfFile);
  return tokens;
}

std::vector<Token> withoutComments(const std::vector<Token>& tokens) {
  std::vector<Token> kept;
  kept.reserve(tokens.size());
  bool afterUnclosedComment = false;
  for (const Token& token : tokens) {
    if (token.code == kComment) {
      afterUnclosedComment = token.unclosed;
    } else {
      kept.push_back(token);
    }
  }
  kept.back().unclosed = afterUnclosedComment;
  return kept;
}

std::optional<int64_t> integerValue(std::string_view digits) {
  int64_t value = 0;
  const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  return result.ec == std::errc() ? std::optional(value) : std::nullopt;
}

std::optional<double> realValue(std::string_view literal) {
  const double value = std::strtod(std::string(literal).c_str(), nullptr);
  return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

}  // namespace glassbox::syntax
