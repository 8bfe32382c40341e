#include "core/invariants.h"

#include <gtest/gtest.h>

#include "core/programs.h"
#include "languages/examples.h"

namespace glassbox::tests {
namespace {

void expectInvariantsUnder(const char* folder) {
  const std::vector<ProgramFile> programs = programsUnder(folder);
  ASSERT_FALSE(programs.empty());
  for (const ProgramFile& program : programs) {
    EXPECT_EQ(Invariants(*program.language, program.text).violation(), "") << program.path;
  }
}

TEST(Invariants, HoldForEveryTestProgram) { expectInvariantsUnder("tests/programs"); }

TEST(Invariants, HoldForEveryExample) { expectInvariantsUnder("public/examples"); }

TEST(Invariants, HoldForEveryRegressionInput) { expectInvariantsUnder("tests/fuzz/regressions"); }

TEST(Invariants, HoldWhileAProgramIsTyped) {
  for (const Language& language : languages()) {
    const std::string text = examplesOf(language).back().right;
    for (size_t length = 0; length <= text.size(); ++length) {
      EXPECT_EQ(Invariants(language, text.substr(0, length)).violation(), "")
          << text.substr(0, length);
    }
  }
}

TEST(Invariants, HoldForProgramsInTheWrongLanguage) {
  for (const Language& written : languages()) {
    const std::string text = examplesOf(written).back().right;
    for (const Language& chosen : languages()) {
      EXPECT_EQ(Invariants(chosen, text).violation(), "") << written.id << " as " << chosen.id;
    }
  }
}

}  // namespace
}  // namespace glassbox::tests
