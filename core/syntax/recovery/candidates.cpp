#include "syntax/recovery/candidates.h"

#include <algorithm>
#include <array>

#include "base/text.h"
#include "syntax/recovery/layout.h"

namespace glassbox::syntax {
namespace {

constexpr uint32_t kTokensToLookBack = 16;
/// BITS's `<---` with a slip in it is as many as four tokens.
constexpr uint32_t kMostPiecesOfMark = 4;

bool isMark(const TokenKind& kind) { return !kind.spelling.empty() && !isWord(kind.spelling); }

/// Whether two marks are next to each other on the keyboard, or look alike.
bool areConfused(std::string_view a, std::string_view b) {
  constexpr auto kGroups = std::to_array<std::string_view>({";:", ";,", ",.", "([{", ")]}"});
  return a.size() == 1 && b.size() == 1 &&
         std::any_of(kGroups.begin(), kGroups.end(), [&](std::string_view group) {
           return group.find(a) != std::string_view::npos &&
                  group.find(b) != std::string_view::npos;
         });
}

/// Whether one character dropped, added, changed or swapped turns one text into the other.
/// `resemblance` is too strict for texts as short as `if` and `:=`, so they are padded.
bool isOneSlipFrom(std::string_view typed, std::string_view intended) {
  return resemblance(concat("  ", typed), concat("  ", intended)) >= 3;
}

class Candidates {
 public:
  explicit Candidates(ErrorSite& site) : site_(site), notation_(site.notation()) {
    for (const TokenKind& kind : notation_.kinds) {
      if (kind.code != kEndOfFile && kind.code < kFirstPrivateCode) terminals_.push_back(&kind);
    }
    // Of equally good tokens, the one that this program uses most is the likeliest.
    std::stable_sort(terminals_.begin(), terminals_.end(), [&](const auto* a, const auto* b) {
      return site.useOf(a->spelling).count > site.useOf(b->spelling).count;
    });
  }

  std::vector<SmallRepair> find() {
    const uint32_t stuck = site_.stuck();
    const uint32_t earliest = std::min(site_.lineStart(stuck),
                                       stuck - std::min(stuck - site_.floor(), kTokensToLookBack));
    tryLayout();
    for (uint32_t index = stuck + 1; index-- > earliest;) tryEdits(index);
    // Without its `repeat`, a block parses well as far as the `until`.
    if (const auto heading = headingAbove(site_); heading && *heading < earliest) {
      if (!site_.token(*heading).inserted && !site_.token(*heading + 1).inserted)
        tryEdits(*heading);
    }
    for (Repair& repair : endingsOfOpenBlocks(site_))
      consider(std::move(repair), Slip::Missing, cost::kOperator);
    return std::move(found_);
  }

 private:
  void consider(Repair candidate, Slip slip, int cost, std::string_view spelling = {}) {
    Repair repair = site_.measured(std::move(candidate));
    if (repair.reach <= std::max(site_.stuck(), repair.end)) return;
    found_.push_back({std::move(repair), slip, cost, spelling});
  }

  /// To the grammar, one place is often as good as another for a block to end. Indentation knows.
  void tryLayout() {
    std::vector<Repair> repairs = repairsSuggestedByLayout(site_);
    for (size_t number = repairs.size(); number-- > 0;) {
      const Slip slip = repairs[number].removed() > 0 ? Slip::Spare : Slip::Missing;
      consider(std::move(repairs[number]), slip,
               slip == Slip::Spare ? cost::kKeyword : cost::kByLayout);
    }
  }

  void tryEdits(uint32_t index) {
    for (const TokenKind* kind : terminals_)
      consider({index, index, {madeUp(kind->code)}}, Slip::Missing, costOfMissing(*kind, index));
    for (const std::string_view name : notation_.typeNames) {
      Repair repair{index, index};
      site_.addTokensOf(name, repair);
      consider(std::move(repair), Slip::Missing, cost::kKeyword, name);
    }
    if (index == site_.endOfFile()) return;
    tryRemoving(index);
    trySwapping(index);
    for (const TokenKind* kind : terminals_) tryReplacing(index, *kind);
    tryMendingMark(index);
  }

  bool isBlockEdge(TokenCode code) const {
    return notation_.opensBlock(code) || notation_.closesBlock(code);
  }

