// Turns written rules into productions. A name with a rule is a nonterminal and any other is a
// terminal. Each piece of EBNF becomes a nonterminal of its own:
//
//   list := item { "," item }      list → item list_rep
//                                  list_rep → "," item list_rep | ε
//
// Repetition recurs on the right, so that an EBNF grammar fit for recursive descent stays LL(1).

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "base/text.h"
#include "workbench/grammar/limits.h"
#include "workbench/grammar/read/notations.h"

namespace glassbox::workbench::grammar {
namespace {

class Resolver {
 public:
  Resolver(Written& written, Problems& problems) : written_(written), problems_(problems) {}

  RuleSet run() {
    for (const WrittenRule& rule : written_.rules) {
      define(rule.left);
      for (const Lexeme& lexeme : rule.body) spellings_.insert(lexeme.text);
    }
    for (const WrittenRule& rule : written_.rules) readRule(rule);
    readDeclarations();
    return std::move(ruleSet_);
  }

 private:
  enum class Helper { Group, Optional, Repeated };

  Name add(Word word) {
    ruleSet_.words.push_back(std::move(word));
    return static_cast<Name>(ruleSet_.words.size() - 1);
  }

  void define(const Lexeme& left) {
    if (nonterminals_.contains(left.text)) return;
    spellings_.insert(left.text);
    nonterminals_[left.text] = add({.text = left.text,
                                    .isNonterminal = true,
                                    .isAngled = left.kind == Lexeme::Kind::Angled,
                                    .place = left.span});
  }

  /// Where nonterminals are in angle brackets, `type` is a terminal even if `<type>` has a rule.
  Name nameOf(const Lexeme& lexeme) {
    const bool isAngled = lexeme.kind == Lexeme::Kind::Angled;
    const auto found = nonterminals_.find(lexeme.text);
    if (found != nonterminals_.end() && (isAngled || (lexeme.kind == Lexeme::Kind::Bare &&
                                                      !ruleSet_.words[found->second].isAngled))) {
      written_.paint(lexeme.span, Colour::Nonterminal);
      return found->second;
    }
    if (isAngled) reportUndefined(lexeme);
    written_.paint(lexeme.span, isAngled ? Colour::Nonterminal : Colour::Terminal);
    return terminalOf(lexeme);
  }

  Name terminalOf(const Lexeme& lexeme) {
    const auto [entry, isNew] = terminals_.try_emplace(lexeme.text);
    if (isNew)
      entry->second = add({.text = lexeme.text, .quote = lexeme.quote, .place = lexeme.span});
    return entry->second;
  }

  void reportUndefined(const Lexeme& name) {
    if (problems_.errorsFull()) return;
    const auto asWritten = [&](const std::string& text) {
      return name.kind == Lexeme::Kind::Angled ? concat("<", text, ">") : text;
    };
    Diagnostic& problem = problems_.error("undefined-name", name.span,
                                          concat(quoted(asWritten(name.text)), " has no rule"));
    const Word* nearest = nullptr;
    int best = 0;
    for (const auto& [text, candidate] : nonterminals_) {
      const int score = resemblance(name.text, text);
      if (score > best) nearest = &ruleSet_.words[candidate];
      best = std::max(best, score);
    }
    if (nearest) {
      problem.note(nearest->place, concat("did you mean ", quoted(asWritten(nearest->text)), "?"))
          .offerToWrite(name.span, asWritten(nearest->text));
    } else if (name.text == "empty") {
      problem.offerToWrite(name.span, "ε");
    } else if (name.kind == Lexeme::Kind::Angled) {
      std::string terminal = name.text;
      std::replace(terminal.begin(), terminal.end(), ' ', '_');
      problem.note("write a rule for it, or drop the brackets to make it a terminal")
          .offerToWrite(name.span, terminal);
    }
  }

  void readRule(const WrittenRule& rule) {
    rule_ = &rule;
    next_ = 0;
    left_ = nonterminals_[rule.left.text];
    written_.paint(rule.left.span, Colour::Nonterminal);
    written_.paint(rule.arrow, Colour::Operator);
    for (Production& production : readAlternatives(0)) {
      production.left = left_;
      ruleSet_.productions.push_back(std::move(production));
    }
    ruleSet_.productions.insert(ruleSet_.productions.end(), helperRules_.begin(),
                                helperRules_.end());
    helperRules_.clear();
  }

