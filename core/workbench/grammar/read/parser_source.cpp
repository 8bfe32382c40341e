// Reads the grammar out of a whole file for yacc, Bison or lemon. Code, types and the directives
// that do not change the tables are passed over, so these two give the same rule:
//
//   sum : sum '+' term { $$ = $1 + $3; } ;
//   sum(A) ::= sum(B) PLUS term(C). { A = B + C; }

#include <algorithm>
#include <map>
#include <set>

#include "base/text.h"
#include "workbench/grammar/limits.h"
#include "workbench/grammar/read/cursor.h"
#include "workbench/grammar/read/notations.h"

namespace glassbox::workbench::grammar {
namespace {

/// A name as C has them. Yacc's may also hold `.` and `-`.
std::optional<Lexeme> takeIdentifier(Cursor& cursor, Notation notation) {
  const uint32_t start = cursor.at;
  if (!cursor.seesNameCharacter()) return std::nullopt;
  while (cursor.seesNameCharacter() || (notation == Notation::Yacc && cursor.seesOneOf(".-")))
    cursor.takeCharacter();
  return cursor.lexeme(Lexeme::Kind::Bare, start);
}

/// Whether a line has what only lemon writes: one of its directives, or `a(A) ::= b. {`.
bool isLemonLine(Cursor line) {
  if (line.takeAny({"%include", "%token_", "%type ", "%name ", "%start_symbol", "%syntax_error",
                    "%extra_", "%fallback", "%default_type", "%parse_", "%ifdef", "%ifndef"}))
    return true;
  const std::string_view rest = line.restOfLine();
  if (line.takeAny({"%left", "%right", "%nonassoc", "%token"}))
    return rest[rest.find_last_not_of(" \t")] == '.';
  if (!takeIdentifier(line, Notation::Lemon)) return false;
  bool hasAlias = line.sees("(");
  if (hasAlias) line.at += std::min(line.restOfLine().find(')'), line.restOfLine().size() - 1) + 1;
  line.skipBlanks();
  if (!line.take("::=")) return false;
  for (line.skipBlanks(); takeIdentifier(line, Notation::Lemon); line.takeRun(" \t|")) {
    if (!line.take("(")) continue;
    hasAlias = takeIdentifier(line, Notation::Lemon) && line.take(")");
  }
  if (!line.take(".")) return false;
  line.skipBlanksAndLines();
  return hasAlias || line.seesOneOf("{[");
}

class ParserSourceReader {
 public:
  ParserSourceReader(std::string_view text, Notation notation, Problems& problems)
      : cursor_{text}, notation_(notation), problems_(problems) {
    written_.style.notation = notation;
    written_.style.empty = isLemon() ? "" : "%empty";
  }

  Written read() {
    for (skipSpace(); !cursor_.atEnd(); skipSpace()) {
      const uint32_t start = cursor_.at;
      if (cursor_.take("%%")) {
        written_.paint(cursor_.since(start), Colour::Directive);
        // Code follows the second `%%`.
        if (!written_.rules.empty()) break;
      } else if (cursor_.takeBetween("%{", "%}")) {
        written_.paint(cursor_.since(start), Colour::Comment);
      } else if (cursor_.take("%")) {
        readDirective(start);
      } else if (!cursor_.take(";") && !(isLemon() ? readLemonRule() : readYaccRule())) {
        skipMistake("a rule or a directive");
      }
    }
    if (!cursor_.atEnd())
      written_.paint({cursor_.at, static_cast<uint32_t>(cursor_.text.size())}, Colour::Comment);
    if (isLemon()) giveLemonPrecedences();
    return std::move(written_);
  }

 private:
  bool isLemon() const { return notation_ == Notation::Lemon; }

  static bool takeCComment(Cursor& cursor) {
    if (cursor.sees("//")) {
      cursor.skipToLineEnd();
      return true;
    }
    if (!cursor.sees("/*")) return false;
    if (!cursor.takeBetween("/*", "*/")) cursor.at = static_cast<uint32_t>(cursor.text.size());
    return true;
  }

  static void skipSpace(Cursor& cursor) {
    do {
      cursor.takeRun(" \t\r\n\f\v");
    } while (takeCComment(cursor));
  }

  void skipSpace() {
    for (;;) {
      cursor_.takeRun(" \t\r\n\f\v");
      const uint32_t start = cursor_.at;
      if (!takeCComment(cursor_)) return;
      written_.paint(cursor_.since(start), Colour::Comment);
    }
  }

