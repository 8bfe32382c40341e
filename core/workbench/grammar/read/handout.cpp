// Cuts a grammar from a handout or a textbook into rules, a line at a time. A line that has a name
// and an arrow starts a rule, and any other continues the last one:
//
//   28. <loop> ===> TK_WHILE <test> <body>      starts a rule
//       TK_ENDWHILE                             continues it
//
// What the lexemes mean is left to conventions.cpp, which can see all of them.

#include <algorithm>
#include <set>

#include "base/text.h"
#include "workbench/grammar/read/heads.h"
#include "workbench/grammar/read/notations.h"

namespace glassbox::workbench::grammar {
namespace {

bool takeBar(Cursor& cursor) { return cursor.takeAny({"|", "∣", "│", "¦", "｜"}); }

class HandoutReader {
 public:
  HandoutReader(std::string_view text, Problems& problems) : cursor_{text}, problems_(problems) {}

  Written read() {
    survey();
    while (!cursor_.atEnd()) {
      const uint32_t lineStart = cursor_.at;
      cursor_.skipBlanks();
      indent_ = cursor_.at - lineStart;
      if (cursor_.atLineEnd()) {
        isAfterGap_ = true;
      } else {
        readLine();
      }
      cursor_.take("\r");
      cursor_.take("\n");
    }
    return std::move(written_);
  }

 private:
  /// Looks at the start of every line, to learn which names have rules and how rules are written.
  void survey() {
    uint32_t heads = 0;
    uint32_t angled = 0;
    uint32_t labelled = 0;
    for (Cursor line = cursor_; !line.atEnd(); line.skipToLineEnd()) {
      line.skipBlanksAndLines();
      const std::optional<Head> head = takeHead(line);
      if (!head) continue;
      defined_.insert(head->left.text);
      ++heads;
      angled += head->left.kind == Lexeme::Kind::Angled ? 1 : 0;
      labelled += head->label.empty() ? 0 : 1;
    }
    isAngled_ = angled > 0 && angled * 2 >= heads;
    isLabelled_ = labelled > 0 && labelled * 2 >= heads;
  }

  void readLine() {
    while (takeComment(true)) cursor_.skipBlanks();
    if (cursor_.atLineEnd() || readDirective()) return;

    Cursor afterHead = cursor_;
    const std::optional<Head> head = takeHead(afterHead);
    if (head && readPatternRule(*head, afterHead)) return;
    if (head && startsRule(*head)) {
      startRule(*head, afterHead);
      readBody(false);
    } else if (continuesRule()) {
      readContinuation();
    } else {
      skipStrayLine();
    }
  }

  /// `id := E` may be a rule, or the rest of one, and `Note: …` may be neither.
  bool startsRule(const Head& head) const {
    if (!head.hasWeakArrow() || head.left.kind == Lexeme::Kind::Angled) return true;
    if (isAngled_ || (isLabelled_ && head.label.empty())) return false;
    if (!isRuleOpen_ || head.arrow.text == arrow_ || !head.label.empty()) return true;
    return indent_ <= ruleIndent_ && (isAfterGap_ || !awaitsAlternative());
  }

  bool awaitsAlternative() const {
    const std::vector<Lexeme>& body = written_.rules.back().body;
    return body.empty() || body.back().kind == Lexeme::Kind::Bar;
  }

  bool continuesRule() const {
    if (!isRuleOpen_) return false;
    Cursor ahead = cursor_;
    if (isLabelled_ && takeLabel(ahead)) ahead.skipBlanks();
    if (takeBar(ahead) || ahead.seesOneOf(";.") || takeArrow(ahead)) return true;
    return !isAfterGap_ || indent_ > ruleIndent_ || awaitsAlternative();
  }

  void startRule(const Head& head, Cursor afterHead) {
    if (written_.rules.empty()) written_.style.arrow = head.arrow.text;
    if (!head.label.empty()) written_.paint(head.label, Colour::Number);
    written_.rules.push_back(
        {.left = head.left, .arrow = head.arrow.span, .whole = afterHead.since(cursor_.at)});
    cursor_ = afterHead;
    arrow_ = head.arrow.text;
    ruleIndent_ = indent_;
    isRuleOpen_ = true;
  }

