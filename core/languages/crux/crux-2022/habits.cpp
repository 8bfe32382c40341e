#include "languages/crux/habits.h"

namespace glassbox::crux_2022 {
namespace {

using namespace crux;
using namespace shared_habits;

constexpr std::string_view kThreeParts = "a `for` has all three of its parts in $language";

constexpr HabitForm kOwn[] = {
    {"^ while ...", "$language has no `while`", "$counting"},
    {"^ loop ...", "$language has no `loop`", "$counting"},
    {"^ continue ;", "$language has no `continue`",
     "put the rest of the loop's body inside an `if`"},
    {"for ( <type> <name>", "a `for` cannot declare its variable in $language",
     "declare it above the loop: `int i; for (i = 0; …`"},
    {"for ( @ ;", kThreeParts, "$counting"},
    {"; @ )", kThreeParts, "$counting"},
    {"; <plain> ++ )", "$language has no `++`", kInFull, "; {0} = {0} + 1)"},
    {"; <plain> -- )", "$language has no `--`", kInFull, "; {0} = {0} - 1)"},
    {"; <plain> += <any> )", "$language has no `+=`", kInFull, "; {0} = {0} + {1})"},
    {"; <any> ) <body>", kNeedsBraces, "write `for (…) { … }`", "; {0}) { {1} }"},
};

}  // namespace

std::vector<syntax::Habit> habits(const Spelling& spelling) {
  return habitsWith(
      {kOwn, kComparisonsInOtherLogic, kLogicInWords, kOtherLogicThanC, kTypeFirst}, spelling,
      {{"$counting", "write `for (i = 0; i < n; i = i + 1) { … }`, which `break` can leave"}});
}

}  // namespace glassbox::crux_2022
