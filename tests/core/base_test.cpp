#include <gtest/gtest.h>

#include <algorithm>

#include "base/diagnostics.h"
#include "base/limits.h"
#include "base/source.h"
#include "base/text.h"

namespace glassbox {
namespace {

TEST(Source, EndsLinesAtLfCrlfAndCr) {
  const Source source("a\nb\r\nc\rd");
  EXPECT_EQ(source.lineAt(2), 2U);
  EXPECT_EQ(source.lineAt(5), 3U);
  EXPECT_EQ(source.lineAt(7), 4U);
  EXPECT_EQ(source.text(source.lineSpan(2)), "b");
  EXPECT_EQ(source.text(source.lineSpan(4)), "d");
}

TEST(Source, FindsALineWhicheverWasFoundBefore) {
  const std::string text = "a\n\nbc\nd\n\n\nef";
  const Source source(text);
  for (uint32_t before = 0; before <= text.size(); ++before) {
    for (uint32_t offset = 0; offset <= text.size(); ++offset) {
      source.lineAt(before);
      EXPECT_EQ(source.lineAt(offset), 1 + std::count(text.begin(), text.begin() + offset, '\n'));
    }
  }
}

TEST(Source, CountsColumnsInCharactersAndOffsetsInUtf16) {
  const Source source("é漢😀x");
  const uint32_t x = source.size() - 1;
  EXPECT_EQ(source.positionAt(x).column, 4U);
  EXPECT_EQ(source.utf16Offset(x), 4U);
  EXPECT_EQ(source.byteOffset(4), x);
  EXPECT_EQ(source.byteOffset(99), source.size());
}

TEST(Source, GivesAByteOrderMarkNoColumn) { EXPECT_EQ(Source("\uFEFFx").positionAt(3).column, 1U); }

TEST(Source, ReplacesBytesThatAreNotUtf8) {
  EXPECT_EQ(Source("a\xFF\xC3(\xED\xA0\x80").text(), "a?\?(?\?\?");
}

TEST(Text, QuotesOneShortLineOfWholeCharacters) {
  EXPECT_EQ(glassbox::quoted("a\nb"), "`a…`");
  EXPECT_EQ(glassbox::quoted(std::string(47, 'x') + "漢字"), "`" + std::string(47, 'x') + "漢…`");
}

TEST(Text, TellsSlipsFromOtherNames) {
  EXPECT_GT(resemblance("Total", "total"), resemblance("totl", "total"));
  EXPECT_GT(resemblance("whlie", "while"), 0);
  EXPECT_EQ(resemblance("a", "b"), 0);
  EXPECT_EQ(resemblance("width", "height"), 0);
}

TEST(Diagnostics, MakeDeparturesErrorsOnlyWhenStrict) {
  for (const bool strict : {false, true}) {
    Diagnostics diagnostics(strict);
    diagnostics.report(DiagnosticCode::UnarySign, {}, "");
    EXPECT_EQ(diagnostics.hasErrors(), strict);
    EXPECT_FALSE(diagnostics.hasMistakes());
  }
}

TEST(Diagnostics, StopAtTheLimitAndSaySoLast) {
  Diagnostics diagnostics;
  for (uint32_t at = 3 * limits::kErrors; at > 0; --at)
    diagnostics.report(DiagnosticCode::UndeclaredName, {at, at}, "");
  const std::vector<Diagnostic> reported = diagnostics.inSourceOrder();
  EXPECT_EQ(reported.size(), limits::kErrors + 1);
  EXPECT_EQ(reported.back().code, DiagnosticCode::TooManyErrors);
}

}  // namespace
}  // namespace glassbox
