#include "languages/source/habits.h"

#include "languages/source/source.h"

namespace glassbox::source {
namespace {

using namespace shared_habits;

constexpr HabitForm kStatements[] = {
    {"^ func", kLate, kMoveUp, nullptr, DiagnosticCode::MisplacedDeclaration},
    {"return <any>", "the value after `return` needs parentheses", "write `return (value)`",
     "return ({0})", DiagnosticCode::ReturnNeedsParentheses},
    {"^ <routine> ...", "a call needs its parentheses", "write `{0}()`, even with no arguments",
     "{0}()"},
    {"^ do ...", "$language has no `do`", "write `repeat { … } until condition`"},
    {"^ elif <any> {", "$language has no `elif`", "write `else if`", "else if {0} {"},
    {"} @ while", "a `repeat` ends with `until` in $language",
     "give the condition for stopping: `repeat { … } until not (i < n)`"},
    {"then {", "$language has no `then`", "write `if condition { … }`", "{"},
    {"do {", "$language has no `do`", "write `while condition { … }`", "{"},
    {"then", "$language has no `then`", "write `if condition { … }`"},
    {"^ read <name> ...", "$language has no `read`", kInput},
};

constexpr HabitForm kOtherForms[] = {
    {"? ...", "$language has no `? :`", "write `(a if condition else b)`"},
    {"if <any> @ else", "a conditional expression needs parentheses",
     "write `(a if condition else b)`"},
    {"[ <sum> , <sum> ]", "each subscript has its own brackets in $language", "write `a[i][j]`",
     "[{0}][{1}]"},
    {"int", "$language has no type `int`", "write `integer`", "integer"},
    {"bool", "$language has no type `bool`", "write `boolean`", "boolean"},
    {": <type>", "no colon comes before a type in $language", kDeclare, " {0}"},
    {"^ int <name> ...", "a declaration starts with `var` in $language", kDeclare},
    {"func <name> {", "a routine's name is followed by parentheses in $language", kRoutine,
     "func {0}() {"},
    {") -> <type>", "no arrow comes before a result's type in $language", kRoutine, ") {0}"},
    {") void {", "$language has no `void`", "a routine without a result reads `$procedure { … }`",
     ") {"},
    {"[ <number> ] <type> ) ...", "an array cannot be a parameter in $language",
     "declare the array outside the routine, and use it from there"},
    {"( <type> <name>", "a parameter's type follows its name in $language", kRoutine, "({1} {0}"},
    {"<type> @ [", "the size of an array comes before its type in $language",
     "write `var a [3]integer`"},
    {": \n", "a block stands in braces in $language", "write `while condition { … }`"},
    {"^ function <name> ...", "$language has no `function`", kRoutine},
};

}  // namespace

std::vector<syntax::Habit> habits() {
  return syntax::habitsOf(
      {kStatements, kFor, kBodyWithoutBraces, kWhileWithoutBraces, kReversedComparisons,
       kPowersAndShifts, kDoubleEquals, kAngleUnequal, kColonEquals, kLogicInMarks,
       kExclamationMark, kChainedComparisons, kAddingInPlace, kOtherChangesInPlace, kRemainder,
       kEveryEdition, kOtherForms, kSingleQuotes, kRealNumbers},
      {{"$counting", "count with `while`: `i = 0  while i < n { …  i = i + 1 }`"},
       {"$values", "its types are `integer` and `boolean`"},
       {"$variable", "var x integer"},
       {"$function", "func f(n integer) integer"},
       {"$procedure", "func p()"},
       {"$increment", "i = i + 1"},
       {"$print", "print"},
       {"$input", "input"},
       {"$assign", "="},
       {"$unequal", "!="},
       {"$and", "and"},
       {"$or", "or"},
       {"$not", "not"}});
}

std::vector<syntax::ForeignWord> foreignWords() {
  return {
      {"printf println puts write writeln", "print with `print a, \"text\", newline`"},
      {"scanf read readInt", "read with `input a, b`"},
      {"endl", "end a line with `newline`", "newline"},
  };
}

}  // namespace glassbox::source
