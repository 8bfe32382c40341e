#pragma once

#include <optional>
#include <string>
#include <vector>

#include "workbench/grammar/rule_set.h"

namespace glassbox::workbench::grammar {

enum class Notation { Textbook, AngleBrackets, Wirth, Postfix, Yacc, Lemon };

/// In the order of `grammarTokenClasses` in wasm_runtime/workbench/grammar.ts.
enum class Colour {
  Directive,
  Nonterminal,
  Plain,
  Number,
  Terminal,
  Empty,
  Operator,
  Punctuation,
  Comment,
  Invalid,
};

struct Coloured {
  Span span;
  Colour colour = Colour::Plain;
};

struct Lexeme {
  enum class Kind {
    Bare,
    Angled,
    Quoted,
    /// Punctuation. It is a terminal unless it proves to be EBNF or to end a rule.
    Mark,
    Ebnf,
    Empty,
    Bar,
    /// `%prec`, which the next lexeme completes.
    Prec,
  };

  Kind kind = Kind::Bare;
  /// Without quotes or angle brackets.
  std::string text;
  Span span;
  char quote = 0;
  /// Whether it is the first of a line that continues a rule.
  bool startsLine = false;

  bool isSymbol() const { return kind <= Kind::Mark; }
  bool isMark(std::string_view mark) const { return kind == Kind::Mark && text == mark; }
};

struct WrittenRule {
  Lexeme left;
  Span arrow;
  std::vector<Lexeme> body;
  /// From its number or bullet to the mark that ends it.
  Span whole;
  /// Whether a mark has ended it, and is no longer in `body`.
  bool isEnded = false;
};

/// How a text was read, and what a rewrite needs in order to write alike.
struct Style {
  Notation notation = Notation::Textbook;
  /// Where the text has two readings: which was taken, and how to get the other.
  std::vector<std::string> choices;
  std::string arrow = "->";
  std::string empty = "ε";
  /// The `.` or `;` that ends each rule, if any does.
  std::string ending;

  bool isEbnf() const { return notation == Notation::Wirth || notation == Notation::Postfix; }
  bool isParserSource() const { return notation == Notation::Yacc || notation == Notation::Lemon; }
};

/// A grammar cut into rules and lexemes, before anybody asks what its names mean.
struct Written {
  struct Level {
    Associativity associativity = Associativity::Left;
    std::vector<Lexeme> operators;
  };
  struct Pattern {
    /// None for `%skip`.
    std::optional<Lexeme> terminal;
    Span span;
  };

  std::vector<WrittenRule> rules;
  std::optional<Lexeme> start;
  std::vector<Level> levels;
  std::vector<Pattern> patterns;
  /// The names after `%token`.
  std::vector<Lexeme> tokens;
  /// Whether there is a line `%ebnf`.
  bool demandsEbnf = false;
  Style style;
  std::vector<Coloured> colours;

  void paint(Span span, Colour colour) { colours.push_back({span, colour}); }
};

}  // namespace glassbox::workbench::grammar
