// The same lexeme means different things in different grammars. `( E )` is three symbols in a
// textbook and a group in EBNF; `e` is a terminal in one handout and ε in another. Each function
// here decides one such question from the grammar as a whole, and tells the user what it decided.

#include <algorithm>
#include <cctype>
#include <set>

#include "base/text.h"
#include "workbench/grammar/read/cursor.h"
#include "workbench/grammar/read/notations.h"

namespace glassbox::workbench::grammar {
namespace {

using Kind = Lexeme::Kind;

bool consistsOf(std::string_view text, std::string_view characters) {
  return text.find_first_not_of(characters) == std::string_view::npos;
}

bool isEbnfSign(const Lexeme& lexeme) { return consistsOf(lexeme.text, "()[]{}*+?"); }

bool isCapital(char c) { return c >= 'A' && c <= 'Z'; }

bool spellsEmpty(const std::string& text) {
  const std::string lower = lowerCase(text);
  const Spellings spellings{"eps", "epsilon", "ε", "ϵ", "λ", "Λ", "ɛ", "є", "Є", "𝜀", "𝜖"};
  return std::find(spellings.begin(), spellings.end(), lower) != spellings.end();
}

/// The part of an unquoted lexeme from byte `start`, as one of its own.
Lexeme partOf(const Lexeme& whole, size_t start, size_t size, Kind kind) {
  const uint32_t from = whole.span.start + start;
  const bool isLast = start + size == whole.text.size();
  return {.kind = kind,
          .text = whole.text.substr(start, size),
          .span = {from, isLast ? whole.span.end : static_cast<uint32_t>(from + size)}};
}

class Conventions {
 public:
  Conventions(std::string_view text, Written& written, Problems& problems)
      : text_(text), written_(written), style_(written.style), problems_(problems) {
    for (const WrittenRule& rule : written.rules) defined_.insert(rule.left.text);
    isQuoted_ = find([](const Lexeme& x) { return x.kind == Kind::Quoted && !x.text.empty(); });
    if (!written.rules.empty() && written.rules[0].left.kind == Kind::Angled)
      style_.notation = Notation::AngleBrackets;
  }

  void settle() {
    dropEndings();
    mendMisreadBars();
    settleWrappedLines();
    settleEbnf();
    settleEmpty();
    splitAtMinus();
    splitLetters();
    dropEndMarker();
  }

 private:
  template <typename Test>
  const Lexeme* find(const Test& test) const {
    for (const WrittenRule& rule : written_.rules) {
      for (const Lexeme& lexeme : rule.body) {
        if (test(lexeme)) return &lexeme;
      }
    }
    return nullptr;
  }

  /// `write(lexeme, body)` adds to `body` whatever takes the lexeme's place.
  template <typename Write>
  void replaceEach(const Write& write) {
    for (WrittenRule& rule : written_.rules) {
      std::vector<Lexeme> body;
      for (const Lexeme& lexeme : rule.body) write(lexeme, body);
      rule.body = std::move(body);
    }
  }

  bool isUndefined(const Lexeme& lexeme) const {
    return lexeme.kind == Kind::Bare && !defined_.contains(lexeme.text);
  }

  /// A `.` or `;` that ends every rule. Where terminals are quoted, it need only end most.
  void dropEndings() {
    for (const std::string mark : {".", ";"}) {
      const auto hasMark = [&](const WrittenRule& rule) {
        return !rule.isEnded && !rule.body.empty() && rule.body.back().isMark(mark);
      };
      size_t marked = 0;
      size_t unmarked = 0;
      for (const WrittenRule& rule : written_.rules) {
        if (!rule.isEnded) ++(hasMark(rule) ? marked : unmarked);
      }
      if (marked == 0 || unmarked > (isQuoted_ ? marked : 0)) continue;
      for (WrittenRule& rule : written_.rules) {
        if (!hasMark(rule)) continue;
        written_.paint(rule.body.back().span, Colour::Punctuation);
        rule.body.pop_back();
      }
      style_.ending = mark;
      if (!isQuoted_) {
        style_.choices.push_back(concat("The `", mark, "` that ends every rule is not a symbol. ",
                                        "Quote it to make it a terminal."));
      }
      return;
    }
  }

