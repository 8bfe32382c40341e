#include "languages/simple/habits.h"

#include "languages/simple/simple.h"

namespace glassbox::simple {
namespace {

using namespace shared_habits;

constexpr std::string_view kOnlySums = "the only operators are `+` and `-`";
constexpr std::string_view kImplicit =
    "just use the name: every variable is an integer, and starts at 0";

constexpr HabitForm kEveryEdition[] = {
    {"^ print (", "$language has no `print`", kWrite, "$write("},
    {"^ printf ...", "$language has no `printf`", kWrite},
    {"^ writeln (", "$language has no `writeln`", "`$write` ends the line after each value",
     "$write("},
    {"^ input (", "$language has no `input`", kRead, "$read("},
    {"^ $write <any> ;", "`$write` needs parentheses", kWrite, "$write({0});"},
    {"^ $read <any> ;", "`$read` needs parentheses", kRead, "$read({0});"},
    {"^ $read ( <name> <arithmetic>", "`$read` takes only variables",
     "read into a variable, and then add to it"},
    {"^ int <name> ...", "$language has no declarations", kImplicit},
    {"^ var <name> ...", "$language has no declarations", kImplicit},
    {"^ if ...", "$language has no `if`", kStraight},
    {"^ while ...", "$language has no loops", kStraight},
    {"^ for ...", "$language has no loops", kStraight},
    {"^ <unknown> (", "$language has no `{0}`",
     "the only statements of this shape are `$read(…);` and `$write(…);`"},
    {"*", "$language cannot multiply", kOnlySums},
    {"/", "$language cannot divide", kOnlySums},
    {"%", "$language has no remainder", kOnlySums},
    {"$end ;", "nothing follows `$end` in $language", "only comments may come after it", "$end"},
    {"$end .", "nothing follows `$end` in $language", "only comments may come after it", "$end"},
};

}  // namespace

std::vector<syntax::Habit> habitsWith(std::span<const HabitForm> own,
                                      std::vector<syntax::Filling> keywords) {
  keywords.insert(keywords.begin(), {{"$printing", "`$write` prints only numbers"},
                                     {"$values", "every value is an integer"},
                                     {"$increment", "x := x + 1;"},
                                     {"$assign", ":="}});
  return syntax::habitsOf(
      {own, kAddingInPlace, kEqualsSignAssigns, kEveryEdition, kRealNumbers, kStrings}, keywords);
}

std::vector<syntax::Habit> habits() {
  return habitsWith({}, {{"$read", "read"}, {"$write", "write"}, {"$end", "end"}});
}

}  // namespace glassbox::simple
