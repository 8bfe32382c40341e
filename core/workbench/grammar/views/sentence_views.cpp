#include <algorithm>

#include "base/text.h"
#include "workbench/grammar/parse/parse.h"
#include "workbench/grammar/rewrite/rewrite.h"
#include "workbench/grammar/search/ambiguity.h"
#include "workbench/grammar/search/sentences.h"
#include "workbench/grammar/views/views.h"

namespace glassbox::workbench::grammar {
namespace {

constexpr uint32_t kMostSentences = 1000;

void writeRun(api::Json& json, const Grammar& grammar, const SentenceParse& parse, bool isTopDown,
              std::string_view sentence) {
  using Entry = Run::Entry;
  const Run& run = *parse.run;
  json.key("input").object([&] {
    // Text that is no terminal is shown as it was typed, whatever its symbol.
    json.column("symbol", parse.tokens,
                [](InputToken x) { return x.symbol == kNone ? 0 : x.symbol; });
    json.spanColumns(parse.tokens, [](InputToken token) { return token.span; });
    json.field("inserted", api::Column(parse.tokens.size()));
  });
  json.key("steps").object([&] {
    json.column("action", run.steps, [](const Run::Step& step) { return step.did; });
    json.column("detail", run.steps, [](const Run::Step& step) { return step.rule; });
    json.column("lookahead", run.steps, [](const Run::Step& step) { return step.lookahead; });
    json.column("top", run.steps, [](const Run::Step& step) { return step.top; });
  });
  json.key("entries").object([&] {
    json.column("symbol", run.entries, [](const Entry& entry) { return entry.symbol; });
    json.column(isTopDown ? "born" : "state", run.entries,
                [&](const Entry& entry) { return isTopDown ? entry.born : entry.state; });
    json.column("below", run.entries, [](const Entry& entry) { return entry.below; });
    json.column("parent", run.entries, [](const Entry& entry) { return entry.parent; });
    json.spanColumns(run.entries, [](const Entry& entry) { return entry.span; });
  });
  std::vector<InputToken> failures;
  if (parse.rejection) failures.push_back(parse.tokens[run.steps.back().lookahead]);
  json.key("errors").objects(failures, [&](InputToken token) {
    json.spanFields(token.span);
    json.field("found", describeToken(token, sentence));
    json.key("expected").array(run.expected, [&](Symbol x) {
      json.value(grammar.showLookahead(x));
    });
    json.field("recovery", std::string_view());
  });
}

}  // namespace

void writeTree(api::Json& json, const Grammar& grammar, const Tree& tree) {
  json.object([&] {
    json.key("symbol").array(tree, [&](TreeNode node) { json.value(node.symbol); });
    json.key("parent").array(parentsIn(grammar, tree),
                             [&](uint32_t x) { json.value(orMinusOne(x)); });
    json.key("rule").array(tree, [&](TreeNode node) { json.value(orMinusOne(node.rule)); });
  });
}

void writeParse(const Question& question) {
  const std::string_view sentence = question.sentence;
  api::Json& json = question.json;
  Analysis& analysis = *question.document.analysis;
  const std::string_view wanted = question.request.text("method");
  const std::optional<Method> method = wanted.empty() ? usualMethod(analysis) : methodNamed(wanted);
  const bool isTopDown = method == Method::Ll1;
  if (!method || (!isTopDown && !analysis.lr(*method))) return json.null();

  const SentenceParse parse =
      parseSentence(analysis, *question.document.tokeniser, *method, sentence);
  json.object([&] {
    json.field("method", nameOf(*method));
    json.field("accepted", !parse.rejection);
    if (parse.rejection) {
      json.key("rejection").object([&] {
        json.spanFields(parse.rejection->span);
        json.field("message", parse.rejection->message);
        json.key("expected").values(parse.rejection->expected);
      });
    } else {
      writeTree(json.key("tree"), analysis.grammar, parse.run->tree);
    }
    json.key("notes").values(parse.notes);
    json.key("conflictSteps").values(parse.run ? parse.run->conflictSteps : Symbols());
    if (!parse.run) return;
    json.key(isTopDown ? "topDown" : "bottomUp").object([&] {
      writeRun(json, analysis.grammar, parse, isTopDown, sentence);
    });
  });
}

void writeAmbiguity(const Question& question) {
  api::Json& json = question.json;
  const Grammar& grammar = question.document.analysis->grammar;
  const Ambiguity ambiguity = findAmbiguity(*question.document.analysis);
  json.object([&] {
    json.field("verdict", ambiguity.verdict);
    json.field("summary", ambiguity.summary);
    if (ambiguity.trees[0].empty()) return;
    json.key("sentence").values(leavesOf(ambiguity.trees[0]));
    json.key("trees").array(ambiguity.trees, [&](const Tree& x) { writeTree(json, grammar, x); });
    json.key("differAt").values(ambiguity.differAt);
  });
}

void writeSentences(const Question& question) {
  const Analysis& analysis = *question.document.analysis;
  const uint32_t count = std::min(question.request.index("count"), kMostSentences);
  const uint32_t seed = question.request.index("seed");
  question.json.array(
      seed == 0 ? shortestSentences(analysis, count) : randomSentences(analysis, count, seed),
      [&](const Symbols& each) { question.json.value(question.document.tokeniser->spell(each)); });
}

void writeComparison(const Question& question) {
  api::Json& json = question.json;
  const Document other(std::string(question.request.text("other")));
  json.object([&] {
    if (!other.analysis) {
      const Diagnostic& error = other.problems.firstError();
      json.field("verdict", std::string_view("unreadable"));
      return json.field("summary",
                        concat("The other grammar has an error on line ",
                               other.source.lineAt(error.span.start), ": ", error.message, "."));
    }
    const Comparison comparison = compare(*question.document.analysis, *other.analysis);
    json.field("verdict", std::string_view(comparison.differ ? "different" : "agree"));
    if (!comparison.differ) {
      json.field("length", comparison.length);
      return json.field("summary", concat("The two derive the same sentences of up to ",
                                          counted(comparison.length, "terminal"),
                                          ". Longer ones were not compared."));
    }
    json.key("sentence").values(comparison.sentence);
    json.field("derivedBy", std::string_view(comparison.isDerivedByFirst ? "this" : "other"));
    json.field(
        "summary",
        concat("Only ", comparison.isDerivedByFirst ? "this" : "the other", " grammar derives ",
               comparison.sentence.empty() ? "the empty sentence."
                                           : concat("`", joined(comparison.sentence, " "),
                                                    "`. They agree on everything shorter.")));
  });
}

void writeRewrites(const Question& question) {
  api::Json& json = question.json;
  json.objects(rewriteOffers(question.document), [&](const RewriteOffer& offer) {
    json.field("rewrite", offer.name);
    json.field("title", offer.title);
    json.field("applies", offer.applies);
    json.field("detail", offer.detail);
    if (offer.levels.empty()) return;
    json.key("levels").objects(offer.levels, [&](const NamedLevel& level) {
      json.field("associativity", nameOf(level.associativity));
      json.key("operators").values(level.operators);
    });
  });
}

void writeRewrite(const Question& question) {
  api::Json& json = question.json;
  const std::optional<Rewritten> rewritten =
      rewrite(question.document, question.request.text("rewrite"), question.request.text("levels"));
  if (!rewritten) return json.null();
  json.object([&] {
    json.field("text", rewritten->text);
    json.field("changed", rewritten->changed);
    json.key("steps").values(rewritten->steps);
    json.key("remaining").values(rewritten->remaining);
  });
}

}  // namespace glassbox::workbench::grammar
