#include "syntax/recovery/layout.h"

#include <algorithm>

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
      lines.push_back(
          {index, index, site.source().indentationAt(site.token(index).span.start).size()});
    }
    lines.back().end = index + 1;
  }
  return lines;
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
    if (levelsLeft > (startsWithClose ? 1 : 0)) {
      for (const BlockMarks marks : notation.blocks) {
        repairs.push_back({line.first, line.first, {site.madeUp(marks.close, line.first)}});
      }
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
    repairs.push_back({opened[0], opened[0] + 1});
    for (const BlockMarks marks : notation.blocks) {
      if (marks.open != site.token(opened.back()).code || line.end > site.stuck()) continue;
      repairs.push_back({line.end, line.end, {site.madeUp(marks.close, line.end)}});
    }
  }

  if (repairs.size() > kMostSuggestions) {
    repairs.erase(repairs.begin(), repairs.end() - kMostSuggestions);
  }
  return repairs;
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