  void skipMistake(std::string_view expected) {
    const uint32_t start = cursor_.at;
    if (!takeIdentifier(cursor_, notation_)) cursor_.takeCharacter();
    const Lexeme found = cursor_.lexeme(Lexeme::Kind::Mark, start);
    problems_.error("unexpected-text", found.span,
                    concat("expected ", expected, ", but found ", quoted(found.text)));
    cursor_.skipToLineEnd();
    written_.paint(cursor_.since(start), Colour::Invalid);
  }

  /// `{ … }`, minding the braces in strings and comments.
  bool takeCode() {
    const uint32_t start = cursor_.at;
    if (!cursor_.take("{")) return false;
    uint32_t depth = 1;
    while (depth > 0 && !cursor_.atEnd()) {
      if (takeCComment(cursor_)) continue;
      const char c = cursor_.text[cursor_.at++];
      if (c == '{') ++depth;
      if (c == '}') --depth;
      if (c == '"' || c == '\'') skipLiteral(c);
    }
    if (depth > 0) problems_.error("unclosed-code", {start, start + 1}, "this `{` is never closed");
    written_.paint(cursor_.since(start), Colour::Comment);
    return true;
  }

  /// A `'` that is not soon closed is no literal: it may separate digits.
  void skipLiteral(char quote) {
    Cursor inside = cursor_;
    while (!inside.atLineEnd() && inside.peek() != quote) {
      if (quote == '\'' && inside.at - cursor_.at > 10) return;
      inside.take("\\");
      inside.takeCharacter();
    }
    if (inside.take({&quote, 1}) || quote == '"') cursor_ = inside;
  }

  /// `<std::vector<int>>`, `[name]` or `(A)`.
  static bool takeBracketed(Cursor& cursor, char open, char close) {
    if (cursor.peek() != open) return false;
    int depth = 0;
    do {
      cursor.take("->");
      depth += cursor.peek() == open ? 1 : 0;
      depth -= cursor.peek() == close ? 1 : 0;
      cursor.takeCharacter();
    } while (depth > 0 && !cursor.atLineEnd());
    return true;
  }

  std::optional<Lexeme> takeSymbol() {
    if (std::optional<Lexeme> name = takeIdentifier(cursor_, notation_)) return name;
    std::optional<Lexeme> literal = cursor_.takeQuoted();
    if (!literal) return std::nullopt;
    if (literal->text.empty()) literal->kind = Lexeme::Kind::Empty;
    const auto alias = aliases_.find(literal->text);
    if (literal->quote != '"' || alias == aliases_.end()) return literal;
    return Lexeme{.text = alias->second, .span = literal->span};
  }

  void readDirective(uint32_t start) {
    const std::string name = takeIdentifier(cursor_, Notation::Yacc).value_or(Lexeme()).text;
    written_.paint(cursor_.since(start), Colour::Directive);
    if (isLemon() && (name.starts_with("if") || name == "else" || name == "endif"))
      return skipConditional(name);

    const std::vector<Lexeme> operands = readOperands(name);
    if (const std::optional<Associativity> associativity = associativityNamed(name)) {
      written_.levels.push_back({*associativity, operands});
    } else if (name == "token") {
      written_.tokens.insert(written_.tokens.end(), operands.begin(), operands.end());
    } else if ((name == "start" || name == "start_symbol") && !operands.empty()) {
      written_.start = operands[0];
    } else if (name == "token_class" && !operands.empty()) {
      classes_[operands[0].text].assign(operands.begin() + 1, operands.end());
    }
  }

  /// No macro is defined, so `%ifdef` takes its `%else`, and `%ifndef` its first part.
  void skipConditional(std::string_view name) {
    const uint32_t start = cursor_.at;
    cursor_.skipBlanks();
    const bool isTaken = name == "ifndef" || name == "endif" || (name == "if" && cursor_.sees("!"));
    cursor_.skipToLineEnd();
    for (int depth = isTaken ? 0 : 1; depth > 0 && !cursor_.atEnd(); cursor_.skipToLineEnd()) {
      cursor_.skipBlanksAndLines();
      if (cursor_.sees("%if")) ++depth;
      if (cursor_.sees("%endif") || (depth == 1 && cursor_.sees("%else"))) --depth;
    }
    written_.paint(cursor_.since(start), Colour::Comment);
  }

