#include "languages/source/habits.h"

#include "syntax/notation.h"

namespace glassbox::source_2016 {
namespace {

using namespace source;
using namespace shared_habits;

constexpr std::string_view kBareName =
    "a routine without parameters has no parentheses in $language";
constexpr std::string_view kConditional = "write `(condition ? a : b)`";

constexpr HabitForm kOwn[] = {
    {"^ function", kLate, kMoveUp, nullptr, DiagnosticCode::MisplacedDeclaration},
    {"^ procedure", kLate, kMoveUp, nullptr, DiagnosticCode::MisplacedDeclaration},
    {"^declaration @ }", "a scope that has declarations needs a statement too",
     "add one, even if it is only `{ }`", nullptr, DiagnosticCode::MissingToken},
    {"return <any>", "the value after `return` follows `with` in $language",
     "write `return with value`", "return with {0}"},
    {"<name> ( )", kBareName, "its name alone declares it, and calls it", "{0}"},
    {"^ print <any>", "$language has no `print`", kPrint, "write {0}"},
    {"^ input <any>", "$language has no `input`", kInput, "read {0}"},
    {"^ break <number>", "$language has no `break`", "write `exit`", "exit {0}"},
    {"^ func <name> ...", "$language has no `func`",
     "write `$function { … }` or `$procedure { … }`"},
    {"^ elif <any> then", "$language has no `elif`", "write `else if`", "else if {0} then"},
    {"^ do", "a loop does not start with `do` in $language", "write `repeat … until condition`"},
    {"@ ? ...", "a conditional expression needs parentheses", kConditional},
    {"( <sum> @ if", "$language has no `if` in an expression", kConditional},
    {": @ [", "the size of an array follows its name in $language", "write `var a[3] : Integer`"},
    {"<type> @ [", "the size of an array follows its name in $language",
     "write `var a[3] : Integer`"},
    {"<type> @ :=", "a declaration cannot give a value in $language",
     "assign the variable after the declarations"},
    {"( <type> <name>", "a parameter's type follows its name in $language", kRoutine, "({1} : {0}"},
};

}  // namespace

std::vector<syntax::Habit> habits() {
  return syntax::habitsOf(
      {kReversedComparisons, kPowersAndShifts, kDoubleEquals, kAngleUnequal, kExclamationUnequal,
       kEqualsSignAssigns, kOwn, kFor, kLogicInMarks, kExclamationMark, kChainedComparisons,
       kAddingInPlace, kOtherChangesInPlace, kSeparateSubscripts, kEveryEdition, kSingleQuotes,
       kRealNumbers},
      {{"$counting", "count with `while`: `i := 0  while i < n do { …  i := i + 1 }`"},
       {"$values", "its types are `Integer` and `Boolean`"},
       {"$variable", "var x : Integer"},
       {"$function", "function f(n : Integer) : Integer"},
       {"$procedure", "procedure p"},
       {"$increment", "i := i + 1"},
       {"$print", "write"},
       {"$input", "read"},
       {"$assign", ":="},
       {"$unequal", "not ="},
       {"$and", "and"},
       {"$or", "or"},
       {"$not", "not"}});
}

std::vector<syntax::ForeignWord> foreignWords() {
  return {
      {"print", "print with `write a, \"text\", newline`", "write"},
      {"printf println puts put writeln", "print with `write a, \"text\", newline`"},
      {"input get", "read with `read a, b`", "read"},
      {"scanf readInt", "read with `read a, b`"},
      {"break", "leave a loop with `exit`", "exit"},
      {"endl", "end a line with `newline`", "newline"},
      {"int", "Source 2016 calls that type `Integer`", "Integer"},
      {"bool", "Source 2016 calls that type `Boolean`", "Boolean"},
  };
}

}  // namespace glassbox::source_2016
