// Recovery turns any text into tokens that the grammar accepts, and says what it changed. It
// follows the parser's tables until it is stuck, and then takes the first strategy in `kStrategies`
// that has an answer. The answer is a repair of the tokens and a message:
//
//     write(a b);     stuck at `b`; `usualSlip` inserts `,`; the parser goes on from there

#include "syntax/recovery/recovery.h"

#include <algorithm>
#include <array>

#include "base/limits.h"
#include "syntax/lexer.h"
#include "syntax/recovery/characters.h"
#include "syntax/recovery/comments.h"
#include "syntax/recovery/messages.h"
#include "syntax/recovery/misused_words.h"
#include "syntax/recovery/strategies.h"

namespace glassbox::syntax {
namespace {

using Strategy = std::optional<Resolution> (*)(Inquiry&);

/// From the surest explanation to the vaguest.
constexpr auto kStrategies = std::to_array<Strategy>({
    tooManyErrors,         // skip the rest of the file
    foreignBlockComment,   // (* … *)
    foreignLineComment,    // # …
    nameAlreadyReported,   // the second use of `left`, in BITS
    endOfForeignBlock,     // the `end for;` of a `for` that has been reported
    typographicCharacter,  // “hi”
    keywordInCapitals,     // BEGIN
    habitWithRewrite,      // i++
    usualSlip,             // a keyword or mark dropped, doubled, swapped or misspelt
    misformedName,         // type int : left;
    habitWithAdvice,       // for (…)
    keywordAsName,         // int loop;
    unknownWord,           // put "hi"
    oneTokenChanged,       // any other change of one token
});

Resolution resolve(Inquiry& inquiry) {
  for (const Strategy strategy : kStrategies) {
    if (std::optional<Resolution> resolution = strategy(inquiry)) return std::move(*resolution);
  }
  return tokensSkipped(inquiry);
}

/// The repair's tokens, with each made-up one given a place in the text.
std::vector<Token> placed(const ErrorSite& site, const Repair& repair) {
  std::vector<Token> tokens = repair.tokens;
  Span place = repair.removed() == 0 ? site.gapBefore(repair.first)
                                     : site.token(repair.first).span.atStart();
  for (Token& token : tokens) {
    if (token.inserted) token.span = place;
    place = token.span.atEnd();
  }
  // The next error may be reported at the end of the last.
  if (repair.removed() > 0 && !tokens.empty() && tokens.back().inserted)
    tokens.back().span = site.token(repair.end - 1).span.atEnd();
  return tokens;
}

class Recovery {
 public:
  Recovery(ParseHistory history, Diagnostics& diagnostics)
      : history_(std::move(history)),
        itemSets_(history_.notation.parser->grammar()),
        reporter_(diagnostics, result_.damage) {}

  Recovered run() {
    for (uint32_t next = 0; parseFrom(next);) next = recoverAt(next);
    result_.tokens = std::move(history_.tokens);
    return std::move(result_);
  }

 private:
  /// Whether the parser gets stuck. If it does, `next` is the token at which.
  bool parseFrom(uint32_t& next) {
    const std::vector<Token>& tokens = history_.tokens;
    history_.stackBefore.resize(tokens.size());
    Trial trial(history_.notation, history_.saved, history_.stackBefore[next]);
    for (; next < tokens.size(); ++next) {
      // Past its depth the real parser gives up at the same token, and says so.
      if (trial.top().depth > limits::kParserStack) {
        history_.tokens.resize(next);
        return false;
      }
      history_.stackBefore[next] = trial.saveIn(history_.saved);
      if (!trial.feed(tokens[next].code, tokens[next].span)) return true;
    }
    return false;
  }

  /// Gives the token to go on from.
  uint32_t recoverAt(uint32_t stuck) {
    Inquiry inquiry(history_, stuck, itemSets_, reporter_);
    const ErrorSite& site = inquiry.site();
    const Resolution resolution = resolve(inquiry);
    reporter_.report(site, resolution);
    record(site, resolution);
    apply(resolution.repair, placed(site, resolution.repair));
    return resolution.repair.first;
  }

  /// A repair may lie above earlier ones, whose tokens it then moves.
  void record(const ErrorSite& site, const Resolution& resolution) {
    const Repair& repair = resolution.repair;
    std::vector<SyntaxError>& errors = result_.errors;
    auto place = errors.end();
    for (; place != errors.begin() && (place - 1)->token > repair.first; --place) {
      uint32_t& token = (place - 1)->token;
      token = std::max(token, repair.end) + repair.tokens.size() - repair.removed();
    }
    errors.insert(place, {.token = repair.first,
                          .span = site.token(site.stuck()).span,
                          .found = describeToken(site, site.stuck()),
                          .expected = describeEach(site.notation(), site.expectedAt(site.stuck())),
                          .recovery = describeRepair(site, repair),
                          .habit = resolution.habit});
  }

  void apply(const Repair& repair, const std::vector<Token>& added) {
    std::vector<Token>& tokens = history_.tokens;
    const auto first = tokens.begin() + repair.first;
    if (added.size() == repair.removed()) {
      std::copy(added.begin(), added.end(), first);
    } else {
      tokens.insert(tokens.erase(first, first + repair.removed()), added.begin(), added.end());
    }
    history_.floor = std::max(history_.floor, repair.end) + added.size() - repair.removed();
    history_.recompile = {};
  }

  ParseHistory history_;
  ItemSets itemSets_;
  Recovered result_;
  Reporter reporter_;
};

}  // namespace

size_t acceptedPrefix(const Notation& notation, const std::vector<Token>& tokens) {
  const SavedStacks none;
  Trial trial(notation, none, {});
  const auto rejected = std::find_if(tokens.begin(), tokens.end(),
                                     [&](const Token& token) { return !trial.feed(token.code); });
  return static_cast<size_t>(rejected - tokens.begin());
}

Recovered recover(const Notation& notation, const Source& source, const std::vector<Token>& tokens,
                  Diagnostics& diagnostics, const Recompile& recompile) {
  std::vector<Token> code = withoutComments(tokens);
  if (acceptedPrefix(notation, code) == code.size()) return {std::move(code), {}, {}};

  std::vector<Span> comments;
  for (const Token& token : tokens) {
    if (token.code == kComment) comments.push_back(token.span);
  }
  code = withBrokenWordsJoined(notation, source, code);
  WordUses words(notation, source, code);
  return Recovery({.notation = notation,
                   .source = source,
                   .tokens = std::move(code),
                   .comments = std::move(comments),
                   .words = std::move(words),
                   .recompile = recompile},
                  diagnostics)
      .run();
}

}  // namespace glassbox::syntax
