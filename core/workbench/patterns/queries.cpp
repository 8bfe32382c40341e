#include "workbench/patterns/queries.h"

#include <array>
#include <charconv>
#include <memory>
#include <utility>

#include "base/text.h"
#include "workbench/patterns/document.h"
#include "workbench/patterns/minimise.h"
#include "workbench/patterns/run.h"
#include "workbench/patterns/scanner.h"
#include "workbench/session.h"

namespace glassbox::workbench::patterns {
namespace {

using api::Json;

void writeRanges(Json& json, const CharSet& set) {
  json.key("ranges").array(set.ranges(), [&](Range range) {
    json.values(std::array<uint32_t, 2>{range.low, range.high});
  });
}

void writeSets(Json& json, std::string_view name, const std::vector<StateSet>& sets) {
  json.key(name).array(sets, [&](const StateSet& set) { json.values(set); });
}

/// The member `automaton`. Its table has the columns of `tabled`, the automaton it was made from.
void writeAutomaton(Json& json, const Automaton& automaton, const Automaton& tabled) {
  const auto writeCharacters = [&](const CharSet& set) {
    json.field("label", set.empty() ? "ε" : set.label());
    if (!set.empty()) writeRanges(json, set);
  };
  json.key("automaton").object([&] {
    json.key("states").objects(automaton.states, [&](const State& state) {
      json.field("accepts", state.accepts);
      json.key("edges").objects(state.edges, [&](const Edge& edge) {
        json.field("to", edge.to);
        writeCharacters(edge.on);
      });
    });
    json.key("columns").objects(tabled.columns().value_or(std::vector<CharSet>{}), writeCharacters);
  });
}

api::Reply replyWith(const Run& run, const Source& text) {
  Json json(text);
  json.object([&] {
    json.key("steps").object([&] {
      using Step = Run::Step;
      json.column("action", run.steps, [](const Step& step) { return step.action; });
      json.column("offset", run.steps, [&](const Step& s) { return text.utf16Offset(s.offset); });
      json.column("state", run.steps, [](const Step& step) { return step.state; });
      json.column("lastAccepting", run.steps, [](const Step& step) { return step.lastAccepting; });
    });
    json.key("lexemes").object([&] {
      using Lexeme = Run::Lexeme;
      json.spanColumns(run.lexemes, [](const Lexeme& lexeme) { return lexeme.span; });
      json.column("pattern", run.lexemes, [](const Lexeme& lexeme) { return lexeme.pattern; });
      json.column("firstStep", run.lexemes, [](const Lexeme& lexeme) { return lexeme.firstStep; });
    });
    if (!run.sets.empty()) writeSets(json, "sets", run.sets);
    json.field("whole", run.isWhole);
  });
  return json.finish();
}

/// A document, and what is kept between questions about it.
class OpenPatterns {
 public:
  OpenPatterns(std::string_view text, bool isOnePattern)
      : text_(text), isOnePattern_(isOnePattern), document_(text, isOnePattern) {}

  bool is(std::string_view text, bool isOnePattern) const {
    return text == text_ && isOnePattern == isOnePattern_;
  }

  std::optional<api::Reply> answer(const api::Request& request) {
    const std::string_view query = request.text("query");
    Json json(document_.source());
    if (query == "patternsVerdict") {
      writeVerdict(json);
    } else if (query == "patternsTokens") {
      writeColours(json);
    } else if (query == "patternList") {
      writeList(json);
    } else if (query == "patternNfa") {
      writeNfa(json);
    } else if (query == "patternDfa") {
      writeDfa(json);
    } else if (query == "patternMinimal") {
      writeMinimal(json);
    } else if (query == "patternComparison") {
      writeComparison(json, request.index("first"), document_, request.index("second"));
    } else if (query == "patternComparisonWith") {
      writeComparison(json, 0, Document(request.text("other"), true), 0);
    } else if (query == "patternRun") {
      return run(request.text("form"), Source(std::string(request.text("text"))));
    } else {
      return std::nullopt;
    }
    return json.finish();
  }

 private:
  void writeVerdict(Json& json) const {
    json.object([&] {
      json.field("ok", !document_.problems().hasErrors());
      document_.problems().write(json.key("diagnostics"));
    });
  }

  void writeColours(Json& json) const {
    json.object([&] {
      json.column("kind", document_.colours(), [](const Coloured& each) { return each.colour; });
      json.spanColumns(document_.colours(), [](const Coloured& each) { return each.span; });
    });
  }

  void writeList(Json& json) const {
    json.object([&] {
      json.field("cuts", document_.cuts());
      json.key("patterns").objects(document_.entries(), [&](const Entry& entry) {
        json.field("name", entry.name);
        json.field("skipped", entry.isSkipped);
        json.spanFields(entry.pattern);
      });
    });
  }

  void writeNfa(Json& json) const {
    if (!document_.nfa()) return json.null();
    const Thompson& built = *document_.nfa();
    json.object([&] {
      writeAutomaton(json, built.nfa, built.nfa);
      json.key("steps").objects(built.steps, [&](const Fragment& fragment) {
        json.field("rule", fragment.rule);
        json.spanFields(fragment.span);
        json.field("entry", fragment.start);
        json.field("first", fragment.first);
        json.field("exit", fragment.end);
      });
      json.field("edgeSteps", built.edgeSteps);
    });
  }

