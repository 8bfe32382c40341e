#include "syntax/recovery/recovery.h"

#include <algorithm>
#include <set>

#include "base/limits.h"
#include "syntax/lexer.h"
#include "syntax/recovery/habits.h"
#include "syntax/recovery/large_repair.h"
#include "syntax/recovery/layout.h"
#include "syntax/recovery/messages.h"
#include "syntax/recovery/small_repair.h"

namespace glassbox::syntax {
namespace {

/// Repairs go unreported when they follow from an earlier one, so they need a limit of their own.
constexpr size_t kMostRepairs = 2 * limits::kErrors;

struct Resolution {
  Repair repair;
  Diagnostic diagnostic;
  /// The rest of the line is worth reporting on.
  bool isTrusted = false;
  /// It says the same in this language's way, so no declaration is lost.
  bool isRewrite = false;
  /// It is another language's form, which this one has no way to say.
  bool isForeign = false;
};

/// A `;` put at the end of a line is hardly ever a wrong guess.
bool onlyEndsLine(const ErrorSite& site, const Repair& repair) {
  return repair.isInsertion() && repair.first > 0 && site.startsLine(repair.first) &&
         !site.token(repair.first - 1).unclosed &&
         site.notation().kind(repair.tokens[0].code).spelling == ";";
}

/// The stuck token or, where the diagnostic's line stopped short, the one before.
uint32_t tokenOnLineOf(const ErrorSite& site, const Diagnostic& diagnostic) {
  const bool isAbove = site.source().lineAt(diagnostic.span.start) < site.line(site.stuck());
  return isAbove && site.stuck() > site.floor() ? site.stuck() - 1 : site.stuck();
}

/// Skips the token's whole line instead of making the repair, if the parser then gets as far.
Repair orWithoutLine(ErrorSite& site, uint32_t token, const Repair& repair) {
  const Repair skipping = site.measured({site.lineStart(token), site.lineEnd(token)});
  return skipping.reach > site.stuck() && skipping.reach >= repair.reach ? skipping : repair;
}

class Recovery {
 public:
  Recovery(ParseHistory history, Diagnostics& diagnostics)
      : history_(std::move(history)),
        itemSets_(history_.notation.parser->grammar()),
        trial_(history_.notation, history_.saved, {}),
        diagnostics_(diagnostics) {
    history_.stackBefore.resize(history_.tokens.size());
  }

  Recovered run() {
    const std::vector<Token>& tokens = history_.tokens;
    // Past its depth the real parser gives up at the same token, and says so.
    for (uint32_t next = 0; next < tokens.size() && trial_.top().depth <= limits::kParserStack;) {
      history_.stackBefore[next] = trial_.saveIn(history_.saved);
      if (trial_.feed(tokens[next].code, tokens[next].span)) {
        result_.tokens.push_back(tokens[next++]);
      } else {
        next = recoverAt(next);
      }
    }
    return std::move(result_);
  }

 private:
  /// Gives the token to go on from.
  uint32_t recoverAt(uint32_t stuck) {
    ErrorSite site(history_, stuck);
    const Resolution resolution = resolve(site);
    const Repair& repair = resolution.repair;
    report(site, resolution);
    markDamage(site, resolution);

    result_.tokens.resize(result_.tokens.size() - (stuck - repair.first));
    result_.errors.push_back({static_cast<uint32_t>(result_.tokens.size()), site.token(stuck).span,
                              describeToken(site, stuck),
                              describeEach(site.notation(), site.expectedAt(stuck)),
                              describeRepair(site, repair)});
    trial_.restart(history_.stackBefore[repair.first]);
    for (const Token& token : repair.tokens) {
      trial_.feed(token.code, token.span);
      result_.tokens.push_back(token);
    }
    return history_.floor = repair.end;
  }

  Resolution resolve(ErrorSite& site) {
    if (diagnostics_.full() || result_.errors.size() >= kMostRepairs) {
      return {skipToEnd(site, itemSets_), explainStuckToken(site)};
    }
    const SmallRepair small = findSmallRepair(site);
    if (foreignEndings_.contains(site.line(site.stuck())) && !onlyEndsLine(site, small)) {
      const Repair repair = chooseRepair(site, small).repair;
      return {orWithoutLine(site, site.stuck(), repair), explainStuckToken(site)};
    }
    std::optional<KnownMistake> known = recogniseMistake(site, small.reach);
    if (known && known->repair) return {*known->repair, known->diagnostic, true, true};

    Resolution resolution = chooseRepair(site, small);
    const std::string_view warning = site.notation().commentWarning;
    if (!warning.empty() && site.stuck() > 0 && site.commentSwallowsEnd(site.stuck() - 1)) {
      resolution.diagnostic.notes.insert(resolution.diagnostic.notes.begin(),
                                         {std::string(warning)});
      resolution.diagnostic.fix.reset();
    }
    // A function that seems misplaced may only be the first sign of a block left open above.
    const bool isExplained =
        resolution.isTrusted &&
        ((small.followsLayout && small.removed() == 0) || onlyEndsLine(site, small));
    if (!known || isExplained) return resolution;

    // A foreign line that stopped short is better skipped than joined to the sound line below it.
    const uint32_t last = tokenOnLineOf(site, known->diagnostic);
    if (last < site.stuck()) resolution.repair = orWithoutLine(site, last, resolution.repair);
    return {.repair = resolution.repair, .diagnostic = known->diagnostic, .isForeign = true};
  }

