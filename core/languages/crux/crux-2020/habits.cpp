#include "languages/crux/habits.h"

namespace glassbox::crux_2020 {
namespace {

using namespace crux;
using namespace shared_habits;

constexpr std::string_view kUseCondition = "add a `bool` variable to the loop's condition";

constexpr std::string_view kNamesResult = "every function names its result's type in $language";

constexpr HabitForm kOwn[] = {
    {"^ <operand> =", "an assignment starts with `let` in $language", "write `let x = 1;`",
     "let {0} ="},
    {"^ <plain> ++", "$language has no `++`", kInFull, "let {0} = {0} + 1"},
    {"@ <name> (", "a call starts with `::` in $language", "write `::f(x)`", "::{0}("},
    {"^ break ...", "$language has no `break`", kUseCondition},
    {"^ continue ...", "$language has no `continue`",
     "put the rest of the loop's body inside an `if`"},
    {"let <name> :", "a declaration starts with `var` in $language", "write `$variable`",
     "var {0} :"},
    {"var <name> : <type> [", "an array's declaration starts with `array` in $language",
     kArrayForm},
    {"^ array", kLocalArray, "declare it outside the functions"},
    {"array <name> : <type> [ <name>", kNamedSize, "write it out: `$array`"},
    {"<type> @ [", kArrayParameter, kPassIndexes},
    {"func <name> ( <any> ) @ {", kNamesResult, "write `$function { … }`, with `void` for none"},
    {"func <name> ( ) @ {", kNamesResult, "write `$main { … }`"},
    {"! <operand>", "$language has no `!`", "write `not`", "not {0}"},
};

}  // namespace

std::vector<syntax::Habit> habits(const Spelling& spelling) {
  return habitsWith({kOnlyWhile, kFor, kWhileWithoutBraces, kOwn, kComparisonsInOtherLogic,
                     kLogicInMarks, kNameFirst, kColonBeforeType},
                    spelling,
                    {{"$counting", "count with `while i < n { …  let i = i + 1; }`"},
                     {"$otherAnd", "&&"},
                     {"$otherOr", "||"},
                     {"$and", "and"},
                     {"$or", "or"},
                     {"$colon", ":"},
                     {"$typed", " : "}});
}

}  // namespace glassbox::crux_2020
