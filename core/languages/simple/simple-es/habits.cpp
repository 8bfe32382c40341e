#include "languages/simple/habits.h"

namespace glassbox::simple_es {
namespace {

using namespace simple;
using namespace shared_habits;

constexpr HabitForm kOwn[] = {
    {"^ write (", "$language has no `write`", kWrite, "escribir("},
    {"^ imprimir (", "$language has no `imprimir`", kWrite, "escribir("},
    {"^ read (", "$language has no `read`", kRead, "leer("},
    {"^ end \n", "$language has no `end`", "a program stands between `inicio` and `fin`", "fin"},
    {"^ si ...", "$language has no `si`", kStraight},
    {"^ mientras ...", "$language has no loops", kStraight},
    {"^ para ...", "$language has no loops", kStraight},
};

}  // namespace

std::vector<syntax::Habit> habits() {
  return habitsWith(kOwn, {{"$read", "leer"}, {"$write", "escribir"}, {"$end", "fin"}});
}

}  // namespace glassbox::simple_es
