// The warnings about a grammar that can be read: names that look misspelt, rules that can play no
// part, cycles and left recursion.

#include <algorithm>
#include <utility>

#include "base/text.h"
#include "workbench/grammar/read/cursor.h"
#include "workbench/grammar/rewrite/rewrite.h"
#include "workbench/grammar/rewrite/writer.h"

namespace glassbox::workbench::grammar {
namespace {

// These keep the warnings within a keystroke.
constexpr uint32_t kMostNameComparisons = 100'000;
constexpr uint32_t kMostRulesForRewriteFix = 300;
constexpr size_t kMostRulesShownOfLoop = 5;

/// The one edit that turns `before` into `after`, without the whole lines that they share.
Edit editBetween(std::string_view before, std::string_view after) {
  size_t start = std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first -
                 before.begin();
  while (start > 0 && before[start - 1] != '\n') --start;
  before.remove_prefix(start);
  after.remove_prefix(start);
  size_t shared =
      std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first -
      before.rbegin();
  while (shared > 0 && before[before.size() - shared] != '\n') --shared;
  return {{static_cast<uint32_t>(start), static_cast<uint32_t>(start + before.size() - shared)},
          std::string(after.substr(0, after.size() - shared))};
}

bool hasSmallLetter(std::string_view text) {
  return std::any_of(text.begin(), text.end(), [](char c) { return c >= 'a' && c <= 'z'; });
}

class Linter {
 public:
  explicit Linter(Document& document)
      : document_(document),
        analysis_(*document.analysis),
        grammar_(analysis_.grammar),
        reading_(document.reading),
        problems_(document.problems),
        isReached_(reachableFrom(grammar_, grammar_.start())),
        uses_(grammar_.symbolCount()),
        user_(grammar_.symbolCount(), kNone) {
    for (const Rule& rule : grammar_.rules()) {
      for (const Symbol symbol : rule.right) {
        if (symbol == rule.left) continue;
        ++uses_[symbol];
        user_[symbol] = rule.left;
      }
    }
  }

  void run() {
    for (Symbol terminal = 1; terminal < grammar_.terminalCount(); ++terminal) checkName(terminal);
    for (const Symbol symbol : grammar_.nonterminals()) {
      if (grammar_.word(symbol).isHelper || problems_.warningsFull()) continue;
      if (!isReached_[symbol]) reportUnreachable(symbol);
      if (!analysis_.shortest.isProductive(symbol)) reportUnproductive(symbol);
    }
    const Recursion cycles(grammar_, analysis_.sets, Recursion::Kind::Cycle);
    for (const Symbols& group : cycles.groups()) {
      reportLoop(cycles, group[0], "cycle",
                 " derives just itself, so what it derives has endless trees");
    }
    // It is how lists are meant to be written for yacc and lemon.
    if (reading_.style.isParserSource()) return;
    for (const Symbols& group : analysis_.leftRecursion.groups()) {
      if (std::any_of(group.begin(), group.end(), [&](Symbol x) { return cycles.holds(x); }))
        continue;
      reportLoop(analysis_.leftRecursion, group[0], "left-recursion",
                 " is left-recursive, which suits an LR parser but no top-down one");
    }
  }

 private:
  void checkName(Symbol terminal) {
    const Word& word = grammar_.word(terminal);
    if (word.quote != 0 || reading_.isDeclared[grammar_.nameOf(terminal)] ||
        !Cursor{word.text}.seesNameCharacter() || problems_.warningsFull())
      return;
    const bool mustBeDeclared = reading_.style.notation == Notation::Yacc &&
                                reading_.declaresTokens && word.text != "error";
    const bool needsRule = reading_.style.notation == Notation::Lemon && word.text != "error" &&
                           hasSmallLetter(word.text.substr(0, 1));
    const std::optional<std::string> meant = intendedBy(terminal, mustBeDeclared || needsRule);
    if (!meant && !mustBeDeclared && !needsRule) return;
    Diagnostic& problem =
        problems_.warning(meant ? "misspelt-name" : "undeclared-name", word.place,
                          concat(grammar_.show(terminal), " has no rule, so it is a terminal"));
    if (meant) problem.note(concat("did you mean ", quoted(*meant), "?"));
    if (meant) problem.offerToWrite(word.place, *meant);
  }

  /// What a terminal may have been meant for: a nonterminal, or two that lack a space.
  std::optional<std::string> intendedBy(Symbol terminal, bool isSuspect) {
    const std::string& text = grammar_.word(terminal).text;
    std::optional<std::string> meant;
    int best = 0;
    for (const Symbol symbol : grammar_.nonterminals()) {
      const Word& word = grammar_.word(symbol);
      if (++comparisons_ > kMostNameComparisons) break;
      if (word.isHelper) continue;
      if (text.starts_with(word.text) && !hasSmallLetter(text) && text.size() <= 4 &&
          isNonterminal(text.substr(word.text.size())))
        return concat(word.text, " ", text.substr(word.text.size()));

      // `NUMBER` beside `number`, and `num` in the rule for `Num`, are meant as they are.
      const int score = resemblance(text, word.text);
      const bool isLikely = isSuspect || uses_[symbol] == 0 ||
                            (uses_[terminal] == 1 && text.size() > 3 && score == 3 &&
                             std::min(text.size(), word.text.size()) > 3);
      const bool isNamedAfter =
          user_[terminal] == symbol && lowerCase(text) == lowerCase(word.text);
      if (score <= best || !isLikely || isNamedAfter ||
          hasSmallLetter(text) != hasSmallLetter(word.text))
        continue;
      best = score;
      meant = word.isAngled ? concat("<", word.text, ">") : word.text;
    }
    return meant;
  }