  Resolution chooseRepair(ErrorSite& site, const SmallRepair& small) {
    const uint32_t stuck = site.stuck();
    const bool finishesLineAbove = small.isInsertion() && small.first == stuck &&
                                   site.startsLine(stuck) && !movesBlockEdge(site, small);
    if (small.reach <= site.endOfFile() && !finishesLineAbove &&
        !endsStatementBeforeNextError(site, small)) {
      const Repair onLine = findRepairOnLine(site, itemSets_);
      const bool clearsLine = small.reach > site.lineEnd(stuck);
      if (clearsLine ? site.isClearlyBetter(onLine, small) : onLine.reach > small.reach) {
        return {onLine, explainStuckToken(site)};
      }
      if (!clearsLine && small.reach < stuck + kConvincingRun) {
        return {skipUntilParsing(site, itemSets_), explainStuckToken(site)};
      }
    }
    return {small, explainSmallRepair(site, small), true};
  }

  /// Whether the next error, though on the same line, is in a statement of its own.
  static bool endsStatementBeforeNextError(const ErrorSite& site, const Repair& repair) {
    if (repair.reach >= site.lineEnd(site.stuck())) return false;
    for (uint32_t index = repair.end; index < repair.reach; ++index) {
      if (site.text(index) == ";") return true;
    }
    return false;
  }

  void report(const ErrorSite& site, const Resolution& resolution) {
    const uint32_t stuck = site.stuck();
    const bool followsUnclosed =
        site.token(stuck).unclosed || (stuck > 0 && site.token(stuck - 1).unclosed);
    const uint32_t line = site.source().lineAt(resolution.diagnostic.span.start);
    const bool endsForeignBlock = foreignEndings_.contains(line) ||
                                  (stuck > 0 && foreignEndings_.contains(site.line(stuck - 1)) &&
                                   resolution.repair.first < stuck);
    if (!followsUnclosed && !endsForeignBlock && line != distrustedLine_)
      add(resolution.diagnostic);
    if (!resolution.isTrusted) distrustedLine_ = line;
    if (resolution.isForeign || endsForeignBlock) {
      if (const auto ending = closingLine(site, tokenOnLineOf(site, resolution.diagnostic)))
        foreignEndings_.insert(*ending);
    }

    if (resolution.isRewrite) return;
    // A stray character among the tokens skipped is a mistake of its own.
    uint32_t reportedLine = line;
    for (uint32_t index = resolution.repair.first; index < resolution.repair.end; ++index) {
      if (site.token(index).code != kInvalid || site.line(index) == reportedLine) continue;
      reportedLine = site.line(index);
      if (foreignEndings_.contains(reportedLine)) continue;
      add(describeCharacter(site, index));
    }
  }

  void add(const Diagnostic& diagnostic) {
    Diagnostic& added = diagnostics_.report(diagnostic.code, diagnostic.span, diagnostic.message);
    added.notes = diagnostic.notes;
    added.fix = diagnostic.fix;
  }

  void markDamage(const ErrorSite& site, const Resolution& resolution) {
    const Repair& repair = resolution.repair;
    if (onlyEndsLine(site, repair)) return;

    Damage& damage = result_.damage;
    const bool guessesBlock = movesBlockEdge(site, repair) && !resolution.isRewrite;

    // What is inserted between two lines may belong to either.
    const bool looksBack = repair.first > 0 && repair.removed() == 0;
    uint32_t first = looksBack ? repair.first - 1 : repair.first;
    uint32_t last = repair.removed() == 0 ? repair.first : repair.end - 1;
    if (resolution.diagnostic.span.end <= site.token(first).span.start && first > 0 &&
        !resolution.isTrusted)
      --first;
    const Span lines =
        cover(site.source().lineSpan(site.line(first)), site.source().lineSpan(site.line(last)));
    if (!damage.regions.empty() && damage.regions.back().span.contains(lines)) {
      damage.regions.back().guessesBlock |= guessesBlock;
      return;
    }
    while (!site.startsLine(first)) --first;
    while (last < site.endOfFile() && !site.startsLine(last + 1)) ++last;

    Damage::Region& region =
        damage.regions.emplace_back(Damage::Region{.span = lines, .guessesBlock = guessesBlock});
    for (uint32_t index = first; index <= last && !resolution.isRewrite; ++index) {
      const TokenClass tokenClass = site.kind(index).tokenClass;
      if (tokenClass == TokenClass::Name) damage.names.insert(site.text(index));
      if (tokenClass == TokenClass::Type) region.mayDeclare = true;
    }
  }

  ParseHistory history_;
  ItemSets itemSets_;
  Trial trial_;
  Diagnostics& diagnostics_;
  Recovered result_;
  uint32_t distrustedLine_ = 0;
  /// The lines that close what a foreign form opened, such as `end for;`: part of the same mistake.
  std::set<uint32_t> foreignEndings_;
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
                  Diagnostics& diagnostics) {
  std::vector<Token> code = withoutComments(tokens);
  if (acceptedPrefix(notation, code) == code.size()) return {std::move(code), {}, {}};

  std::vector<Span> comments;
  for (const Token& token : tokens) {
    if (token.code == kComment) comments.push_back(token.span);
  }
  return Recovery({notation, source, std::move(code), std::move(comments)}, diagnostics).run();
}

}  // namespace glassbox::syntax