  const Lexeme* peek() const { return next_ < rule_->body.size() ? &rule_->body[next_] : nullptr; }
  bool seesSign(std::string_view signs) const {
    return peek() && peek()->kind == Lexeme::Kind::Ebnf &&
           signs.find(peek()->text) != std::string_view::npos;
  }
  Span lastSpan() const { return next_ == 0 ? rule_->arrow : rule_->body[next_ - 1].span; }
  const Lexeme& take(Colour colour) {
    written_.paint(peek()->span, colour);
    return rule_->body[next_++];
  }

  /// alternatives := sequence { "|" sequence }
  std::vector<Production> readAlternatives(uint32_t depth) {
    std::vector<Production> alternatives{readSequence(depth)};
    while (peek() && peek()->kind == Lexeme::Kind::Bar) {
      take(Colour::Operator);
      alternatives.push_back(readSequence(depth));
    }
    return alternatives;
  }

  /// sequence := { "ε" | "%prec" symbol | factor }
  Production readSequence(uint32_t depth) {
    Production sequence{.span = lastSpan()};
    const size_t first = next_;
    while (peek() && peek()->kind != Lexeme::Kind::Bar && !(depth > 0 && seesSign(")]}"))) {
      if (peek()->kind == Lexeme::Kind::Empty) {
        take(Colour::Empty);
      } else if (peek()->kind == Lexeme::Kind::Prec) {
        sequence.precedence = readPrec();
      } else if (seesSign(")]}*+?")) {
        reportStraySign(take(Colour::Invalid));
      } else {
        const Names names = readFactor(depth);
        sequence.right.insert(sequence.right.end(), names.begin(), names.end());
      }
    }
    if (next_ > first) sequence.span = cover(rule_->body[first].span, lastSpan());
    return sequence;
  }

  Name readPrec() {
    const Span span = take(Colour::Directive).span;
    if (peek() && peek()->isSymbol()) return terminalOf(take(Colour::Terminal));
    problems_.error("bad-directive", span, "`%prec` takes a terminal");
    return kNone;
  }

  void reportStraySign(const Lexeme& sign) {
    const bool isBracket = sign.text.find_first_of(")]}") != std::string::npos;
    problems_
        .error("stray-sign", sign.span,
               concat(quoted(sign.text), isBracket ? " closes nothing" : " has nothing before it"))
        .note("this grammar is read as EBNF, so such a terminal needs quotes")
        .offerToWrite(sign.span, concat("\"", sign.text, "\""));
  }

  /// factor := ( symbol | brackets ) { "*" | "+" | "?" }
  Names readFactor(uint32_t depth) {
    const Span start = peek()->span;
    std::vector<Names> choices;
    if (peek()->isSymbol()) {
      choices = {{nameOf(rule_->body[next_++])}};
    } else {
      choices = readBrackets(depth);
    }
    while (seesSign("*+?")) {
      const std::string& sign = take(Colour::Operator).text;
      const Span span = cover(start, lastSpan());
      if (sign != "+") {
        choices = {{helper(sign == "*" ? Helper::Repeated : Helper::Optional, choices, span)}};
        continue;
      }
      // What is repeated is written twice, so it must be one symbol, or nesting would double it.
      const bool isSingle = choices.size() == 1 && choices[0].size() == 1;
      const Name once = isSingle ? choices[0][0] : helper(Helper::Group, choices, span);
      choices = {{once, helper(Helper::Repeated, {{once}}, span)}};
    }
    if (choices.size() == 1) return choices[0];
    return {helper(Helper::Group, choices, cover(start, lastSpan()))};
  }