  void writeDfa(Json& json) const {
    if (!document_.lexicon()) return json.null();
    const Subsets& built = document_.lexicon()->subsets();
    json.object([&] {
      writeAutomaton(json, built.dfa, document_.nfa()->nfa);
      writeSets(json, "moved", built.moved);
      writeSets(json, "members", built.members);
    });
  }

  void writeMinimal(Json& json) {
    if (!document_.lexicon()) return json.null();
    const Minimised& built = minimised();
    json.object([&] {
      writeAutomaton(json, built.minimal, built.minimal);
      json.field("stateOf", built.stateOf);
      json.field("groupOf", built.groupOf);
      json.key("groups").object([&] {
        json.column("parent", built.groups, [](Group group) { return group.parent; });
        json.column("round", built.groups, [](Group group) { return group.round; });
      });
      json.field("rounds", built.rounds);
    });
  }

  /// The two get a DFA of their own, which may be small enough when the whole list's is not.
  void writeComparison(Json& json, uint32_t first, const Document& other, uint32_t second) const {
    if (first >= document_.patterns().size() || second >= other.patterns().size()) {
      return json.null();
    }
    Problems problems;
    const std::array pair{document_.patterns()[first], other.patterns()[second]};
    const std::optional<Lexicon> both = Lexicon::build(pair, {}, problems);
    if (!both) return json.null();
    const auto writeWord = [&](std::string_view name, const std::optional<std::string>& word) {
      if (word) json.field(name, *word);
    };
    json.object([&] {
      writeWord("onlyFirst", both->wordIn(0, 1, false));
      writeWord("onlySecond", both->wordIn(1, 0, false));
      writeWord("both", both->wordIn(0, 1, true));
    });
  }

  api::Reply run(std::string_view form, const Source& text) {
    const bool isNfa = form == "nfa";
    if (isNfa ? !document_.nfa() : !document_.lexicon()) return {.json = "null"};
    const Automaton& automaton = isNfa ? document_.nfa()->nfa : dfa(form == "minimal");
    return replyWith(document_.cuts() ? cut(automaton, isNfa, text.text())
                                      : matchLines(automaton, isNfa, text.text()),
                     text);
  }

  const Automaton& dfa(bool isMinimal) {
    return isMinimal ? minimised().minimal : document_.lexicon()->subsets().dfa;
  }

  const Minimised& minimised() {
    if (!minimised_) minimised_ = minimise(document_.lexicon()->subsets().dfa);
    return *minimised_;
  }

  std::string text_;
  bool isOnePattern_;
  Document document_;
  std::optional<Minimised> minimised_;
};

/// Numbers between spaces, which is how a request holds a list.
std::vector<uint32_t> numbersIn(std::string_view text) {
  std::vector<uint32_t> numbers;
  for (const std::string_view word : split(text, ' ')) {
    std::from_chars(word.data(), word.data() + word.size(), numbers.emplace_back());
  }
  return numbers;
}

void writeRules(Json& json, const Scanner& scanner) {
  const Automaton& whole = scanner.whole();
  int32_t index = 0;
  json.key("rules").objects(scanner.rules(), [&](const ScannerRule& rule) {
    int32_t state = 0;
    while (whole.states[state].accepts != index) ++state;
    ++index;
    json.field("pattern", rule.pattern);
    json.field("sample", whole.wordTo(state));
    if (!rule.remark.empty()) json.field("remark", rule.remark);
    json.field("readsOn", rule.readsOn);
    json.field("mistake", rule.isMistake);
  });
}

std::optional<api::Reply> answerAboutScanner(const api::Request& request, std::string_view text) {
  const std::string_view query = request.text("query");
  const std::optional<Scanner> scanner = Scanner::of(request.text("language"));
  if (!scanner) return refusal(concat("there is no language ", quoted(request.text("language"))));

  const Source source{std::string(text)};
  if (query == "scannerRun") {
    const std::vector<uint32_t> ends = numbersIn(request.text("comments"));
    std::vector<Span> comments;
    for (size_t at = 0; at + 1 < ends.size(); at += 2) {
      comments.push_back({source.byteOffset(ends[at]), source.byteOffset(ends[at + 1])});
    }
    return replyWith(scanner->run(source.text(), comments), source);
  }
  Json json(source);
  if (query == "scannerAutomaton") {
    const Automaton& automaton = request.flag("whole") ? scanner->whole() : scanner->drawn();
    json.object([&] {
      writeAutomaton(json, automaton, automaton);
      writeRules(json, *scanner);
    });
  } else if (query == "scannerToken") {
    const Automaton own = scanner->only(numbersIn(request.text("rules")));
    json.object([&] { writeAutomaton(json, own, own); });
  } else {
    return std::nullopt;
  }
  return json.finish();
}

}  // namespace

std::optional<api::Reply> answer(const api::Request& request, std::string_view text) {
  const std::string_view query = request.text("query");
  if (query.starts_with("scanner")) return answerAboutScanner(request, text);
  if (!query.starts_with("pattern")) return std::nullopt;

  static std::unique_ptr<OpenPatterns> open;
  const bool isOnePattern = request.flag("single");
  if (!open || !open->is(text, isOnePattern)) {
    open = std::make_unique<OpenPatterns>(text, isOnePattern);
  }
  return open->answer(request);
}

}  // namespace glassbox::workbench::patterns