  /// Text from a scanned page often has `l` or `I` for `|`.
  void mendMisreadBars() {
    const auto looksLikeBar = [&](const Lexeme& lexeme) {
      return isUndefined(lexeme) && (lexeme.text == "l" || lexeme.text == "I");
    };
    if (find([&](const Lexeme& x) { return looksLikeBar(x) && !x.startsLine; })) return;
    for (WrittenRule& rule : written_.rules) {
      for (size_t i = 1; i + 1 < rule.body.size(); ++i) {
        Lexeme& lexeme = rule.body[i];
        if (!looksLikeBar(lexeme) || rule.body[i - 1].kind == Kind::Bar ||
            rule.body[i + 1].startsLine)
          continue;
        problems_
            .warning("misread-bar", lexeme.span, concat(quoted(lexeme.text), " is read as `|`"))
            .note("quote it if it is a terminal")
            .offerToWrite(lexeme.span, "|");
        lexeme.kind = Kind::Bar;
      }
    }
  }

  /// A line without a bar continues its alternative, unless the rule is laid out as a list.
  void settleWrappedLines() {
    if (!style_.ending.empty()) return;
    bool hasLists = false;
    for (WrittenRule& rule : written_.rules) {
      const auto isBar = [](const Lexeme& lexeme) { return lexeme.kind == Kind::Bar; };
      const bool isList = !rule.body.empty() && rule.body[0].startsLine &&
                          std::none_of(rule.body.begin(), rule.body.end(), isBar);
      std::vector<Lexeme> body;
      for (const Lexeme& lexeme : rule.body) {
        if (lexeme.startsLine && !body.empty() && !isBar(lexeme) && !isBar(body.back())) {
          if (isList) body.push_back({.kind = Kind::Bar, .span = lexeme.span.atStart()});
          if (!isList) suspectMissingArrow(rule, lexeme);
          hasLists = hasLists || isList;
        }
        body.push_back(lexeme);
      }
      rule.body = std::move(body);
    }
    if (hasLists) {
      style_.choices.emplace_back(
          "Under a left side that stands alone, each line is an alternative. To wrap one long "
          "alternative, start it on the line of the arrow.");
    }
  }

  void suspectMissingArrow(const WrittenRule& rule, const Lexeme& first) {
    const bool isIndented = Cursor{text_, first.span.start}.followsBlank();
    const bool isLabelled = rule.whole.start != rule.left.span.start;
    if (isIndented || isLabelled || first.kind != rule.left.kind) return;
    problems_
        .warning(
            "wrapped-line", first.span,
            concat("this line has no arrow, so it continues the rule for ", quoted(rule.left.text)))
        .note("indent it if that is right")
        .offerToWrite(first.span.atEnd(), concat(" ", style_.arrow));
  }

  /// A mark which shows that the grammar does not quote its terminals, as in `E -> E + T | 'x'`.
  const Lexeme* unquotedOperator() const {
    const auto isQuotedMark = [](const Lexeme& lexeme) {
      return lexeme.kind == Kind::Quoted && !lexeme.text.empty() &&
             !Cursor{lexeme.text}.seesNameCharacter();
    };
    const bool quotesMarks = find(isQuotedMark);
    if (find([&](const Lexeme& x) { return isQuotedMark(x) && isEbnfSign(x); })) return nullptr;
    return find([&](const Lexeme& lexeme) {
      if (lexeme.kind != Kind::Mark || isSeparatingComma(lexeme)) return false;
      if (!isEbnfSign(lexeme)) return true;
      Cursor after{text_, lexeme.span.end};
      return !quotesMarks && consistsOf(lexeme.text, "*+") && after.takeRun(" ") &&
             after.seesNameCharacter() && Cursor{text_, lexeme.span.start}.followsBlank();
    });
  }

