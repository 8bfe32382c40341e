#include "workbench/patterns/scanner.h"

#include <algorithm>
#include <array>
#include <utility>

#include "base/text.h"
#include "workbench/patterns/minimise.h"
#include "workbench/patterns/reader.h"
#include "workbench/patterns/recovered.h"

namespace glassbox::workbench::patterns {
namespace {

/// A function that the lexers' actions call.
struct Helper {
  std::string_view name;
  std::string_view remark;
  bool readsOn = false;
  bool isMistake = false;
};

constexpr std::array kHelpers{
    Helper{"integer", "Code then checks that the number fits in 64 bits."},
    Helper{"real", "Code then checks that the number is not too large."},
    Helper{"checkedReal",
           "The automaton takes more than the course allows, so that a near miss can be explained. "
           "Code then checks for exactly two decimals, and two digits in any exponent."},
    Helper{"checkedString", "Code then checks which characters the string holds."},
    Helper{.name = "unclosedString",
           .remark = "Code then reports that the string is not closed on its line.",
           .isMistake = true},
    Helper{.name = "unclosedComment",
           .remark = "Code then reports that the comment is never closed.",
           .isMistake = true},
    Helper{.name = "restOfComment",
           .remark = "The automaton only finds the opening mark. Comments nest, and no finite "
                     "automaton can count how deep, so code with a counter reads the rest.",
           .readsOn = true},
    Helper{.name = "typographicDash",
           .remark = "Code decides by the token before a typographic dash whether it is a minus "
                     "or starts a comment, and reads the rest of such a comment.",
           .readsOn = true,
           .isMistake = true},
};

ScannerRule explained(const Recovered::Rule& rule) {
  const size_t open = rule.action.find('(');
  if (open == std::string_view::npos) return {rule.pattern};
  std::string_view called = rule.action.substr(0, open);
  called.remove_prefix(called.find_last_of(".:") + 1);
  if (called == "name") {
    const std::string_view longest = rule.action.substr(rule.action.rfind(' ') + 1);
    return {rule.pattern, concat("Code then checks that the name has at most ",
                                 longest.substr(0, longest.find(')')), " characters.")};
  }
  for (const Helper& helper : kHelpers) {
    if (helper.name != called) continue;
    return {rule.pattern, std::string(helper.remark), helper.readsOn, helper.isMistake};
  }
  return {.pattern = rule.pattern,
          .remark = concat("Code outside the automaton, ", quoted(called), ", then checks it."),
          .readsOn = true};
}

/// Whether the rule spells out a keyword, as `"while"` and `'begin'` do.
bool isWord(const ScannerRule& rule) {
  return rule.pattern.find_first_of("\"'") == 0 && nameLength(rule.pattern.substr(1)) > 0;
}

/// Keeps the start and the states that lead to acceptance, in their order.
Automaton withoutDeadStates(const Automaton& automaton) {
  const std::vector<bool> isLive = automaton.liveStates();
  Automaton kept;
  std::vector<int32_t> numbers;
  for (int32_t state = 0; state < automaton.size(); ++state) {
    const bool isKept = state == 0 || isLive[state];
    numbers.push_back(isKept ? kept.addState(automaton.states[state].accepts) : kNone);
  }
  for (int32_t state = 0; state < automaton.size(); ++state) {
    for (const Edge& edge : automaton.states[state].edges) {
      if (isLive[edge.to]) kept.connect(numbers[state], numbers[edge.to], edge.on);
    }
  }
  return kept;
}

}  // namespace

std::optional<Scanner> Scanner::of(std::string_view language) {
  const std::span<const Recovered> all = recoveredScanners();
  const auto found = std::find_if(all.begin(), all.end(),
                                  [&](const Recovered& each) { return each.language == language; });
  if (found == all.end()) return std::nullopt;

  Scanner scanner;
  for (const Recovered::Rule& rule : found->rules) scanner.rules_.push_back(explained(rule));
  for (const int16_t rule : found->accepts) scanner.whole_.addState(rule);
  for (const auto& [from, to, ranges] : found->transitions) {
    scanner.whole_.connect(from, to, CharSet::ofPairs(ranges));
  }
  // The state that only takes a stray character is numbered last, so dropping it moves no other.
  Automaton strict = scanner.whole_;
  for (State& state : strict.states) {
    if (state.accepts + 1 == static_cast<int32_t>(found->rules.size())) state.accepts = kNone;
  }
  scanner.drawn_ = withoutDeadStates(strict);
  return scanner;
}

Automaton Scanner::only(std::span<const uint32_t> chosen) const {
  const auto isChosen = [&](int32_t state) {
    const auto rule = static_cast<uint32_t>(drawn_.states[state].accepts);
    return std::find(chosen.begin(), chosen.end(), rule) != chosen.end();
  };
  const auto leadsToChosen = [&](int32_t state) {
    const std::vector<Edge>& edges = drawn_.states[state].edges;
    return std::any_of(edges.begin(), edges.end(), [&](const Edge& e) { return isChosen(e.to); });
  };
  Automaton own = drawn_;
  for (int32_t state = 0; state < own.size(); ++state) {
    own.states[state].accepts = isChosen(state) ? 0 : kNone;
  }
  // re2c keeps only the winner of each state, so `if` does not say that it is also a name. But it
  // lies between two names, `i` and `ifs`. States are numbered outwards from the start.
  for (const State& before : own.states) {
    if (before.accepts == kNone) continue;
    for (const Edge& edge : before.edges) {
      const int32_t rule = drawn_.states[edge.to].accepts;
      if (rule != kNone && isWord(rules_[rule]) && leadsToChosen(edge.to)) {
        own.states[edge.to].accepts = 0;
      }
    }
  }
  Automaton minimal = minimise(withoutDeadStates(own)).minimal;
  for (State& state : minimal.states) {
    if (state.accepts != kNone) state.accepts = static_cast<int32_t>(chosen[0]);
  }
  return minimal;
}

Run Scanner::run(std::string_view text, std::span<const Span> comments) const {
  return cut(drawn_, false, text, [&](const Run::Lexeme& lexeme) {
    if (lexeme.pattern == kNone || !rules_[lexeme.pattern].readsOn) return lexeme.span.end;
    const auto comment = std::partition_point(comments.begin(), comments.end(), [&](Span each) {
      return each.start < lexeme.span.start;
    });
    const bool startsHere = comment != comments.end() && comment->contains(lexeme.span);
    return startsHere ? comment->end : lexeme.span.end;
  });
}

}  // namespace glassbox::workbench::patterns
