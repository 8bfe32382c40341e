#include "syntax/recovery/layout.h"

#include <algorithm>
#include <map>
#include <utility>

namespace glassbox::syntax {
namespace {

constexpr uint32_t kTokensToScan = 4000;
constexpr size_t kMostSuggestions = 24;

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

/// Each way to end `count` blocks of one kind before the token.
void suggestEndings(const ErrorSite& site, uint32_t before, size_t count,
                    std::vector<Repair>& repairs) {
  for (const BlockMarks& marks : site.notation().blocks) {
    Repair& repair = repairs.emplace_back(Repair{before, before});
    for (size_t ended = 0; ended < count; ++ended) {
      repair.tokens.push_back(site.madeUp(marks.close, before));
      for (const TokenCode code : marks.after) repair.tokens.push_back(site.madeUp(code, before));
    }
  }
}

/// `else if` is laid out as one block with one ending, but in some languages each `if` needs its
/// own.
void suggestEndingsOfElseIfs(const ErrorSite& site, const std::vector<Line>& lines,
                             uint32_t earliest, std::vector<Repair>& repairs) {
  std::map<size_t, size_t> armsByIndentation;
  for (const Line& line : lines) {
    if (line.end - line.first > 1 && site.text(line.first) == "else" &&
        site.text(line.first + 1) == "if") {
      ++armsByIndentation[line.indentation];
    } else if (site.notation().closesBlock(site.token(line.first).code)) {
      const size_t arms = std::exchange(armsByIndentation[line.indentation], 0);
      if (arms > 0 && line.first >= earliest) suggestEndings(site, line.first, arms, repairs);
    }
  }
}

}  // namespace

std::vector<Repair> repairsSuggestedByLayout(const ErrorSite& site, uint32_t earliest) {
  const Notation& notation = site.notation();
  const std::vector<Line> lines = linesBeforeError(site);
  std::vector<Repair> repairs;
  std::vector<size_t> openLevels;

  for (size_t number = 0; number < lines.size(); ++number) {
    const Line& line = lines[number];
    int levelsLeft = 0;
    for (; !openLevels.empty() && openLevels.back() > line.indentation; ++levelsLeft) {
      openLevels.pop_back();
    }
    if (openLevels.empty() || openLevels.back() < line.indentation) {
      openLevels.push_back(line.indentation);
    }
    if (line.first < earliest) continue;

    const bool startsWithClose = notation.closesBlock(site.token(line.first).code);
    if (levelsLeft > (startsWithClose ? 1 : 0)) suggestEndings(site, line.first, 1, repairs);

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
    repairs.push_back({opened[0], opened[0] + 1});
    for (const BlockMarks& marks : notation.blocks) {
      if (marks.open != site.token(opened.back()).code || line.end > site.stuck()) continue;
      repairs.push_back({line.end, line.end, {site.madeUp(marks.close, line.end)}});
    }
  }

  suggestEndingsOfElseIfs(site, lines, earliest, repairs);
  if (repairs.size() > kMostSuggestions) {
    repairs.erase(repairs.begin(), repairs.end() - kMostSuggestions);
  }
  return repairs;
}

std::optional<uint32_t> closingLine(const ErrorSite& site, uint32_t token) {
  const uint32_t end = std::min(site.endOfFile(), token + kTokensToScan);
  const size_t heading = site.indentation(token);
  uint32_t index = site.lineEnd(token);
  const uint32_t body = index;
  while (index < end && !(site.startsLine(index) && site.indentation(index) <= heading)) ++index;

  const std::string_view word = site.text(index);
  const bool closes = word == "}" || word == "until" || word.starts_with("end");
  if (index == body || !closes || site.indentation(index) != heading) return std::nullopt;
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

}  // namespace glassbox::syntax