  /// The line may have a number of its own, and may repeat the arrow in place of a bar.
  void readContinuation() {
    Cursor ahead = cursor_;
    if (takeLabel(ahead)) {
      const Span label = ahead.since(cursor_.at);
      ahead.skipBlanks();
      if (Cursor next = ahead; takeBar(next) || next.sees(arrow_)) {
        written_.paint(label, Colour::Number);
        cursor_ = ahead;
      }
    }
    const uint32_t start = cursor_.at;
    const bool repeatsArrow = !awaitsAlternative() && arrow_ != "=" && cursor_.take(arrow_);
    if (repeatsArrow) add(cursor_.lexeme(Lexeme::Kind::Bar, start));
    readBody(!repeatsArrow);
  }

  /// Among numbered rules, a line of prose is plain to see. Elsewhere it may be a broken rule.
  void skipStrayLine() {
    const uint32_t start = cursor_.at;
    cursor_.skipToLineEnd();
    const Span line = cursor_.since(start);
    written_.paint(line, isLabelled_ ? Colour::Comment : Colour::Invalid);
    Diagnostic& problem =
        isLabelled_ ? problems_.warning("not-a-rule", line, "this line is no rule, and is skipped")
                    : problems_.error("not-a-rule", line, "this line is not part of any rule");
    problem.note("a rule has a name, an arrow and its alternatives, as in `E -> E + T | T`")
        .offer("Make it a comment", {{line.atStart(), "# "}});
  }

  void readBody(bool isNewLine) {
    isAfterGap_ = false;
    for (cursor_.skipBlanks(); !cursor_.atLineEnd(); cursor_.skipBlanks()) {
      if (takeComment(false)) continue;
      Lexeme lexeme = takeLexeme();
      lexeme.startsLine = std::exchange(isNewLine, false);
      if (!startsNextRule(lexeme)) add(std::move(lexeme));
    }
  }

  void add(Lexeme lexeme) {
    written_.rules.back().whole.end = lexeme.span.end;
    written_.rules.back().body.push_back(std::move(lexeme));
  }

  /// Rules may share a line: `S -> a A; A -> b`.
  bool startsNextRule(const Lexeme& mark) {
    if (!mark.isMark(".") && !mark.isMark(";") && !mark.isMark(",")) return false;
    Cursor afterHead = cursor_;
    afterHead.skipBlanks();
    const Cursor atHead = afterHead;
    const std::optional<Head> head = takeHead(afterHead);
    if (!head || head->arrow.text != arrow_) return false;
    if (atHead.text.substr(atHead.at, afterHead.at - atHead.at).find('\n') != std::string::npos)
      return false;
    if (head->hasWeakArrow() && (mark.text == "," || !lineEndsWith(mark.text[0]))) return false;
    written_.paint(mark.span, Colour::Punctuation);
    written_.rules.back().whole.end = mark.span.end;
    written_.rules.back().isEnded = true;
    cursor_ = atHead;
    startRule(*head, afterHead);
    return true;
  }

  bool lineEndsWith(char mark) {
    if (cursor_.at >= lineEnd_) lineEnd_ = cursor_.at + cursor_.restOfLine().size();
    return cursor_.text[cursor_.text.find_last_not_of(" \t", lineEnd_ - 1)] == mark;
  }

