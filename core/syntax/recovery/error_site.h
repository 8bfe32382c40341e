#pragma once

#include <cstdint>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/source.h"
#include "syntax/recovery/trial.h"

namespace glassbox::syntax {

/// So many tokens in a row seldom fit by chance.
inline constexpr uint32_t kConvincingRun = 4;

/// A change to the tokens: those from `first` up to `end` give way to `tokens`.
struct Repair {
  uint32_t first = 0;
  uint32_t end = 0;
  std::vector<Token> tokens = {};
  /// The token at which the parser is stuck next; the number of tokens if it never is.
  uint32_t reach = 0;

  uint32_t removed() const { return end - first; }
  bool isInsertion() const { return removed() == 0 && tokens.size() == 1; }
  bool isDeletion() const { return removed() == 1 && tokens.empty(); }
  bool isReplacement() const { return removed() == 1 && tokens.size() == 1; }
};

/// A program's tokens, and the parser's stack before each of those that it has read.
struct ParseHistory {
  const Notation& notation;
  const Source& source;
  std::vector<Token> tokens;
  std::vector<Span> comments;
  SavedStacks saved = {};
  std::vector<SavedStack> stackBefore = {};
  /// The first token after the last repair. No repair goes back further.
  uint32_t floor = 0;
};

/// The token at which the parser is stuck, and the questions that recovery asks about it.
/// Tokens are named by their indexes.
class ErrorSite {
 public:
  ErrorSite(const ParseHistory& history, uint32_t stuck);

  const Notation& notation() const { return history_.notation; }
  const Source& source() const { return history_.source; }
  uint32_t stuck() const { return stuck_; }
  uint32_t floor() const { return history_.floor; }
  uint32_t endOfFile() const { return static_cast<uint32_t>(history_.tokens.size() - 1); }

  const Token& token(uint32_t index) const { return history_.tokens[index]; }
  const TokenKind& kind(uint32_t index) const { return notation().kind(token(index).code); }
  std::string_view text(uint32_t index) const { return source().text(token(index).span); }
  uint32_t line(uint32_t index) const { return source().lineAt(token(index).span.start); }
  bool startsLine(uint32_t index) const { return index == 0 || line(index - 1) != line(index); }
  /// That of the token's line, in bytes.
  size_t indentation(uint32_t index) const {
    return source().indentationAt(token(index).span.start).size();
  }
  /// The ends of the token's line, or of as much of a long line as is worth searching.
  uint32_t lineStart(uint32_t index) const;
  uint32_t lineEnd(uint32_t index) const;
  /// The empty span at the end of the token before.
  Span gapBefore(uint32_t index) const;
  /// Whether a comment that holds a `;` follows the token on its line.
  bool commentSwallowsEnd(uint32_t index) const;
  /// Whether a comment goes on past `offset`, which lies between two tokens.
  bool isInComment(uint32_t offset) const;
  bool holdsComment(Span span) const;
  Token madeUp(TokenCode code, uint32_t before) const;

  // These are for tokens from `floor` to `stuck`.
  Trial trialBefore(uint32_t index) const;
  TerminalSet expectedAt(uint32_t index) const;
  bool statementCanStartAt(uint32_t index) const;

  /// The repair with its `reach` filled in: 0 if its own tokens do not fit.
  Repair measured(Repair repair);
  /// Whether the parser gets so much further with `a` than with `b` that it is not by chance.
  bool isClearlyBetter(const Repair& a, const Repair& b) const;

 private:
  const ParseHistory& history_;
  uint32_t stuck_;
  Trial trial_;
  /// Most repairs that survive a few lines leave the same stack, and need no second long run.
  uint32_t checkpoint_;
  std::unordered_map<uint64_t, uint32_t> reachByStack_;
};

}  // namespace glassbox::syntax
