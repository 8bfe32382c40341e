#include <gmock/gmock.h>

#include "api/compilation.h"

namespace glassbox {
namespace {

using testing::Contains;

/// The errors of a Source program that is given to Simple's checker, which knows few of its nodes.
std::vector<std::string> errorsWithSimpleChecker(std::string_view text) {
  Language mismatched = *findLanguage("source");
  mismatched.check = findLanguage("simple")->check;
  api::Compilation compilation(mismatched, text, false);
  std::vector<std::string> messages;
  for (const Diagnostic& diagnostic : compilation.diagnostics().inSourceOrder()) {
    if (diagnostic.code == DiagnosticCode::UncheckedConstruct && diagnostic.isError)
      messages.push_back(diagnostic.message);
  }
  return messages;
}

TEST(Checker, ReportsAStatementThatItHasNoRuleFor) {
  EXPECT_THAT(errorsWithSimpleChecker("while 1 { }"), Contains(testing::HasSubstr("`While`")));
}

TEST(Checker, ReportsAnExpressionThatItHasNoRuleFor) {
  EXPECT_THAT(errorsWithSimpleChecker("print newline"), Contains(testing::HasSubstr("`Newline`")));
}

TEST(Checker, ReportsAnOperatorThatItHasNoRuleFor) {
  EXPECT_THAT(errorsWithSimpleChecker("print 2 * 3"), Contains(testing::HasSubstr("`Binary`")));
}

}  // namespace
}  // namespace glassbox
