#include "syntax/recovery/comments.h"

#include "base/text.h"

namespace glassbox::syntax {
namespace {

bool hasBlockComments(const Notation& notation) { return notation.codeOf("/**/") == kComment; }

bool startsWith(const ErrorSite& site, uint32_t index, std::string_view mark) {
  return site.source().text().substr(site.token(index).span.start).starts_with(mark);
}

Diagnostic notAComment(const ErrorSite& site, uint32_t index, std::string_view mark) {
  const Notation& notation = site.notation();
  const uint32_t start = site.token(index).span.start;
  return Diagnostic{DiagnosticCode::ForeignSyntax,
                    true,
                    {start, start + static_cast<uint32_t>(mark.size())},
                    concat(quoted(mark), " does not start a comment in ", notation.name)}
      .note(notation.lineComment.empty()
                ? "a comment stands between `/*` and `*/`"
                : concat("a comment starts with ", quoted(notation.lineComment),
                         " and runs to the end of the line"));
}

/// Drops the tokens from `first` that start before the offset `end`.
Repair skipping(const ErrorSite& site, uint32_t first, uint32_t end) {
  Repair repair{first, first};
  while (repair.end < site.endOfFile() && site.token(repair.end).span.start < end) ++repair.end;
  return repair;
}

/// The edits that put `mark` before each line of a block comment, and take its own marks away.
std::vector<Edit> asLineComments(const Source& source, Span comment, std::string_view mark) {
  std::vector<Edit> edits{{{comment.start, comment.start + 2}, std::string(mark)}};
  const uint32_t close = comment.end - 2;
  for (uint32_t line = source.lineAt(comment.start) + 1; line <= source.lineAt(close); ++line) {
    const Span text = source.lineSpan(line);
    const auto start = static_cast<uint32_t>(text.start + source.indentationAt(text.start).size());
    if (start < close) edits.push_back({{start, start}, concat(mark, " ")});
  }
  edits.push_back({{close, comment.end}, ""});
  return edits;
}

std::optional<Resolution> blockComment(Inquiry& inquiry, std::string_view open,
                                       std::string_view close) {
  const ErrorSite& site = inquiry.site();
  // The parser may have taken the mark's first half for a division or a parenthesis.
  uint32_t first = site.stuck();
  if (first > site.floor() && startsWith(site, first - 1, open)) --first;
  if (!startsWith(site, first, open)) return std::nullopt;

  Diagnostic diagnostic = notAComment(site, first, open);
  const size_t closing = site.source().text().find(close, diagnostic.span.end);
  if (closing == std::string_view::npos) {
    return open == "/*" ? std::optional(inquiry.skippingForeignForm(diagnostic)) : std::nullopt;
  }
  const Span comment{diagnostic.span.start, static_cast<uint32_t>(closing + close.size())};
  const Repair repair = skipping(site, first, comment.end);
  if (hasBlockComments(site.notation())) {
    diagnostic.offer("Use `/*` and `*/`",
                     {{diagnostic.span, "/*"}, {{comment.end - 2, comment.end}, "*/"}});
  } else if (site.endsLine(repair.end - 1)) {
    const std::string_view mark = site.notation().lineComment;
    diagnostic.offer(concat("Use ", quoted(mark)), asLineComments(site.source(), comment, mark));
  }
  return Resolution{.repair = repair,
                    .diagnostic = diagnostic,
                    .trust = Trust::SameMeaning,
                    .mistake = concat("comment ", open)};
}

/// Whether two words that are no keywords follow, as they do in a sentence and seldom in code.
bool isFollowedByProse(const ErrorSite& site, uint32_t mark) {
  const auto isPlainWord = [&](uint32_t index) {
    return isWord(site.text(index)) && site.kind(index).spelling.empty();
  };
  for (uint32_t index = mark + 1; index + 1 < site.lineEnd(mark); ++index) {
    if (isPlainWord(index) && isPlainWord(index + 1)) return true;
    if (!isWord(site.text(index)) && !site.adjoinsPrevious(index)) break;
  }
  return false;
}

bool followsStatement(const ErrorSite& site, uint32_t index) {
  return site.startsLine(index) || site.text(index - 1) == ";" || site.text(index - 1) == "{" ||
         site.text(index - 1) == "}";
}

/// The marks also stand for a remainder, a decrement, a directive and a record's name.
bool isMeantAsComment(const ErrorSite& site, uint32_t index, std::string_view mark) {
  const bool isOnStuckLine = site.line(index) == site.line(site.stuck());
  if (mark == "//") return isOnStuckLine;
  if (mark == "#") {
    const bool isDirective = site.text(index) == "#include" || site.text(index) == "#define";
    return index == site.stuck() && site.token(index).code == kInvalid && !isDirective &&
           (site.startsLine(index) || site.text(index) == "#");
  }
  if (mark == "--" && !site.endsLine(index + 1) && site.adjoinsPrevious(index + 2) &&
      !startsWith(site, index, "---"))
    return false;
  if (followsStatement(site, index) && index == site.stuck()) return true;
  return isFollowedByProse(site, index) && (index == 0 || !site.adjoinsPrevious(index));
}

std::optional<Resolution> lineComment(Inquiry& inquiry, uint32_t first, std::string_view mark) {
  ErrorSite& site = inquiry.site();
  const Span lineEnd = site.source().lineSpan(site.line(first)).atEnd();
  const Repair repair = site.measured(skipping(site, first, lineEnd.end));
  Diagnostic diagnostic = notAComment(site, first, mark);
  // In `a := b // 2;` the mark is more likely another language's operator.
  const bool cutsStatement = repair.reach <= repair.end && !followsStatement(site, first) &&
                             !startsWith(site, repair.end, mark);
  if (cutsStatement && mark != "//" && mark != "#") return std::nullopt;
  if (cutsStatement) return inquiry.skippingForeignForm(diagnostic);

  if (const std::string_view own = site.notation().lineComment; !own.empty()) {
    diagnostic.offer(concat("Use ", quoted(own)), {{diagnostic.span, std::string(own)}});
  } else if (!site.isInComment(lineEnd.end)) {
    diagnostic.offer("Use `/*` and `*/`", {{diagnostic.span, "/*"}, {lineEnd, " */"}});
  }
  return Resolution{.repair = repair,
                    .diagnostic = diagnostic,
                    .trust = Trust::SameMeaning,
                    .mistake = concat("comment ", mark)};
}

}  // namespace

std::optional<Resolution> foreignBlockComment(Inquiry& inquiry) {
  if (auto resolution = blockComment(inquiry, "/*", "*/")) return resolution;
  return blockComment(inquiry, "(*", "*)");
}

std::optional<Resolution> foreignLineComment(Inquiry& inquiry) {
  const ErrorSite& site = inquiry.site();
  const uint32_t stuck = site.stuck();
  // The parser may have taken the mark and a word or two for the end of an expression.
  const uint32_t earliest = site.lineStart(stuck > site.floor() ? stuck - 1 : stuck);
  for (uint32_t index = earliest; index <= stuck; ++index) {
    for (const std::string_view mark : {"//", "#", "%", "--"}) {
      if (startsWith(site, index, mark) && isMeantAsComment(site, index, mark))
        return lineComment(inquiry, index, mark);
    }
  }
  return std::nullopt;
}

}  // namespace glassbox::syntax