  /// ISO's EBNF writes `list = item, { ",", item };`.
  bool isSeparatingComma(const Lexeme& lexeme) const {
    return lexeme.isMark(",") && style_.arrow == "=";
  }

  void settleEbnf() {
    const auto isSign = [](const Lexeme& x) { return x.kind == Kind::Mark && isEbnfSign(x); };
    const Lexeme* sign = find([&](const Lexeme& x) { return isSign(x) || isSeparatingComma(x); });
    if (!sign) return;
    if (!written_.demandsEbnf && (!isQuoted_ || unquotedOperator())) {
      style_.choices.push_back(
          concat("Brackets, `*`, `+` and `?` are terminals here, as the grammar does not quote its "
                 "terminals. For EBNF, quote them all, or add the line `%ebnf`."));
      return;
    }
    style_.choices.emplace_back(
        "Unquoted brackets, `*`, `+` and `?` are EBNF. Quote one to make it a terminal.");
    const bool isPostfix =
        find([&](const Lexeme& x) { return isSign(x) && consistsOf(x.text, "*+?"); });
    style_.notation = isPostfix ? Notation::Postfix : Notation::Wirth;
    replaceEach([&](const Lexeme& lexeme, std::vector<Lexeme>& body) {
      if (isSeparatingComma(lexeme)) return;
      if (!isSign(lexeme)) return body.push_back(lexeme);
      for (size_t i = 0; i < lexeme.text.size(); ++i)
        body.push_back(partOf(lexeme, i, 1, Kind::Ebnf));
    });
  }

  void settleEmpty() {
    bool isEverAccompanied = false;
    std::vector<Lexeme*> letters;
    for (WrittenRule& rule : written_.rules) {
      for (size_t i = 0; i < rule.body.size(); ++i) {
        Lexeme& lexeme = rule.body[i];
        const bool isName = lexeme.kind == Kind::Bare || lexeme.kind == Kind::Angled;
        if (isName ? spellsEmpty(lexeme.text) && !defined_.contains(lexeme.text)
                   : lexeme.kind == Kind::Quoted && lexeme.text.empty())
          lexeme.kind = Kind::Empty;
        if (!isUndefined(lexeme) || lexeme.text != "e") continue;
        letters.push_back(&lexeme);
        isEverAccompanied = isEverAccompanied || (i > 0 && rule.body[i - 1].kind != Kind::Bar) ||
                            (i + 1 < rule.body.size() && rule.body[i + 1].kind != Kind::Bar);
      }
    }
    const Lexeme* spelt = find([](const Lexeme& lexeme) { return lexeme.kind == Kind::Empty; });
    if (spelt) style_.empty = text_.substr(spelt->span.start, spelt->span.size());
    if (letters.empty() || isEverAccompanied) return;
    if (spelt) {
      style_.choices.push_back(concat("`e` is a terminal, as the empty alternative is written ",
                                      quoted(style_.empty),
                                      ". Write that for `e` if it is meant."));
      return;
    }
    for (Lexeme* letter : letters) letter->kind = Kind::Empty;
    style_.empty = "e";
    style_.choices.emplace_back(
        "`e` only ever stands alone, so it is the empty alternative. Quote it for a terminal.");
  }

  /// `E-T` is three symbols if E and T have rules, though `call-expression` is one.
  void splitAtMinus() {
    replaceEach([&](const Lexeme& lexeme, std::vector<Lexeme>& body) {
      const size_t minus = lexeme.text.find('-');
      if (!isUndefined(lexeme) || minus == std::string::npos || isQuoted_)
        return body.push_back(lexeme);
      const Lexeme before = partOf(lexeme, 0, minus, Kind::Bare);
      const Lexeme after = partOf(lexeme, minus + 1, lexeme.text.size() - minus - 1, Kind::Bare);
      if (isUndefined(before) || isUndefined(after)) return body.push_back(lexeme);
      body.insert(body.end(), {before, partOf(lexeme, minus, 1, Kind::Mark), after});
    });
  }

