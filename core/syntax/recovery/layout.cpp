#include "syntax/recovery/layout.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace glassbox::syntax {
namespace {

constexpr uint32_t kTokensToScan = 4000;
constexpr size_t kMostSuggestions = 48;
constexpr size_t kMostBlocksEnded = 4;

struct Line {
  uint32_t first = 0;
  uint32_t end = 0;
  size_t indentation = 0;
};

/// Up to and with the stuck token's line. The end of the file is a line of its own.
std::vector<Line> linesBeforeError(const ErrorSite& site) {
  std::vector<Line> lines;
  const uint32_t earliest = site.stuck() - std::min(site.stuck(), kTokensToScan);
  for (uint32_t index = earliest; index <= site.stuck(); ++index) {
    if (index == site.endOfFile()) {
      lines.push_back({index, index, 0});
    } else if (lines.empty() || site.startsLine(index)) {
      lines.push_back({index, index, site.indentation(index)});
    }
    lines.back().end = index + 1;
  }
  return lines;
}

void addEnding(const BlockMarks& marks, Repair& repair) {
  repair.tokens.push_back(madeUp(marks.close));
  for (const TokenCode code : marks.after) repair.tokens.push_back(madeUp(code));
}

/// Each way to end `count` blocks of one kind before the token.
void suggestEndings(const ErrorSite& site, uint32_t before, size_t count,
                    std::vector<Repair>& repairs) {
  for (const BlockMarks& marks : site.notation().blocks) {
    Repair& repair = repairs.emplace_back(Repair{before, before});
    for (size_t ended = 0; ended < count; ++ended) addEnding(marks, repair);
  }
}

/// How many more blocks the line opens than it closes after that.
int blocksLeftOpen(const ErrorSite& site, const Line& line) {
  int open = 0;
  for (uint32_t index = line.first; index < line.end; ++index) {
    if (site.notation().opensBlock(site.token(index).code)) ++open;
    if (site.notation().closesBlock(site.token(index).code) && open > 0) --open;
  }
  return open;
}

/// Whether the token is the word with which some language ends a block, and is used as one.
bool isForeignEnding(const ErrorSite& site, uint32_t index) {
  constexpr auto kEndings = std::to_array<std::string_view>(
      {"}", "until", "end", "endif", "endfor", "endwhile", "endloop", "endswitch", "endcase", "fi",
       "od", "done", "next"});
  const std::string word = inSmallLetters(site.text(index));
  return std::find(kEndings.begin(), kEndings.end(), word) != kEndings.end() &&
         (site.kind(index).tokenClass != TokenClass::Name ||
          !site.useOf(site.text(index)).isOwnName);
}

/// `else if` is laid out as one block with one ending, but in some languages each `if` needs its
/// own.
void suggestEndingsOfElseIfs(const ErrorSite& site, const std::vector<Line>& lines,
                             std::vector<Repair>& repairs) {
  std::map<size_t, size_t> armsByIndentation;
  for (const Line& line : lines) {
    if (line.end - line.first > 1 && site.text(line.first) == "else" &&
        site.text(line.first + 1) == "if") {
      ++armsByIndentation[line.indentation];
    } else if (site.notation().closesBlock(site.token(line.first).code)) {
      const size_t arms = std::exchange(armsByIndentation[line.indentation], 0);
      if (arms > 0) suggestEndings(site, line.first, arms, repairs);
    }
  }
}

}  // namespace

std::vector<Repair> repairsSuggestedByLayout(const ErrorSite& site) {
  const Notation& notation = site.notation();
  const std::vector<Line> lines = linesBeforeError(site);
  std::vector<Repair> repairs;
  std::vector<size_t> openLevels;
  const bool isIndented = std::any_of(lines.begin(), lines.end(),
                                      [](const Line& line) { return line.indentation > 0; });

  for (size_t number = 0; number < lines.size(); ++number) {
    const Line& line = lines[number];
    int levelsLeft = 0;
    for (; !openLevels.empty() && openLevels.back() > line.indentation; ++levelsLeft) {
      openLevels.pop_back();
    }
    if (openLevels.empty() || openLevels.back() < line.indentation) {
      openLevels.push_back(line.indentation);
    }

    const bool startsWithClose = notation.closesBlock(site.token(line.first).code);
    const bool followsRepair = line.first > 0 && site.token(line.first - 1).inserted;
    if (levelsLeft > (startsWithClose ? 1 : 0)) suggestEndings(site, line.first, 1, repairs);

    const bool isDeeper = number > 0 && line.indentation > lines[number - 1].indentation;
    if (isDeeper && !followsRepair && blocksLeftOpen(site, lines[number - 1]) == 0) {
      for (const BlockMarks& marks : notation.blocks)
        repairs.push_back({line.first, line.first, {madeUp(marks.open)}});
    }

    const bool nextIsDeeper =
        number + 1 == lines.size() || lines[number + 1].indentation > line.indentation;
    std::vector<uint32_t> opened;
    for (uint32_t index = line.first; index < line.end; ++index) {
      const TokenCode code = site.token(index).code;
      if (notation.opensBlock(code)) opened.push_back(index);
      if (!notation.closesBlock(code)) continue;
      if (!opened.empty()) {
        opened.pop_back();
      } else if (index != line.first || levelsLeft == 0) {
        repairs.push_back({index, index + 1});
      }
    }
    if (opened.size() <= (nextIsDeeper ? 1U : 0U)) continue;
    // In a program without indentation, a line that ends with `{` says nothing of what follows.
    if (!isIndented && opened.size() == 1 && opened[0] + 1 == line.end) continue;
    repairs.push_back({opened[0], opened[0] + 1});
    for (const BlockMarks& marks : notation.blocks) {
      if (marks.open != site.token(opened.back()).code || line.end > site.stuck()) continue;
      repairs.push_back({line.end, line.end, {madeUp(marks.close)}});
    }
  }

  suggestEndingsOfElseIfs(site, lines, repairs);
  std::erase_if(repairs, [&](const Repair& repair) {
    return repair.removed() > 0 && site.token(repair.first).inserted;
  });
  if (repairs.size() > kMostSuggestions) {
    repairs.erase(repairs.begin(), repairs.end() - kMostSuggestions);
  }
  return repairs;
}

