#pragma once

#include <cstdint>
#include <string_view>

#include "base/span.h"

namespace glassbox::syntax {

/// A terminal's number in its language's grammar (the `TK_…` that lemon defines), or one of the
/// codes below, which no grammar uses.
using TokenCode = uint8_t;

inline constexpr TokenCode kEndOfFile = 0;
/// From here up to `kSpace`, a lexer may number kinds of its own: see `TokenKind::parsedAs`.
inline constexpr TokenCode kFirstPrivateCode = 240;
inline constexpr TokenCode kSpace = 253;
inline constexpr TokenCode kComment = 254;
/// One character that starts no token.
inline constexpr TokenCode kInvalid = 255;

/// What decides a token's colour.
enum class TokenClass : uint8_t {
  Keyword,
  Type,
  Name,
  Number,
  String,
  Constant,
  Operator,
  Punctuation,
  Comment,
  Invalid,
};

struct TokenKind {
  TokenCode code = kInvalid;
  /// The handout's name for it, where it has one.
  std::string_view name;
  TokenClass tokenClass = TokenClass::Invalid;
  /// Empty when tokens of this kind differ in their text.
  std::string_view spelling = {};
  /// For those: "a name", "a number".
  std::string_view description = {};
  /// How to write one, for a student who did not manage to.
  std::string_view hint = {};
  /// The terminal that the parser sees instead, for a kind that the grammar does not tell apart.
  TokenCode parsedAs = kEndOfFile;

  bool isReservedWord() const {
    return tokenClass == TokenClass::Keyword || tokenClass == TokenClass::Type;
  }
  TokenCode terminal() const { return parsedAs == kEndOfFile ? code : parsedAs; }
};

struct Token {
  TokenCode code = kEndOfFile;
  /// Made up by error recovery. It has no text, and its span is empty.
  bool inserted = false;
  /// An unclosed string or comment, which has swallowed whatever should follow it.
  bool unclosed = false;
  Span span;
};

}  // namespace glassbox::syntax