  /// A word's letters, each with its primes; nothing if a capital among them has no rule.
  std::vector<Lexeme> lettersOf(const Lexeme& word) const {
    std::vector<Lexeme> letters;
    for (Cursor cursor{word.text}; !cursor.atEnd();) {
      const uint32_t start = cursor.at;
      cursor.takeCharacter();
      cursor.takeRun("'");
      const Kind kind = word.text[start] == '-' ? Kind::Mark : Kind::Bare;
      letters.push_back(partOf(word, start, cursor.at - start, kind));
      if (isCapital(word.text[start]) && isUndefined(letters.back())) return {};
    }
    return letters;
  }

  bool hasSpacedNames() const {
    for (const WrittenRule& rule : written_.rules) {
      for (size_t i = 1; i < rule.body.size(); ++i) {
        if (rule.body[i - 1].kind == Kind::Bare && rule.body[i].kind == Kind::Bare &&
            rule.body[i - 1].span.end != rule.body[i].span.start)
          return true;
      }
    }
    return false;
  }

  /// `S -> aSb | ab`, where every nonterminal is one capital and nothing is spaced.
  void splitLetters() {
    const auto isOneCapital = [](const std::string& name) {
      return isCapital(name[0]) && consistsOf(name.substr(1), "'");
    };
    const auto holdsNonterminal = [&](const Lexeme& word) {
      return isUndefined(word) && std::any_of(word.text.begin(), word.text.end(), isCapital) &&
             !lettersOf(word).empty();
    };
    if (isQuoted_ || style_.notation != Notation::Textbook || hasSpacedNames() ||
        !std::all_of(defined_.begin(), defined_.end(), isOneCapital))
      return;
    const Lexeme* example = find(holdsNonterminal);
    if (!example) return;
    style_.choices.push_back(concat("Each letter of ", quoted(example->text),
                                    " is a symbol. To keep words whole, put spaces between symbols "
                                    "or quote the terminals."));
    replaceEach([&](const Lexeme& word, std::vector<Lexeme>& body) {
      // `id` and `num` are words even here.
      const bool isWord = word.text == "id" || (word.text.size() > 2 && !holdsNonterminal(word) &&
                                                !consistsOf(word.text, "abcdxyz012"));
      const std::vector<Lexeme> letters =
          isUndefined(word) && !isWord ? lettersOf(word) : std::vector<Lexeme>();
      if (letters.empty()) body.push_back(word);
      body.insert(body.end(), letters.begin(), letters.end());
    });
  }

  /// Some books write the end of the input into the first rule: `S -> E $`.
  void dropEndMarker() {
    if (written_.rules.empty() || written_.rules[0].body.size() < 2) return;
    WrittenRule& first = written_.rules[0];
    const Lexeme& last = first.body.back();
    const auto forbids = [&](const Lexeme& x) {
      return (x.text == "$" && &x != &last) || x.text == first.left.text;
    };
    const auto isBar = [](const Lexeme& lexeme) { return lexeme.kind == Kind::Bar; };
    if (!last.isMark("$") || find(forbids) ||
        std::any_of(first.body.begin(), first.body.end(), isBar))
      return;
    written_.paint(last.span, Colour::Punctuation);
    first.body.pop_back();
    style_.choices.emplace_back(
        "The `$` in the first rule is the end of the input. Quote it to make it a terminal.");
  }

  std::string_view text_;
  Written& written_;
  Style& style_;
  Problems& problems_;
  std::set<std::string> defined_;
  bool isQuoted_ = false;
};

}  // namespace

void settleConventions(std::string_view text, Written& written, Problems& problems) {
  Conventions(text, written, problems).settle();
}

}  // namespace glassbox::workbench::grammar