  int costOfMissing(const TokenKind& kind, uint32_t before) const {
    const bool isAtLineEnd = before > 0 && site_.endsLine(before - 1);
    if (isBlockEdge(kind.code) && !isSecondWordOfEnding(before)) {
      return layoutAllows(site_, kind.code, before, before) ? cost::kKeyword : cost::kAgainstLayout;
    }
    if (kind.spelling == "newline" && isAtLineEnd && site_.text(before - 1) == ",")
      return cost::kKeyword;
    if (kind.tokenClass == TokenClass::Constant || kind.spelling == "newline")
      return cost::kOtherToken + 2;
    if (kind.spelling.empty())
      return before == site_.stuck() ? cost::kValue : cost::kOtherToken + 1;
    if (kind.spelling == "not" || kind.spelling == "!" || kind.spelling == "~")
      return cost::kValue + 1;
    if (kind.spelling == ";") {
      const bool endsBlock = notation_.closesBlock(site_.token(before).code);
      return isAtLineEnd || endsBlock ? cost::kCommon : cost::kOperator;
    }
    if (kind.isReservedWord()) {
      // Two statements seldom share a line without a `;` or a brace between them.
      const bool splitsLine = !site_.startsLine(before) && notation_.startsStatement(kind.code) &&
                              site_.kind(before - 1).spelling.empty();
      return splitsLine ? cost::kValue : cost::kKeyword;
    }
    // A mark between two lines would make one statement of them.
    const bool closes = kind.spelling == ")" || kind.spelling == "]";
    const int joining =
        isAtLineEnd && !closes && site_.indentation(before) <= site_.indentation(before - 1) ? 2
                                                                                             : 0;
    if (kind.tokenClass == TokenClass::Operator) return cost::kOperator + joining;
    return enclosesLittle(kind, before) ? cost::kValue + 1 : cost::kPunctuation + joining;
  }

  bool isSecondWordOfEnding(uint32_t index) const {
    return index > 0 && notation_.closesBlock(site_.token(index - 1).code) &&
           site_.text(index) == ";";
  }

  /// Whether the `(` would stand before a lone operand, where nobody needs one: `2 * (a)`.
  bool enclosesLittle(const TokenKind& kind, uint32_t before) const {
    return kind.spelling == "(" && before > 0 && before < site_.endOfFile() &&
           site_.text(before + 1) == ")" && site_.stuck() == before + 1 &&
           site_.kind(before - 1).tokenClass != TokenClass::Name;
  }

  void tryRemoving(uint32_t index) {
    const TokenKind& kind = site_.kind(index);
    const bool isDoubled = !site_.startsLine(index) && site_.text(index - 1) == site_.text(index);
    int cost = kind.isReservedWord() ? cost::kOtherToken : cost::kValue + 1;
    if (kind.tokenClass == TokenClass::Punctuation) cost = cost::kValue;
    if (isBlockEdge(kind.code) && !site_.startsLine(index)) cost = cost::kOtherToken;
    if (isBlockEdge(kind.code) && site_.startsLine(index)) cost = cost::kAgainstLayout;
    if (kind.code == kInvalid && !isWord(site_.text(index))) cost = cost::kValue;
    // `a ** b` and `a << b` are another language's operators, and not slips.
    const bool isForeign = kind.tokenClass == TokenClass::Operator && site_.adjoinsPrevious(index);
    if (isDoubled) cost = isForeign || kind.code == kInvalid ? cost::kValue : cost::kDoubled;
    if (isDoubled && kind.spelling == "(" && site_.adjoinsPrevious(index) &&
        !isClosedJustBeforeError(index))
      cost = cost::kKeyword;
    consider({index, index + 1}, isDoubled ? Slip::Doubled : Slip::Spare, cost);
  }

  /// If so, a `)` at the error would only make `((…))`. If not, it may well be what is missing.
  bool isClosedJustBeforeError(uint32_t open) const {
    int depth = 0;
    for (uint32_t index = open; index < site_.stuck(); ++index) {
      if (site_.text(index) == "(") ++depth;
      if (site_.text(index) == ")" && --depth == 0) return index + 1 == site_.stuck();
    }
    return false;
  }

  /// Whether the swap would turn the `+` of `(1 + )` into a sign.
  bool swapMakesSign(uint32_t first) const {
    if (first == 0 || site_.kind(first + 1).tokenClass != TokenClass::Operator) return false;
    const TokenKind& before = site_.kind(first - 1);
    const bool wantsOperand =
        !before.spelling.empty() && before.spelling != ")" && before.spelling != "]";
    const bool isSign = site_.text(first + 1) == "+" || site_.text(first + 1) == "-";
    return isSign && wantsOperand && site_.kind(first).spelling.empty();
  }