  Lexeme takeLexeme() {
    const uint32_t start = cursor_.at;
    if (std::optional<Lexeme> name = takeAngledName()) return *name;
    if (std::optional<Lexeme> name = cursor_.takeBare()) return *name;
    if (std::optional<Lexeme> terminal = cursor_.takeQuoted()) return *terminal;
    if (cursor_.takeAny({"%empty", "∈", "\\epsilon"}))
      return cursor_.lexeme(Lexeme::Kind::Empty, start);
    if (cursor_.take("%prec")) return cursor_.lexeme(Lexeme::Kind::Prec, start);
    if (cursor_.followsBlank() && cursor_.sees("|| ")) {
      cursor_.at += 2;
      return cursor_.lexeme(Lexeme::Kind::Mark, start);
    }
    if (takeBar(cursor_)) return cursor_.lexeme(Lexeme::Kind::Bar, start);
    takeMark();
    Lexeme mark = cursor_.lexeme(Lexeme::Kind::Mark, start);
    if (mark.text == "\"" || mark.text == "“") {
      problems_.error("unclosed-quote", mark.span, "this quotation is not closed on its line")
          .note("to use the mark itself as a terminal, write `'\"'`");
    }
    return mark;
  }

  std::optional<Lexeme> takeAngledName() {
    if (std::optional<Lexeme> name = cursor_.takeAngled(false)) return name;
    // `a < b > c` has no name in it, unless <b> has a rule.
    Cursor ahead = cursor_;
    std::optional<Lexeme> name = ahead.takeAngled(true);
    if (!isAngled_ || !name || !defined_.contains(name->text)) return std::nullopt;
    cursor_ = ahead;
    return name;
  }

  /// Operators such as `<=` stay whole, and brackets stand alone.
  void takeMark() {
    constexpr std::string_view kOperatorSigns = "+-*/=<>!&:^%~?@\\";
    if (cursor_.takeRun(".")) return;
    const bool isOperator = cursor_.seesOneOf(kOperatorSigns);
    cursor_.takeCharacter();
    while (isOperator && cursor_.seesOneOf(kOperatorSigns) && !Cursor(cursor_).takeAngled(false))
      cursor_.takeCharacter();
  }

  bool takeComment(bool startsLine) {
    const uint32_t start = cursor_.at;
    const bool isLineComment = cursor_.sees("#") || cursor_.sees("//");
    if (startsLine ? isLineComment || cursor_.sees("% ") : isLineComment && isRemark()) {
      cursor_.skipToLineEnd();
    } else if (!takeBlockComment("/*", "*/", hasSlashComments_) &&
               (cursor_.sees("(*)") || !takeBlockComment("(*", "*)", hasStarComments_))) {
      return false;
    }
    written_.paint(cursor_.since(start), Colour::Comment);
    return true;
  }

  /// Once one is not closed, no later one is, and `mayBeClosed` saves looking.
  bool takeBlockComment(std::string_view open, std::string_view close, bool& mayBeClosed) {
    if (!mayBeClosed || !cursor_.sees(open)) return false;
    return mayBeClosed = cursor_.takeBetween(open, close);
  }

  /// Whether a `#` or `//` within a rule starts a comment. In `S -> a # S` it is a terminal.
  bool isRemark() {
    if (!cursor_.followsBlank()) return false;
    const std::vector<Lexeme>& body = written_.rules.back().body;
    const bool isSetApart = Cursor{cursor_.text, cursor_.at - 1}.followsBlank();
    if (!body.empty() && (isSetApart || body.back().kind == Lexeme::Kind::Quoted ||
                          body.back().isMark(";") || body.back().isMark(".")))
      return true;
    Cursor ahead = cursor_;
    ahead.takeAny({"#", "//"});
    ahead.skipBlanks();
    const std::optional<Lexeme> word = ahead.takeBare();
    if (!word || defined_.contains(word->text)) return false;
    ahead.skipBlanks();
    if (ahead.sees("|") || (word->text.size() == 1 && !ahead.seesNameCharacter())) return false;
    if (const auto next = ahead.takeBare(); next && defined_.contains(next->text)) return false;
    if (!std::exchange(hasExplainedRemarks_, true)) {
      written_.style.choices.emplace_back(
          "Words after `#` or `//` were read as a comment. Quote the mark to make it a terminal.");
    }
    return true;
  }