  /// The symbols up to the next directive or rule.
  std::vector<Lexeme> readOperands(std::string_view directive) {
    std::vector<Lexeme> operands;
    for (skipSpace(); !cursor_.atEnd() && !cursor_.sees("%") && !seesHead(); skipSpace()) {
      if (cursor_.take(isLemon() ? "." : ";")) break;
      if (takeCode() || takeBracketed(cursor_, '<', '>') || cursor_.takeRun("0123456789")) continue;
      const std::optional<Lexeme> symbol = takeSymbol();
      if (!symbol) {
        cursor_.takeCharacter();
      } else if (directive == "token" && symbol->quote == '"' && !operands.empty()) {
        aliases_[symbol->text] = operands.back().text;
      } else if (symbol->isSymbol() && symbol->text != "_") {
        operands.push_back(*symbol);
      }
    }
    return operands;
  }

  std::optional<WrittenRule> takeRuleHead(Cursor& cursor) const {
    Cursor ahead = cursor;
    const std::optional<Lexeme> left = takeIdentifier(ahead, notation_);
    if (!left) return std::nullopt;
    ahead.skipBlanks();
    takeBracketed(ahead, isLemon() ? '(' : '[', isLemon() ? ')' : ']');
    skipSpace(ahead);
    const uint32_t arrow = ahead.at;
    if (!ahead.take(isLemon() ? "::=" : ":")) return std::nullopt;
    cursor = ahead;
    return WrittenRule{
        .left = *left, .arrow = ahead.since(arrow), .whole = ahead.since(left->span.start)};
  }

  bool seesHead() const {
    Cursor ahead = cursor_;
    return takeRuleHead(ahead).has_value();
  }

  /// The `;` at the end is optional, and more alternatives may even follow it.
  bool readYaccRule() {
    std::optional<WrittenRule> rule = takeRuleHead(cursor_);
    if (!rule) return false;
    bool isAfterCode = false;
    for (skipSpace(); !cursor_.atEnd() && !cursor_.sees("%%") && !seesHead(); skipSpace()) {
      const uint32_t start = cursor_.at;
      if (rule->isEnded && !cursor_.sees("|")) break;
      rule->isEnded = cursor_.take(";");
      if (rule->isEnded) {
        written_.paint(cursor_.since(start), Colour::Punctuation);
      } else if (takeCode()) {
        isAfterCode = true;
      } else if (cursor_.take("|")) {
        rule->body.push_back(cursor_.lexeme(Lexeme::Kind::Bar, start));
        isAfterCode = false;
      } else if (cursor_.take("%empty")) {
        rule->body.push_back(cursor_.lexeme(Lexeme::Kind::Empty, start));
      } else if (cursor_.take("%prec")) {
        rule->body.push_back(cursor_.lexeme(Lexeme::Kind::Prec, start));
        isAfterCode = false;
      } else if (cursor_.takeAny({"%dprec", "%merge", "%expect-rr", "%expect", "%?"})) {
        cursor_.takeRun(" \t0123456789");
      } else if (const std::optional<Lexeme> symbol = takeSymbol()) {
        rule->body.push_back(*symbol);
        if (isAfterCode) explainMidRuleActions();
      } else if (!takeBracketed(cursor_, '[', ']') && !takeBracketed(cursor_, '<', '>')) {
        skipMistake("a symbol, `|` or `;`");
      }
      rule->whole.end = cursor_.at;
    }
    written_.rules.push_back(std::move(*rule));
    return true;
  }

  void explainMidRuleActions() {
    if (!written_.style.choices.empty()) return;
    written_.style.choices.emplace_back(
        "An action in the middle of a rule is skipped, where Bison puts a nonterminal with an "
        "empty rule. Write such a nonterminal there to get Bison's states.");
  }

  /// One place of a lemon rule, which may allow several tokens: `PLUS|MINUS`, or a `%token_class`.
  std::vector<Lexeme> takeLemonPlace() {
    std::vector<Lexeme> choices;
    do {
      const std::optional<Lexeme> symbol = takeIdentifier(cursor_, notation_);
      if (!symbol) break;
      const auto named = classes_.find(symbol->text);
      if (named == classes_.end()) {
        choices.push_back(*symbol);
        continue;
      }
      for (const Lexeme& token : named->second)
        choices.push_back({.text = token.text, .span = symbol->span});
    } while (cursor_.take("|"));
    cursor_.skipBlanks();
    takeBracketed(cursor_, '(', ')');
    return choices;
  }

