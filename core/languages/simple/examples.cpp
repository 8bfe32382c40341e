#include "languages/simple/simple.h"

namespace glassbox::simple {

std::vector<Example> examples() {
  return {
      {DiagnosticCode::UnexpectedCharacter, "begin\n  write($5);\nend", "begin\n  write(5);\nend"},
      {DiagnosticCode::TypographicCharacter, "begin\n  write(5 ‐ 3);\nend",
       "begin\n  write(5 - 3);\nend"},
      {DiagnosticCode::NumberTooLarge, "begin\n  write(9223372036854775808);\nend",
       "begin\n  write(9223372036854775807);\nend"},
      {DiagnosticCode::NameTooLong, "begin\n  the_number_of_students_in_the_room := 30;\nend",
       "begin\n  students := 30;\n  write(students);\nend"},
      {DiagnosticCode::MissingToken, "begin\n  a := 1\n  write(a);\nend",
       "begin\n  a := 1;\n  write(a);\nend"},
      {DiagnosticCode::UnexpectedToken, "begin\n  write(1));\nend", "begin\n  write(1);\nend"},
      {DiagnosticCode::MisspelledKeyword, "begin\n  wirte(1);\nend", "begin\n  write(1);\nend"},
      {DiagnosticCode::ForeignSyntax, "begin\n  a = 1;\n  write(a);\nend",
       "begin\n  a := 1;\n  write(a);\nend"},
      {DiagnosticCode::UnusedName, "begin\n  total := 1;\n  write(2);\nend",
       "begin\n  total := 1;\n  write(total);\nend"},
      {DiagnosticCode::NeverSet, "begin\n  write(a + 1);\nend",
       "begin\n  read(a);\n  write(a + 1);\nend"},
      {DiagnosticCode::UnarySign, "begin\n  write(-2);\nend", "begin\n  write(0 - 2);\nend"},
      {DiagnosticCode::TypographicDash, "begin\n  write(5 — 3);\nend",
       "begin\n  write(5 - 3);\nend"},
  };
}

}  // namespace glassbox::simple