  /// `NUM = /[0-9]+/`, alone on its line.
  bool readPatternRule(const Head& head, Cursor ahead) {
    ahead.skipBlanks();
    if (ahead.sees("/ ") || ahead.sees("/|")) return false;
    const std::optional<Span> pattern = ahead.takePattern();
    ahead.takeRun(" \t;.");
    if (!pattern || !(ahead.atLineEnd() || ahead.sees("#") || ahead.sees("//"))) return false;
    written_.paint(head.arrow.span, Colour::Operator);
    addPattern(head.left, *pattern);
    cursor_ = ahead;
    takeComment(true);
    return true;
  }

  void addPattern(std::optional<Lexeme> terminal, Span span) {
    written_.paint({span.start - 1, span.end + 1}, Colour::Number);
    written_.patterns.push_back({std::move(terminal), span});
    isRuleOpen_ = false;
  }

  bool readDirective() {
    const uint32_t start = cursor_.at;
    Cursor ahead = cursor_;
    const std::optional<Lexeme> word = ahead.take("%") ? ahead.takeBare() : std::nullopt;
    if (!word || word->text == "empty" || word->text == "prec") return false;
    cursor_ = ahead;
    isRuleOpen_ = false;
    const Span span = cursor_.since(start);
    written_.paint(span, Colour::Directive);

    const std::string& name = word->text;
    const size_t patternCount = written_.patterns.size();
    const std::vector<Lexeme> operands = readOperands(name);
    if (const std::optional<Associativity> associativity = associativityNamed(name)) {
      written_.levels.push_back({*associativity, operands});
    } else if (name == "token") {
      written_.tokens.insert(written_.tokens.end(), operands.begin(), operands.end());
    } else if (name == "ebnf") {
      written_.demandsEbnf = true;
    } else if (name == "start") {
      if (operands.size() == 1) written_.start = operands[0];
      if (operands.size() != 1) problems_.error("bad-directive", span, "`%start` takes one name");
    } else if (name == "skip" || name == "ignore") {
      if (written_.patterns.size() == patternCount)
        problems_.error("bad-directive", span, "this takes a pattern, as in `%skip /#.*/`");
    } else {
      problems_.warning("unknown-directive", span, concat(quoted("%" + name), " is skipped"))
          .note(
              "there are `%start`, `%left`, `%right`, `%nonassoc`, `%token`, `%skip` and `%ebnf`");
    }
    return true;
  }

  std::vector<Lexeme> readOperands(std::string_view directive) {
    const bool skips = directive == "skip" || directive == "ignore";
    std::vector<Lexeme> operands;
    for (cursor_.skipBlanks(); !cursor_.atLineEnd(); cursor_.skipBlanks()) {
      if (takeComment(!cursor_.sees("% "))) continue;
      const bool takesPattern = skips || (directive == "token" && !operands.empty());
      if (const auto pattern = takesPattern ? cursor_.takePattern() : std::nullopt) {
        addPattern(skips ? std::nullopt : std::optional(operands.back()), *pattern);
        if (!skips) operands.pop_back();
      } else if (Lexeme operand = takeLexeme(); operand.isSymbol()) {
        operands.push_back(std::move(operand));
      }
    }
    return operands;
  }

  Cursor cursor_;
  Problems& problems_;
  Written written_;

  std::set<std::string> defined_;
  /// Whether most rules have their names in angle brackets, and a number or bullet.
  bool isAngled_ = false;
  bool isLabelled_ = false;
  bool hasSlashComments_ = true;
  bool hasStarComments_ = true;
  bool hasExplainedRemarks_ = false;

  uint32_t indent_ = 0;
  uint32_t lineEnd_ = 0;
  /// Whether a blank line has come since the last rule's last line.
  bool isAfterGap_ = false;
  bool isRuleOpen_ = false;
  uint32_t ruleIndent_ = 0;
  std::string arrow_;
};

}  // namespace

Written readHandout(std::string_view text, Problems& problems) {
  return HandoutReader(text, problems).read();
}

}  // namespace glassbox::workbench::grammar