  /// brackets := "(" alternatives ")" | "[" alternatives "]" | "{" alternatives "}"
  std::vector<Names> readBrackets(uint32_t depth) {
    const Lexeme& open = take(Colour::Operator);
    if (depth == kDeepestBrackets) {
      problems_.error("too-large", open.span,
                      concat("brackets are nested past the limit of ", kDeepestBrackets));
      next_ = rule_->body.size();
      isTooDeep_ = true;
      return {{}};
    }
    std::vector<Names> choices;
    for (Production& each : readAlternatives(depth + 1)) choices.push_back(std::move(each.right));
    const std::string close(1, ")]}"[std::string_view("([{").find(open.text)]);
    if (seesSign(close)) {
      take(Colour::Operator);
    } else if (!isTooDeep_) {
      problems_.error("unclosed-bracket", open.span, concat(quoted(open.text), " is never closed"))
          .note("this grammar is read as EBNF; if the bracket is a terminal, quote it")
          .offerToWrite(lastSpan().atEnd(), concat(" ", close));
    }
    if (open.text == "(") return choices;
    const Helper kind = open.text == "[" ? Helper::Optional : Helper::Repeated;
    return {{helper(kind, choices, cover(open.span, lastSpan()))}};
  }

  /// Equal pieces share one nonterminal, or a bottom-up parser would have to choose between them.
  Name helper(Helper kind, const std::vector<Names>& choices, Span span) {
    const auto [entry, isNew] = helpers_.try_emplace({kind, choices});
    if (!isNew) return entry->second;
    const Name name = entry->second = add({.text = helperName(kind),
                                           .isNonterminal = true,
                                           .isHelper = true,
                                           .isAngled = ruleSet_.words[left_].isAngled,
                                           .place = span});

    for (Names right : choices) {
      if (right.empty() && kind != Helper::Group) continue;
      if (kind == Helper::Repeated) right.push_back(name);
      helperRules_.push_back({name, std::move(right), span});
    }
    if (kind != Helper::Group) helperRules_.push_back({name, {}, span});
    return name;
  }

  std::string helperName(Helper kind) {
    constexpr std::array kSuffixes{"_group", "_opt", "_rep"};
    std::string stem = rule_->left.text;
    std::erase(stem, '\'');
    stem += kSuffixes[static_cast<size_t>(kind)];
    for (;;) {
      const uint32_t number = ++helperCounts_[stem];
      std::string text = number == 1 ? stem : concat(stem, number);
      if (spellings_.insert(text).second) return text;
    }
  }

  Name declaredTerminal(const Lexeme& lexeme) {
    written_.paint(lexeme.span, Colour::Terminal);
    const auto found = nonterminals_.find(lexeme.text);
    if (lexeme.kind == Lexeme::Kind::Bare && found != nonterminals_.end() &&
        !ruleSet_.words[found->second].isAngled) {
      problems_
          .error("terminal-has-rule", lexeme.span,
                 concat(quoted(lexeme.text), " is declared as a terminal, but has a rule"))
          .note(ruleSet_.words[found->second].place, "the rule is here");
    }
    return terminalOf(lexeme);
  }

  void readDeclarations() {
    for (const Lexeme& token : written_.tokens) declaredTerminal(token);
    for (const Written::Level& declared : written_.levels) {
      PrecedenceLevel level{declared.associativity};
      for (const Lexeme& each : declared.operators)
        level.operators.push_back(declaredTerminal(each));
      ruleSet_.levels.push_back(std::move(level));
    }
    for (const Written::Pattern& pattern : written_.patterns) {
      const Name terminal = pattern.terminal ? declaredTerminal(*pattern.terminal) : kNone;
      ruleSet_.patterns.push_back({terminal, pattern.span});
    }
    if (!written_.start) return;
    written_.paint(written_.start->span, Colour::Nonterminal);
    const auto found = nonterminals_.find(written_.start->text);
    if (found == nonterminals_.end()) return reportUndefined(*written_.start);
    ruleSet_.start = found->second;
  }

  Written& written_;
  Problems& problems_;
  RuleSet ruleSet_;
  std::map<std::string, Name> nonterminals_;
  std::map<std::string, Name> terminals_;
  /// Every name in use, which a helper's must differ from.
  std::set<std::string> spellings_;
  std::map<std::pair<Helper, std::vector<Names>>, Name> helpers_;
  std::map<std::string, uint32_t> helperCounts_;
  bool isTooDeep_ = false;

  const WrittenRule* rule_ = nullptr;
  Name left_ = 0;
  size_t next_ = 0;
  std::vector<Production> helperRules_;
};

}  // namespace

RuleSet resolve(Written& written, Problems& problems) { return Resolver(written, problems).run(); }

}  // namespace glassbox::workbench::grammar
