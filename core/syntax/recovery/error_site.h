#pragma once

#include <cstdint>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/source.h"
#include "syntax/recovery/recovery.h"
#include "syntax/recovery/trial.h"
#include "syntax/recovery/words.h"

namespace glassbox::syntax {

/// A repair is trusted once this many tokens after it parse.
inline constexpr uint32_t kConvincingRun = 4;

/// A token that the student did not write. It gets its place when the repair is made.
inline Token madeUp(TokenCode code) { return {.code = code, .inserted = true}; }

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

/// A program's tokens as repaired so far, and the parser's stack before each one that it has read.
struct ParseHistory {
  const Notation& notation;
  const Source& source;
  std::vector<Token> tokens;
  std::vector<Span> comments;
  WordUses words;
  /// Empty after the first repair, since a fix is tried on the text as it was written.
  Recompile recompile;
  SavedStacks saved = {};
  std::vector<SavedStack> stackBefore = {};
  /// The first token after the last repair. Only the edge of a block is looked for further back.
  uint32_t floor = 0;
};

/// The token at which the parser is stuck, and the questions that recovery asks about it.
/// Tokens are named by their indexes.
class ErrorSite {
 public:
  ErrorSite(const ParseHistory& history, uint32_t stuck);

  const Notation& notation() const { return history_.notation; }
  const Source& source() const { return history_.source; }
  const Recompile& recompile() const { return history_.recompile; }
  uint32_t stuck() const { return stuck_; }
  uint32_t floor() const { return history_.floor; }
  uint32_t endOfFile() const { return static_cast<uint32_t>(history_.tokens.size() - 1); }

  const Token& token(uint32_t index) const { return history_.tokens[index]; }
  const TokenKind& kind(uint32_t index) const { return notation().kind(token(index).code); }
  std::string_view text(uint32_t index) const { return source().text(token(index).span); }
  /// Of the tokens from `first` up to `end`, which are at least one.
  Span span(uint32_t first, uint32_t end) const {
    return cover(token(first).span, token(end - 1).span);
  }
  /// How the whole program uses a word or mark.
  WordUse useOf(std::string_view text) const { return history_.words.of(text); }
  uint32_t line(uint32_t index) const { return source().lineAt(token(index).span.start); }
  bool startsLine(uint32_t index) const { return index == 0 || line(index - 1) != line(index); }
  bool endsLine(uint32_t index) const { return index + 1 >= endOfFile() || startsLine(index + 1); }
  /// Whether no space divides the token from the one before.
  bool adjoinsPrevious(uint32_t index) const {
    return index > 0 && gapBefore(index) == token(index).span.atStart();
  }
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
  /// Adds the tokens of `text` to the repair, as made-up ones.
  void addTokensOf(std::string_view text, Repair& repair) const;

  // These are for tokens up to `stuck`.
  Trial trialBefore(uint32_t index) const;
  TerminalSet expectedAt(uint32_t index) const;
  bool canStartAt(std::string_view nonterminal, uint32_t index) const;
  bool statementCanStartAt(uint32_t index) const { return canStartAt("statement", index); }

  /// The repair with its `reach` filled in: 0 if its own tokens do not fit, or if the next error
  /// would be about a bracket that only the repair opened.
  Repair measured(Repair repair);
  /// Whether the parser gets so much further with `a` than with `b` that it is not by chance.
  bool isClearlyBetter(const Repair& a, const Repair& b) const;
  /// Whether the parser gets to the end of the file, or well past the stuck token and off its line.
  bool isConvincing(const Repair& repair) const;
  /// Whether it gets so far below the stuck token that what stops it may well be another mistake.
  bool isFarPast(const Repair& repair) const;

 private:
  bool leavesOwnBracketOpen(const Repair& repair) const;

  const ParseHistory& history_;
  uint32_t stuck_;
  Trial trial_;
  /// Most repairs that survive a few lines leave the same parser stack, so how far the parser gets
  /// from this token is remembered for each stack.
  uint32_t checkpoint_;
  std::unordered_map<uint64_t, uint32_t> reachByStack_;
};

}  // namespace glassbox::syntax
