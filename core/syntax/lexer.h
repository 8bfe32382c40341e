#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostics.h"
#include "base/source.h"
#include "syntax/notation.h"
#include "syntax/token.h"

namespace glassbox::syntax {

/// Whether a comment can hold another.
enum class Nesting : bool { No, Yes };

/// A lexer's place in the text, and its way to report what is wrong with a token.
class Scanner {
 public:
  Scanner(const Source& source, Diagnostics& diagnostics)
      : text_(source.text()), diagnostics_(diagnostics) {}

  Token next(const Notation& notation);

  // What the code that re2c generates calls.
  unsigned char peek() const { return static_cast<unsigned char>(*(text_.data() + cursor_)); }
  void skip() { ++cursor_; }
  void backUp() { marker_ = cursor_; }
  void restore() { cursor_ = marker_; }
  bool atEnd() const { return cursor_ >= text_.size(); }

  // For the lexer's actions. All are about the token matched so far.
  Span span() const { return {start_, cursor_}; }
  std::string_view text() const { return text_.substr(start_, cursor_ - start_); }
  /// The byte just before it, or NUL.
  char byteBefore() const { return start_ == 0 ? '\0' : text_[start_ - 1]; }
  /// The last token that was not a comment; `kEndOfFile` before the first.
  TokenCode previous() const { return previous_; }

  Diagnostic& report(DiagnosticCode code, Span place, std::string message);
  /// These report the token if it is at fault, and give `code` back.
  TokenCode name(TokenCode code, size_t longest);
  TokenCode integer(TokenCode code);
  TokenCode real(TokenCode code);
  TokenCode unclosedString(TokenCode code);
  TokenCode unclosedComment(std::string_view open, std::string_view close, Nesting nesting);

 private:
  std::string_view text_;
  Diagnostics& diagnostics_;
  uint32_t start_ = 0;
  uint32_t cursor_ = 0;
  uint32_t marker_ = 0;
  TokenCode previous_ = kEndOfFile;
  bool unclosed_ = false;
};

/// Every token of the text, comments included. The last is `kEndOfFile`.
std::vector<Token> lex(const Notation& notation, const Source& source, Diagnostics& diagnostics);

/// The tokens that a parser reads. The end of the file inherits from a comment that never closed.
std::vector<Token> withoutComments(const std::vector<Token>& tokens);

/// The value of a literal; nothing if it does not fit.
std::optional<int64_t> integerValue(std::string_view digits);
std::optional<double> realValue(std::string_view literal);

}  // namespace glassbox::syntax
