#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/habit.h"
#include "syntax/parser.h"
#include "syntax/token.h"

namespace glassbox::syntax {

class Scanner;

/// Another language's word, which parses as a name and then turns out not to be declared.
struct ForeignWord {
  /// One or more, between spaces.
  std::string_view words;
  std::string_view advice;
  std::string_view replacement = {};
};

/// A nonterminal that messages name instead of listing the tokens that can start it.
struct PhraseName {
  std::string_view nonterminal;
  std::string_view description;
};

/// Two tokens around indented lines.
struct BlockMarks {
  TokenCode open;
  TokenCode close;
  /// What always follows `close`, as in `end if;`.
  std::vector<TokenCode> after = {};
};

/// How one language is written: all that lexing, parsing and error recovery need to know of it.
struct Notation {
  std::string_view name;
  std::vector<TokenKind> kinds;
  /// The re2c lexer: moves past one token, or a run of white space.
  TokenCode (*scan)(Scanner&) = nullptr;
  const Parser* parser = nullptr;
  /// The grammar has a nonterminal `statement`; larger phrases come first.
  std::vector<PhraseName> phraseNames;
  std::vector<BlockMarks> blocks;
  /// See `habits()`.
  std::function<std::vector<Habit>()> listHabits;
  std::vector<ForeignWord> foreignWords = {};
  /// What starts a comment that runs to the end of its line, if anything does.
  std::string_view lineComment = {};
  /// For a line that stops short at a comment, where the comment's mark looks like an operator.
  std::string_view commentWarning = {};
  /// The names of types, where the lexer gives them all one kind.
  std::vector<std::string_view> typeNames = {};
  /// For each code, its place in `kinds`.
  std::array<uint8_t, 256> kindIndexes = {};
  mutable std::optional<std::vector<Habit>> listedHabits = {};

  const TokenKind& kind(TokenCode code) const { return kinds[kindIndexes[code]]; }
  /// As a message names it: "`while`", "a name".
  std::string describe(TokenCode code) const;

  /// The first that matches is used. They are listed at the first syntax error, since filling in
  /// their holes takes longer than compiling a small program.
  const std::vector<Habit>& habits() const;

  bool opensBlock(TokenCode code) const;
  bool closesBlock(TokenCode code) const;
  bool startsStatement(TokenCode code) const;
  /// The kind of token that `text` is, if it is exactly one.
  std::optional<TokenCode> codeOf(std::string_view text) const;
};

/// Adds the kinds that every language has, and fills in `kindIndexes`.
Notation completed(Notation notation);

}  // namespace glassbox::syntax
