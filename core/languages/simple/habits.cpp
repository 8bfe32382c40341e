#include "languages/simple/simple.h"

namespace glassbox::simple {

std::vector<syntax::Habit> habits() {
  constexpr std::string_view kOnlySums = "the only operators are `+` and `-`";
  constexpr std::string_view kStraight =
      "a program runs straight through: it assigns, reads and writes";
  constexpr std::string_view kComments =
      "a comment starts with `--` and runs to the end of the line";
  constexpr std::string_view kInFull = "write the assignment in full, as in `x := x + 1;`";
  constexpr std::string_view kWrite = "print values with `write(a, b);`";
  constexpr std::string_view kImplicit =
      "just use the name: every variable is an integer, and starts at 0";
  return {
      {"^ <name> ++", "Simple has no `++`", kInFull, "{0} := {0} + 1"},
      {"^ <name> +=", "Simple has no `+=`", kInFull, "{0} := {0} +"},
      {"^ <name> -= <operand> ;", "Simple has no `-=`", kInFull, "{0} := {0} - {1};"},
      {"^ <name> =", "`=` does not assign in Simple", "assign with `:=`", "{0} :="},
      {"^ print (", "Simple has no `print`", kWrite, "write("},
      {"^ printf ...", "Simple has no `printf`", kWrite},
      {"^ writeln (", "Simple has no `writeln`", "`write` ends the line after each value",
       "write("},
      {"^ input (", "Simple has no `input`", "read values with `read(a, b);`", "read("},
      {"^ write <any> ;", "`write` needs parentheses", kWrite, "write({0});"},
      {"^ read <any> ;", "`read` needs parentheses", "read values with `read(a, b);`",
       "read({0});"},
      {"^ read ( <name> <arithmetic>", "`read` takes only variables",
       "read into a variable, and then add to it"},
      {"^ int <name> ...", "Simple has no declarations", kImplicit},
      {"^ var <name> ...", "Simple has no declarations", kImplicit},
      {"^ if ...", "Simple has no `if`", kStraight},
      {"^ while ...", "Simple has no loops", kStraight},
      {"^ for ...", "Simple has no loops", kStraight},
      {"// ...", "`//` does not start a comment in Simple", kComments},
      {"# ...", "`#` does not start a comment in Simple", kComments},
      {"*", "Simple cannot multiply", kOnlySums},
      {"/", "Simple cannot divide", kOnlySums},
      {"%", "Simple has no remainder", kOnlySums},
      {"<number> . <number>", "Simple has no real numbers", "every value is an integer"},
      {"\" ...", "Simple has no strings", "`write` prints only numbers"},
      {"end ;", "nothing follows `end` in Simple", "only comments may come after it", "end"},
      {"end .", "nothing follows `end` in Simple", "only comments may come after it", "end"},
  };
}

}  // namespace glassbox::simple
