#include "languages/crux/habits.h"

namespace glassbox::crux_go {
namespace {

using namespace crux;
using namespace shared_habits;

constexpr HabitForm kOwn[] = {
    {"^ for {", "$language has no `for`", "write `loop { … }`", "loop {"},
    {"^ for <any> {", "$language has no `for`", "$counting", "loop { if !({0}) { break; }"},
    {"<name> : <type>", "no colon comes before a type in $language", "write `$variable`",
     "{0} {1}"},
    {") -> <type>", "no arrow comes before a result's type in $language", "write `$function`",
     ") {0}"},
    {"^ var <name> [", kLocalArray, "declare it outside the functions"},
    {"var <name> [ @ <name>", kNamedSize, "write it out: `$array`"},
    {"var <name> <type> [", "the size of an array comes before its type in $language", kArrayForm},
    {"( <name> @ [", kArrayParameter, kPassIndexes},
    {"fmt . ...", "$language has no packages", "print with `printInt(n);` and `println();`"},
    {"^declaration package ...", "$language has no packages", "a program is just its declarations"},
    {"^ <name> :=", "$language has no `:=`",
     "declare the variable with `$variable`, and assign it with `=`"},
};

}  // namespace

std::vector<syntax::Habit> habits(const Spelling& spelling) {
  return habitsWith({kOwn, kOnlyLoop, kFor, kComparisonsInOtherLogic, kLogicInWords,
                     kOtherLogicThanC, kNameFirst},
                    spelling, {{"$colon", ""}, {"$typed", " "}});
}

}  // namespace glassbox::crux_go
