#include "languages/crux/habits.h"

namespace glassbox::crux_rust {
namespace {

using namespace crux;
using namespace shared_habits;

constexpr HabitForm kOwn[] = {
    {"let mut <name>", "$language has no `mut`", "every variable can be assigned", "let {0}"},
    {"<name> ! ( ...", "$language has no macros", "print with `printInt(n);` and `println();`"},
    {") : <type>", "an arrow comes before a result's type in $language", "write `$function`",
     ") -> {0}"},
    {"^ let <name> : [", kLocalArray, "declare it outside the functions"},
    {"[ <type> ; @ <name>", kNamedSize, "write it out: `$array`"},
    {"let <name> : <type> [", "an array's type stands in brackets in $language", kArrayForm},
    {"( <name> : @ [", kArrayParameter, kPassIndexes},
};

}  // namespace

std::vector<syntax::Habit> habits(const Spelling& spelling) {
  return habitsWith({kOwn, kOnlyWhile, kFor, kWhileWithoutBraces, kComparisonsInOtherLogic,
                     kLogicInWords, kOtherLogicThanC, kNameFirst, kColonBeforeType},
                    spelling,
                    {{"$counting", "count with `while i < n { …  i = i + 1; }`"},
                     {"$colon", ":"},
                     {"$typed", ": "}});
}

}  // namespace glassbox::crux_rust
