#include "languages/bits/habits.h"

#include "languages/bits/bits.h"

namespace glassbox::bits {
namespace {

using namespace shared_habits;

constexpr std::string_view kArrow = "the assignment arrow has three hyphens";
constexpr std::string_view kAnd = "write `(a < b) &&& (c < d)`";
constexpr std::string_view kOr = "write `(a < b) @@@ (c < d)`";
constexpr std::string_view kTwoAtATime = "conditions join only two at a time in $language";
constexpr std::string_view kGroup = "group them: `((a < b) &&& (c < d)) &&& (e < f)`";
constexpr std::string_view kCall = "write `[b2] <--- call _f with parameters [c2];`";
constexpr std::string_view kOneValue = "give each value a statement of its own";

constexpr HabitForm kEveryEdition[] = {
    {"^ type", "a declaration cannot follow a statement",
     "move it up, to the start of the function", nullptr, DiagnosticCode::MisplacedDeclaration},
    {"^ @ record <name> <lines> endrecord",
     "a record's definition cannot follow a declaration or a statement", kToVeryStart, nullptr,
     DiagnosticCode::MisplacedDeclaration},
    {"^function record <name> <lines> endrecord", kOutside, kMoveInside, nullptr,
     DiagnosticCode::MisplacedDeclaration},
    {"^function @ type", kOutside, kMoveInside, nullptr, DiagnosticCode::MisplacedDeclaration},
    {"^ <type> <name> ;", "a declaration starts with `type` in $language", "write `type int : b2;`",
     "type {0} : {1};"},
    {"type <type> : <name> ,", "a declaration names one variable in $language",
     "give each its own: `type int : b2; type int : b3;`"},
    {"^ print (", "$language has no `print`", "print with `write(b2);`", "write("},
    {"end if", "`endif` is one word in $language", "write `endif`, with no semicolon", "endif"},
    {"end record", "`endrecord` is one word in $language", "write `endrecord`", "endrecord"},
    {"struct ...", "$language has no `struct`", "write `record #point … endrecord`"},
    {"end while", "`endwhile` is one word in $language", "write `endwhile`, with no semicolon",
     "endwhile"},
    {"return <name> ;", "the values to return stand in square brackets", "write `return [b2];`",
     "return [{0}];"},

    {"<--- @ <name> (", "a call is a statement of its own in $language", kCall},
    {"^ break ;", "$language has no `break`", "make the loop's condition false instead"},
    {") do", "$language has no `do`", "the body follows the condition, and ends with `endwhile`",
     ")"},
    {"global type ...", "`global` comes last in a declaration in $language",
     "write `type int : b2 : global;`"},
    {"type <type> : <name> <---", "a declaration cannot give a value in $language",
     "assign the variable after the declarations"},
    {"write ( <operand> @ ,", "`write` takes one value in $language", kOneValue},
    {"read ( <operand> @ ,", "`read` takes one variable in $language", kOneValue},
    {"^ while ( <any> ) &&&", "the whole condition of a `while` stands in parentheses",
     "write `while ((a < b) &&& (c < d))`"},
    {"^ while ( <any> ) @@@", "the whole condition of a `while` stands in parentheses",
     "write `while ((a < b) @@@ (c < d))`"},
    {"( ( <operand> <compare> <operand> ) )",
     "a comparison has one pair of parentheses in $language", "write `(b2 < b3)`", "({0} {1} {2})"},
    {"parameters [ <name> @ .", "an argument is a whole variable or a number in $language", kFirst},
    {"parameters [ <operand> @ <arithmetic>",
     "an argument is a whole variable or a number in $language", kFirst},
    {"^ while <operand> <compare> <operand>", "the condition of a `while` stands in parentheses",
     "write `while (b2 < b3)`", "while ({0} {1} {2})"},
    {"^ <name> <--- call", "the variables that take a call's results stand in square brackets",
     "write `[b2] <--- call …`", "[{0}] <--- call"},
    {"^ return", "`return` can only be a function's last statement",
     "keep the result in a variable, and return it at the end"},
    {"&&& ( <any> ) &&&", kTwoAtATime, kGroup},
    {"&&& ( <any> ) @@@", kTwoAtATime, kGroup},
    {"@@@ ( <any> ) &&&", kTwoAtATime, kGroup},
    {"@@@ ( <any> ) @@@", kTwoAtATime, kGroup},

    {"write ( <operand> @ <arithmetic>", "`write` takes no arithmetic in $language", kFirst},
    {"list [ ]", "a parameter list cannot be empty in $language",
     "a function has at least one input; with no outputs, leave that list out"},
    {"parameters [ ]", "a call has at least one argument in $language",
     "every function has an input parameter"},
    {". <number>", "a real needs a digit before its point", "write `0.{0}`"},
    {"<number> .", "a real needs two digits after its point", "write `{0}.00`"},
    {"@ <name> input", "a function cannot follow `_main`, or stand inside another",
     "move this function above `_main`, or close the one above with `end`"},
    {"<--", kArrow, "write `<---`", "<---"},
    {"<-", kArrow, "write `<---`", "<---"},
    {"=", "`=` does not compare in $language", "compare with `==`", "=="},
    {"@@", "$language has no `@@`", kOr, "@@@"},
    {"<operand> <compare> <operand> &&& <operand> <compare> <operand>",
     "each side of `&&&` needs parentheses", kAnd, "({0} {1} {2}) &&& ({3} {4} {5})"},
    {"<operand> <compare> <operand> @@@ <operand> <compare> <operand>",
     "each side of `@@@` needs parentheses", kOr, "({0} {1} {2}) @@@ ({3} {4} {5})"},
    {"<operand> <order> <operand> <order> <operand>", "comparisons cannot be chained",
     "compare twice: `(a < b) &&& (b < c)`", "({0} {1} {2}) &&& ({2} {3} {4})",
     DiagnosticCode::ChainedComparison},
    {"@ - <operand>", "$language has no unary minus",
     "subtract from zero: `0 - b2`, or `0.00 - b2` for a real"},
    {"<operand> @ <arithmetic> <sum> <compare>", kComparands, kFirst},
    {"<compare> <operand> @ <arithmetic>", kComparands, kFirst},
    {"{", "$language has no braces", "write `if (…) then … endif` or `while (…) … endwhile`"},
};

constexpr HabitForm kFieldInCondition[] = {
    {"<name> @ . <name> <compare>", kComparands, kFirst},
    {"<compare> <name> @ . <name>", kComparands, kFirst},
};

}  // namespace

std::vector<syntax::Habit> habitsWith(std::span<const HabitForm> own, std::string_view comparands) {
  return syntax::habitsOf({own, kReversedComparisons, kPowersAndShifts, kAddingInPlace,
                           kOtherChangesInPlace, kColonEquals, kAngleUnequal, kEveryEdition, kFor,
                           kLogicInMarks, kLogicInWords, kExclamationMark, kStrings},
                          {{"$comparands", std::string(comparands)},
                           {"$counting", "count with `while (b2 < b3) … endwhile`"},
                           {"$printing", "`write` prints only numbers and records"},
                           {"$tight", ", with each comparison in parentheses"},
                           {"$increment", "b2 <--- b2 + 1;"},
                           {"$assign", "<---"},
                           {"$unequal", "!="},
                           {"$and", "&&&"},
                           {"$or", "@@@"},
                           {"$not", "~"}});
}

std::vector<syntax::Habit> habits() {
  return habitsWith(kFieldInCondition, "variables and numbers");
}

}  // namespace glassbox::bits
