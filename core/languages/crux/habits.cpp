#include "languages/crux/habits.h"

#include "base/text.h"
#include "languages/crux/crux.h"

namespace glassbox::crux {
namespace {

using namespace shared_habits;

constexpr std::string_view kChained = "comparisons cannot be chained";
constexpr std::string_view kTighter =
    "in $language `$and` and `$or` bind tighter than a comparison; put each comparison in "
    "parentheses";
constexpr std::string_view kInsideElse = "put the second `if` inside braces: `else { if … { … } }`";
constexpr std::string_view kPrintInt =
    "print with `$callprintInt(n);`, and end the line with `$callprintln();`";

constexpr HabitForm kStatements[] = {
    {"^ switch ...", "$language has no `switch`", "choose with `if` and `else`"},
    {"^ do ...", "$language has no `do`", "$counting"},
    {"else if", "$language has no `else if`", kInsideElse},
    {"^ elif ...", "$language has no `elif`", kInsideElse},
    {"return ;", "`return` needs a value in $language",
     "a function with no result cannot return early; put the rest of it inside an `if`"},
    {"^ {", "a block cannot stand alone in $language",
     "remove the braces or, for a scope of its own, write `if true { … }`"},
    {"cout << ...", "$language has no `cout`", kPrintInt},
    {"cin >> ...", "$language has no `cin`", "read with `$letn = $callreadInt();`"},
    {"System . out ...", "$language has no `System.out`", kPrintInt},
    {"^ $call println ;", "a call needs its parentheses", "write `$callprintln();`",
     "$callprintln();"},
    {"^ $call <routine> ;", "a call needs its parentheses", "write `$call{0}();`", "$call{0}();"},
    {"^ $call <routine> \n", "a call needs its parentheses", "write `$call{0}();`", "$call{0}();"},
    {"^ $let <operand> = <operand> @ =", "assignments cannot be chained in $language",
     "give each variable a statement of its own"},
    {"^ $let <operand> == <any> ;", "`==` compares, and does not assign", "assign with `=`",
     "$let{0} = {1};"},
    {"if <sum> = <sum>", "`=` assigns, and does not compare", "compare with `==`", "if {0} == {1}"},
    {"if ( <sum> = <sum>", "`=` assigns, and does not compare", "compare with `==`",
     "if ({0} == {1}"},
};

constexpr HabitForm kComparisonsInLogic[] = {
    {"<sum> <compare> <sum> $and <sum> <compare> <sum> $and <sum> <compare> <sum>", kChained,
     kTighter, "({0} {1} {2}) $and ({3} {4} {5}) $and ({6} {7} {8})",
     DiagnosticCode::ChainedComparison},
    {"<sum> <compare> <sum> $and <sum> <compare> <sum> $or <sum> <compare> <sum>", kChained,
     kTighter, "({0} {1} {2}) $and ({3} {4} {5}) $or ({6} {7} {8})",
     DiagnosticCode::ChainedComparison},
    {"<sum> <compare> <sum> $or <sum> <compare> <sum> $and <sum> <compare> <sum>", kChained,
     kTighter, "({0} {1} {2}) $or ({3} {4} {5}) $and ({6} {7} {8})",
     DiagnosticCode::ChainedComparison},
    {"<sum> <compare> <sum> $or <sum> <compare> <sum> $or <sum> <compare> <sum>", kChained,
     kTighter, "({0} {1} {2}) $or ({3} {4} {5}) $or ({6} {7} {8})",
     DiagnosticCode::ChainedComparison},
    {"<sum> <compare> <sum> $and <sum> <compare> <sum>", kChained,
     "in $language `$and` binds tighter than a comparison; write `(a < b) $and (c < d)`",
     "({0} {1} {2}) $and ({3} {4} {5})", DiagnosticCode::ChainedComparison},
    {"<sum> <compare> <sum> $or <sum> <compare> <sum>", kChained,
     "in $language `$or` binds tighter than a comparison; write `(a < b) $or (c < d)`",
     "({0} {1} {2}) $or ({3} {4} {5})", DiagnosticCode::ChainedComparison},
};

constexpr HabitForm kOtherForms[] = {
    {"? ...", "$language has no `? :`", "choose with `if` and `else`"},
    {"@ - <operand>", "$language has no unary minus", "subtract from zero: `0 - 1`", "(0 - {0})"},
    {"const ...", "$language has no constants", "declare a variable, then assign it"},
    {"public ...", "$language has no classes, and no `public`",
     "a program starts at `$main { … }`"},
    {"= @ {", "$language has no lists of values", "an array starts as zeros; assign each element"},
    {"] @ [", "an array has one dimension in $language",
     "keep a table in one array: `a[row * width + column]`"},
    {"^ if ( <any> ) <any> ;", kNeedsBraces, "write `if condition { … }`", "if ({0}) { {1}; }"},
    {"else <any> ;", kNeedsBraces, "write `else { … }`", "else { {0}; }"},
    {"( void )", "an empty parameter list has no `void` in $language", "write `()`", "()"},
    {"def <name> ( ...", "$language has no `def`", "a function reads `$function { … }`"},
    {"#include ...", "$language has no `#include`",
     "`printInt`, `readInt` and the others are built in"},
    {"#define ...", "$language has no `#define`", "write the number out, or keep it in a variable"},
    {"' ...", "$language has no character literals", "$printing"},
};

}  // namespace

std::vector<syntax::Habit> habitsWith(std::initializer_list<std::span<const HabitForm>> groups,
                                      const Spelling& spelling,
                                      std::vector<syntax::Filling> fillings) {
  const std::string parameter = filled(spelling.parameter, {.name = "n", .type = "int"});
  fillings.insert(
      fillings.end(),
      {
          {"$counting", "use `loop`, and leave it with `break`: `loop { if i >= n { break; } … }`"},
          {"$printing", "print characters by their codes: `$callprintChar(65);` prints A"},
          {"$values", "its types are `int` and `bool`"},
          {"$tight", ", with each comparison in parentheses"},
          {"$increment", "$leti = i + 1;"},
          {"$assign", "="},
          {"$unequal", "!="},
          {"$otherAnd", "and"},
          {"$otherOr", "or"},
          {"$and", "&&"},
          {"$or", "||"},
          {"$open", "("},
          {"$close", ")"},
          {"$let", std::string(spelling.beforeAssignment)},
          {"$call", std::string(spelling.beforeCall)},
          {"$variable", filled(spelling.variable, {.name = "x", .type = "int"})},
          {"$array", filled(spelling.array, {.name = "a", .type = "int", .size = "10"})},
          {"$function",
           filled(spelling.function, {.name = "f", .type = "int", .parameters = parameter})},
          {"$main", filled(spelling.procedure, {.name = "main"})},
          {"$var", std::string(split(spelling.variable, ' ').front())},
          {"$func", std::string(split(spelling.function, ' ').front())},
      });
  std::vector<syntax::Habit> habits = syntax::habitsOf(groups, fillings);
  const std::vector<syntax::Habit> common = syntax::habitsOf(
      {kReversedComparisons, kStatements, kPowersAndShifts, kAngleUnequal, kComparisonsInLogic,
       kChainedComparisons, kAddingInPlace, kOtherChangesInPlace, kColonEquals, kRemainder,
       kBodyWithoutBraces, kOtherForms, kStrings, kRealNumbers},
      fillings);
  habits.insert(habits.end(), common.begin(), common.end());
  return habits;
}

std::vector<syntax::Habit> habits() {
  return habitsWith(
      {kOnlyLoop, kFor, kComparisonsInOtherLogic, kLogicInWords, kOtherLogicThanC, kTypeFirst}, {},
      {});
}

std::vector<syntax::ForeignWord> foreignWords(const Spelling& spelling) {
  std::vector<syntax::ForeignWord> words{
      {"print printf puts write cout",
       "print with `printInt`, `printBool` or `printChar`, and end the line with `println`"},
      {"input scanf read cin", "read with `readInt` or `readChar`"},
      {"boolean", "Crux calls that type `bool`", "bool"},
      {"integer long short char i32 i64 u32 u64 usize int32 int64",
       "Crux has one integer type, `int`", "int"},
      {"float double real string String f32 f64 float64", "the types of Crux are `int` and `bool`"},
  };
  if (spelling.variable.starts_with("{type}"))
    words.push_back({"var let auto", "a declaration starts with its type, `int` or `bool`"});
  return words;
}

}  // namespace glassbox::crux