std::vector<Repair> endingsOfOpenBlocks(const ErrorSite& site) {
  const std::vector<StackEntry> stack = site.trialBefore(site.stuck()).entries();
  std::vector<Repair> repairs;
  Repair repair{site.stuck(), site.stuck()};
  // A block's last token may be on the stack still, waiting for the token after it.
  int closed = 0;
  for (size_t depth = stack.size(); depth-- > 0 && repairs.size() < kMostBlocksEnded;) {
    for (const BlockMarks& marks : site.notation().blocks) {
      if (stack[depth].symbol == marks.close) ++closed;
      if (stack[depth].symbol == marks.open && closed-- <= 0) {
        closed = 0;
        addEnding(marks, repair);
        repairs.push_back(repair);
      }
      if (stack[depth].symbol == marks.close || stack[depth].symbol == marks.open) break;
    }
  }
  return repairs;
}

std::optional<uint32_t> headingAbove(const ErrorSite& site) {
  const uint32_t earliest = site.stuck() - std::min(site.stuck(), kTokensToScan);
  uint32_t index = site.stuck();
  while (index > earliest && !site.startsLine(index)) --index;
  const bool followsBlock = site.notation().closesBlock(site.token(index).code) ||
                            (index > 0 && site.notation().closesBlock(site.token(index - 1).code));
  const size_t level = site.indentation(index);
  while (followsBlock && index-- > earliest) {
    if (site.startsLine(index) && site.indentation(index) <= level &&
        !site.notation().closesBlock(site.token(index).code))
      return index;
  }
  return std::nullopt;
}

bool layoutAllows(const ErrorSite& site, TokenCode code, uint32_t first, uint32_t end) {
  const Notation& notation = site.notation();
  const auto indentationOf = [&](uint32_t index) {
    return index == site.endOfFile() ? 0 : site.indentation(index);
  };
  if (notation.opensBlock(code)) {
    const uint32_t nextLine = site.startsLine(end) && end > first ? end : site.lineEnd(end);
    const size_t level = indentationOf(first == 0 || end > first ? first : first - 1);
    for (uint32_t index = end; index < nextLine; ++index) {
      if (notation.closesBlock(site.token(index).code)) return true;
    }
    return first == 0 || indentationOf(end) > level ||
           indentationOf(nextLine) > indentationOf(first);
  }
  if (first == 0 || first == site.endOfFile()) return true;
  if (site.startsLine(first)) {
    if (notation.opensBlock(site.token(first - 1).code)) return false;
    // A program without indentation has nothing against any line.
    if (site.indentation(first) < std::max<size_t>(site.indentation(first - 1), 1)) return true;
  }
  uint32_t start = first - 1;
  while (!site.startsLine(start) && first - start < kTokensToScan) --start;
  return blocksLeftOpen(site, {start, first}) > 0;
}

std::optional<uint32_t> closingLine(const ErrorSite& site, uint32_t token) {
  const uint32_t end = std::min(site.endOfFile(), token + kTokensToScan);
  const size_t heading = site.indentation(token);
  uint32_t index = site.lineEnd(token);
  const uint32_t body = index;
  while (index < end && !(site.startsLine(index) && site.indentation(index) <= heading)) ++index;

  if (index == body || !isForeignEnding(site, index) || site.indentation(index) != heading)
    return std::nullopt;
  return site.line(index);
}

bool movesBlockEdge(const ErrorSite& site, const Repair& repair) {
  const auto isEdge = [&](const Token& token) {
    return site.notation().opensBlock(token.code) || site.notation().closesBlock(token.code);
  };
  for (uint32_t index = repair.first; index < repair.end; ++index) {
    if (isEdge(site.token(index))) return true;
  }
  return std::any_of(repair.tokens.begin(), repair.tokens.end(),
                     [&](const Token& token) { return token.inserted && isEdge(token); });
}

bool keepsDepth(const ErrorSite& site, const Repair& repair) {
  const auto blocksOpenedBy = [&](const Token& token) {
    if (site.notation().opensBlock(token.code)) return 1;
    return site.notation().closesBlock(token.code) ? -1 : 0;
  };
  int change = 0;
  for (const Token& token : repair.tokens) change += blocksOpenedBy(token);
  for (uint32_t index = repair.first; index < repair.end; ++index) {
    change -= blocksOpenedBy(site.token(index));
  }
  return change == 0;
}

}  // namespace glassbox::syntax