  bool isNonterminal(const std::string& text) const {
    const Symbols& all = grammar_.nonterminals();
    return std::any_of(all.begin(), all.end(),
                       [&](Symbol symbol) { return grammar_.word(symbol).text == text; });
  }

  void reportUnreachable(Symbol symbol) {
    const Word& word = grammar_.word(symbol);
    Diagnostic& problem = problems_.warning(
        "unreachable", word.place,
        concat(grammar_.show(symbol), " cannot be reached from ", grammar_.show(grammar_.start())));
    if (uses_[symbol] > 0) {
      problem.note("only rules that cannot be reached use it");
      return;
    }
    if (!reading_.declaresStart && reachableFrom(grammar_, symbol)[grammar_.start()]) {
      const bool isLemon = reading_.style.notation == Notation::Lemon;
      problem.note("the first rule gives the start symbol")
          .offer(concat("Start from ", grammar_.show(symbol)),
                 {{{},
                   concat(isLemon ? "%start_symbol " : "%start ", document_.source.text(word.place),
                          "\n")}});
      return;
    }
    std::vector<Edit> edits;
    for (const Definition& definition : reading_.definitions) {
      const Span span = linesOf(document_.source, definition);
      if (definition.left == grammar_.nameOf(symbol) &&
          (edits.empty() || edits.back().span.end <= span.start))
        edits.push_back({span, ""});
    }
    problem.offer(edits.size() == 1 ? "Remove its rule" : "Remove its rules", edits);
  }

  void reportUnproductive(Symbol symbol) {
    const Span place = grammar_.word(symbol).place;
    Diagnostic& problem = problems_.warning(
        "unproductive", place, concat("no sentence comes from ", grammar_.show(symbol)));
    Symbols culprits;
    for (const RuleId id : grammar_.rulesOf(symbol)) {
      const Symbols& right = grammar_.rule(id).right;
      const Symbol culprit = *std::find_if(right.begin(), right.end(), [&](Symbol x) {
        return !analysis_.shortest.isProductive(x);
      });
      if (std::find(culprits.begin(), culprits.end(), culprit) == culprits.end())
        culprits.push_back(culprit);
    }
    problem.note(concat("each of its alternatives needs ", grammar_.showAll(culprits, "or"),
                        ", and never ends"));
    if (reading_.style.notation == Notation::Lemon) {
      problem.offer("Add an empty rule",
                    {{place.atStart(), concat(grammar_.word(symbol).text, " ::= .\n")}});
      return;
    }
    const Span first = grammar_.rule(grammar_.rulesOf(symbol)[0]).span;
    problem.offer("Add an empty alternative",
                  {{first.atStart(), concat(reading_.style.empty, " | ")}});
  }

  void reportLoop(const Recursion& recursion, Symbol member, std::string_view code,
                  std::string_view complaint) {
    if (problems_.warningsFull()) return;
    const std::vector<RuleId> loop = recursion.loopOf(member);
    Diagnostic& problem = problems_.warning(code, grammar_.rule(loop[0]).span,
                                            concat(grammar_.show(member), complaint));
    std::vector<std::string> rules;
    for (size_t i = 0; i < loop.size() && i < kMostRulesShownOfLoop; ++i)
      rules.push_back(grammar_.showRule(loop[i]));
    if (loop.size() > rules.size()) rules.push_back(counted(loop.size() - rules.size(), "other"));
    if (loop.size() > 1) problem.note(concat("it comes round through ", listed(rules, "and")));

    if (!std::exchange(hasTriedRewrite_, true) && grammar_.ruleCount() <= kMostRulesForRewriteFix) {
      const Rewritten rewritten = *rewrite(document_, "left-recursion");
      if (rewritten.changed) removal_ = editBetween(document_.source.text(), rewritten.text);
    }
    if (removal_) {
      problem.offer(code == "cycle" ? "Remove cycles and left recursion" : "Remove left recursion",
                    {*removal_});
    }
  }

  Document& document_;
  const Analysis& analysis_;
  const Grammar& grammar_;
  const Reading& reading_;
  Problems& problems_;
  std::vector<bool> isReached_;
  /// How often other nonterminals' rules use each symbol, and the last that does.
  std::vector<uint32_t> uses_;
  Symbols user_;
  uint32_t comparisons_ = 0;
  bool hasTriedRewrite_ = false;
  std::optional<Edit> removal_;
};

}  // namespace

void Document::lint() {
  if (analysis && !std::exchange(isLinted, true)) Linter(*this).run();
}

}  // namespace glassbox::workbench::grammar