  bool readLemonRule() {
    std::optional<WrittenRule> rule = takeRuleHead(cursor_);
    if (!rule) return false;
    std::vector<std::vector<Lexeme>> places;
    for (skipSpace(); !cursor_.take("."); skipSpace()) {
      if (cursor_.atEnd() || seesHead()) {
        const Span end = places.empty() ? rule->arrow : places.back().back().span;
        problems_.error("missing-full-stop", end, "a lemon rule ends with `.`");
        break;
      }
      std::vector<Lexeme> choices = takeLemonPlace();
      if (!choices.empty()) {
        places.push_back(std::move(choices));
      } else if (!cursor_.atEnd()) {
        skipMistake("a symbol or `.`");
        break;
      }
    }
    rule->whole.end = cursor_.at;
    skipSpace();
    if (cursor_.take("[")) {
      if (const std::optional<Lexeme> token = takeIdentifier(cursor_, notation_)) {
        places.push_back({{.kind = Lexeme::Kind::Prec, .span = token->span.atStart()}});
        places.push_back({*token});
      }
      cursor_.take("]");
      rule->whole.end = cursor_.at;
      skipSpace();
    }
    if (takeCode()) rule->whole.end = cursor_.at;
    addEveryChoice(*rule, places);
    return true;
  }

  void addEveryChoice(const WrittenRule& head, const std::vector<std::vector<Lexeme>>& places) {
    size_t count = 1;
    for (const auto& choices : places)
      count = std::min<size_t>(count * choices.size(), kMostProductions + 1);
    // Past a limit the grammar is refused, and there is no need to make all its rules.
    for (size_t number = 0; number < count && symbolUses_ <= 2 * kMostSymbolUses; ++number) {
      WrittenRule& rule = written_.rules.emplace_back(head);
      size_t digits = number;
      for (const auto& choices : places) {
        rule.body.push_back(choices[digits % choices.size()]);
        digits /= choices.size();
      }
      symbolUses_ += places.size() + 1;
    }
  }

  /// Lemon gives a rule the precedence of its first terminal that has one, and yacc of its last.
  void giveLemonPrecedences() {
    std::set<std::string> operators;
    for (const Written::Level& level : written_.levels) {
      for (const Lexeme& token : level.operators) operators.insert(token.text);
    }
    for (WrittenRule& rule : written_.rules) {
      const auto isPrec = [](const Lexeme& x) { return x.kind == Lexeme::Kind::Prec; };
      const auto first = std::find_if(rule.body.begin(), rule.body.end(),
                                      [&](const Lexeme& x) { return operators.contains(x.text); });
      if (first == rule.body.end() || std::any_of(rule.body.begin(), rule.body.end(), isPrec))
        continue;
      const Lexeme token{.text = first->text, .span = rule.body.back().span.atEnd()};
      rule.body.insert(rule.body.end(), {{.kind = Lexeme::Kind::Prec, .span = token.span}, token});
    }
  }

  Cursor cursor_;
  Notation notation_;
  Problems& problems_;
  Written written_;
  /// From `%token LE "<="`: the name of each string.
  std::map<std::string, std::string> aliases_;
  std::map<std::string, std::vector<Lexeme>> classes_;
  size_t symbolUses_ = 0;
};

}  // namespace

std::optional<Notation> parserSourceNotation(std::string_view text) {
  bool looksLikeLemon = false;
  for (Cursor line{text}; !line.atEnd(); line.skipToLineEnd()) {
    line.skipBlanksAndLines();
    if (line.sees("%%")) return Notation::Yacc;
    looksLikeLemon = looksLikeLemon || isLemonLine(line);
  }
  const auto has = [&](std::string_view part) { return text.find(part) != std::string_view::npos; };
  if (has("::=")) return looksLikeLemon ? std::optional(Notation::Lemon) : std::nullopt;
  // The rules alone, pasted with their actions.
  if (has("{ $$") || has("{$$")) return Notation::Yacc;
  return std::nullopt;
}

Written readParserSource(std::string_view text, Notation notation, Problems& problems) {
  return ParserSourceReader(text, notation, problems).read();
}

}  // namespace glassbox::workbench::grammar