  /// The tree keeps its tokens in the order of the text, so the one that moves is made up anew.
  void trySwapping(uint32_t index) {
    if (index + 1 == site_.endOfFile()) return;
    const Token& first = site_.token(index);
    const Token& second = site_.token(index + 1);
    int cost = cost::kSwapped + (site_.startsLine(index + 1) ? 1 : 0);
    if (swapMakesSign(index))
      cost = site_.text(index + 1) == "-" ? cost::kValue : cost::kOtherToken;
    if (!site_.kind(index).spelling.empty()) {
      consider({index, index + 2, {second, madeUp(first.code)}}, Slip::Swapped, cost);
    } else if (!site_.kind(index + 1).spelling.empty() ||
               site_.kind(index + 1).tokenClass == TokenClass::Type) {
      consider({index, index + 2, {madeUp(second.code), first}}, Slip::Swapped, cost);
    }
  }

  void tryReplacing(uint32_t index, const TokenKind& kind) {
    const TokenKind& old = site_.kind(index);
    const std::string_view text = site_.text(index);
    Repair repair{index, index + 1, {madeUp(kind.code)}};
    if (old.spelling.empty() && isWord(text) && isWord(kind.spelling)) {
      // A variable `i` is only one slip from `if`, but it turns up all over its program.
      const bool isRare = site_.useOf(text).count == 1;
      const bool isClose = isOneSlipFrom(text, kind.spelling);
      if (resemblance(text, kind.spelling) > 0 || isClose) {
        const int cost = isClose ? cost::kCommon : cost::kSwapped;
        return consider(std::move(repair), Slip::Misspelt,
                        isRare || text.size() > 2 ? cost : cost::kOperator);
      }
    }
    int cost = old.tokenClass == kind.tokenClass ? cost::kOtherToken : cost::kOtherToken + 1;
    if (old.code == kInvalid && !isWord(text)) cost = cost::kValue + 1;
    if (isMark(kind) && kind.spelling.size() > 1 && text.size() + 1 == kind.spelling.size() &&
        isOneSlipFrom(text, kind.spelling))
      cost = old.tokenClass == TokenClass::Operator ? cost::kValue : cost::kPunctuation;
    if (isWord(text) && isWord(kind.spelling) && isOneSlipFrom(text, kind.spelling))
      cost = cost::kOperator;
    const bool isConfused = areConfused(text, kind.spelling) && !isDecimalPoint(index);
    if (isConfused) cost = cost::kPunctuation;
    if (!isConfused && isBlockEdge(kind.code) && !isBlockEdge(old.code) &&
        !layoutAllows(site_, kind.code, index, index + 1))
      cost = cost::kAgainstLayout;
    consider(std::move(repair), Slip::Wrong, cost);
  }

  bool isDecimalPoint(uint32_t index) const {
    const auto touchesNumber = [&](uint32_t second, uint32_t number) {
      return site_.adjoinsPrevious(second) && site_.kind(number).tokenClass == TokenClass::Number;
    };
    return site_.text(index) == "." && index > 0 &&
           (touchesNumber(index + 1, index + 1) ||
            (touchesNumber(index, index - 1) && site_.text(index + 1) == ";"));
  }

  /// A long mark with a slip in it falls into several tokens: `=:` for `:=`.
  void tryMendingMark(uint32_t first) {
    for (uint32_t end = first + 2; end <= std::min(first + kMostPiecesOfMark, site_.endOfFile());
         ++end) {
      if (!site_.adjoinsPrevious(end - 1)) return;
      const std::string_view text = site_.source().text(site_.span(first, end));
      for (const TokenKind* kind : terminals_) {
        const bool hasOwnCharacters =
            text.find_first_not_of(kind->spelling) == std::string_view::npos;
        if (isMark(*kind) && kind->spelling.size() > 1 && hasOwnCharacters &&
            isOneSlipFrom(text, kind->spelling))
          consider({first, end, {madeUp(kind->code)}}, Slip::Wrong, cost::kCommon);
      }
    }
  }

  ErrorSite& site_;
  const Notation& notation_;
  std::vector<const TokenKind*> terminals_;
  std::vector<SmallRepair> found_;
};

}  // namespace

std::vector<SmallRepair> candidateRepairs(ErrorSite& site) { return Candidates(site).find(); }

}  // namespace glassbox::syntax
