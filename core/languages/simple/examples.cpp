#include "languages/simple/simple.h"

namespace glassbox::simple {

std::vector<Example> examples() {
  return {
      {Code::UnexpectedCharacter, "begin\n  write($5);\nend", "begin\n  write(5);\nend"},
      {Code::TypographicCharacter, "begin\n  write(5 ‐ 3);\nend", "begin\n  write(5 - 3);\nend"},
      {Code::NumberTooLarge, "begin\n  write(9223372036854775808);\nend",
       "begin\n  write(9223372036854775807);\nend"},
      {Code::NameTooLong, "begin\n  the_number_of_students_in_the_room := 30;\nend",
       "begin\n  students := 30;\n  write(students);\nend"},
      {Code::MissingToken, "begin\n  a := 1\n  write(a);\nend",
       "begin\n  a := 1;\n  write(a);\nend"},
      {Code::UnexpectedToken, "begin\n  write(1));\nend", "begin\n  write(1);\nend"},
      {Code::MisspelledKeyword, "begin\n  wirte(1);\nend", "begin\n  write(1);\nend"},
      {Code::ForeignSyntax, "begin\n  a = 1;\n  write(a);\nend",
       "begin\n  a := 1;\n  write(a);\nend"},
      {Code::UnusedName, "begin\n  total := 1;\n  write(2);\nend",
       "begin\n  total := 1;\n  write(total);\nend"},
      {Code::NeverSet, "begin\n  write(a + 1);\nend", "begin\n  read(a);\n  write(a + 1);\nend"},
      {Code::UnarySign, "begin\n  write(-2);\nend", "begin\n  write(0 - 2);\nend"},
      {Code::TypographicDash, "begin\n  write(5 — 3);\nend", "begin\n  write(5 - 3);\nend"},
  };
}

}  // namespace glassbox::simple
