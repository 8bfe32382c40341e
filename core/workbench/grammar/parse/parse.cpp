#include "workbench/grammar/parse/parse.h"

#include <algorithm>

#include "base/text.h"
#include "workbench/grammar/limits.h"
#include "workbench/grammar/parse/earley.h"

namespace glassbox::workbench::grammar {
namespace {

class SentenceParser {
 public:
  SentenceParser(Analysis& analysis, const Tokeniser& tokeniser, Method method,
                 std::string_view sentence)
      : analysis_(analysis), tokeniser_(tokeniser), method_(method), sentence_(sentence) {}

  SentenceParse parse() {
    result_.tokens = tokeniser_.cut(sentence_);
    if (result_.tokens.size() > kMostSentenceTokens + 1) {
      result_.rejection = {result_.tokens[kMostSentenceTokens].span,
                           concat("This is past the limit of ", kMostSentenceTokens, " tokens.")};
      return std::move(result_);
    }
    const Run& run = result_.run.emplace(runWith(nullptr));
    if (run.outcome != Run::Outcome::Accepted) {
      result_.rejection = rejectionOf(run);
      reconsider();
    } else if (!run.conflictSteps.empty()) {
      noteConflicts(method_ == Method::Ll1
                        ? "The parser took the earliest rule."
                        : "As yacc does, the parser shifted, or else took the earliest rule.");
    }
    return std::move(result_);
  }

 private:
  Run runWith(const Tree* guide) {
    if (method_ == Method::Ll1) return runTopDown(analysis_, result_.tokens, guide);
    return runBottomUp(*analysis_.lr(method_), result_.tokens, guide);
  }

  void noteConflicts(std::string_view choice) {
    result_.notes.push_back(concat("The ", titleOf(method_), " table has a conflict at ",
                                   counted(result_.run->conflictSteps.size(), "step"), ". ",
                                   choice));
  }

  /// After a conflict or a choice by precedence, a rejection may be the table's and not the rules'.
  void reconsider() {
    const bool metConflicts = !result_.run->conflictSteps.empty();
    const LrTable* table = method_ == Method::Ll1 ? nullptr : analysis_.lr(method_);
    const bool usesPrecedence = table && table->settledCount() > 0;
    if (!metConflicts && !usesPrecedence && (!table || table->conflictCount() == 0)) return;

    const std::optional<Derivable> derivable = parseByEarley(analysis_, result_.tokens);
    if (!derivable) {
      if (metConflicts) noteConflicts("The sentence is too long to try the other choices.");
    } else if (!derivable->tree) {
      if (metConflicts || !usesPrecedence)
        result_.rejection = rejectionAt(derivable->failsAt, derivable->expected);
      if (metConflicts) noteConflicts("No choice there leads to acceptance.");
    } else if (Run guided = runWith(&*derivable->tree); guided.outcome == Run::Outcome::Accepted) {
      result_.run = std::move(guided);
      result_.rejection.reset();
      noteConflicts(
          "The usual choices fail on this sentence, so these were found by looking further ahead.");
    } else if (usesPrecedence) {
      result_.notes.emplace_back("The rules derive this sentence, but precedence rules it out.");
    }
  }

  Rejection rejectionOf(const Run& run) const {
    const uint32_t index = run.steps.back().lookahead;
    if (run.outcome == Run::Outcome::Rejected) return rejectionAt(index, run.expected);
    return {result_.tokens[index].span,
            run.outcome == Run::Outcome::Endless
                ? "The parser would go on for ever here, without reading anything."
                : concat("The parser is past the limit of ", kMostParserSteps, " steps.")};
  }

  Rejection rejectionAt(uint32_t index, Symbols expected) const {
    const InputToken token = result_.tokens[index];
    // `$` reads best at the end of a list.
    std::stable_partition(expected.begin(), expected.end(), [](Symbol x) { return x != kEnd; });
    std::string message = concat("Found ", describeToken(token, sentence_));
    if (token.symbol == kNone)
      message += tokeniser_.scansText() ? ", which no token matches," : ", which is no terminal,";
    message += expected.empty()
                   ? " where nothing can lead to a sentence."
                   : concat(" where ", analysis_.grammar.showAll(expected, "or"), " was expected.");
    return {token.span, message, expected};
  }

  Analysis& analysis_;
  const Tokeniser& tokeniser_;
  Method method_;
  std::string_view sentence_;
  SentenceParse result_;
};

}  // namespace

Method usualMethod(Analysis& analysis) {
  const LrTable* lalr = analysis.lr(Method::Lalr1);
  if (!lalr) return Method::Ll1;
  if (lalr->conflictCount() == 0) return Method::Lalr1;
  const LrTable* canonical = analysis.lr(Method::Lr1);
  return canonical && canonical->conflictCount() == 0 ? Method::Lr1 : Method::Lalr1;
}

SentenceParse parseSentence(Analysis& analysis, const Tokeniser& tokeniser, Method method,
                            std::string_view sentence) {
  return SentenceParser(analysis, tokeniser, method, sentence).parse();
}

std::string describeToken(InputToken token, std::string_view sentence) {
  if (token.symbol == kEnd) return "the end of the input";
  return quoted(sentence.substr(token.span.start, token.span.size()));
}

}  // namespace glassbox::workbench::grammar
