#include "languages/shared_habits.h"
#include "languages/src3/src3.h"

namespace glassbox::src3 {
namespace {

using namespace shared_habits;

constexpr std::string_view kHeading = "a subroutine's heading is just `Name(n: int): int;`";
constexpr std::string_view kNoParentheses = "the items to write have no parentheses in SRC3";
constexpr std::string_view kOneAtATime = "`read` takes one variable in SRC3";
constexpr std::string_view kDeclare =
    "a declaration reads `var x: int;`, and the variable starts at 0";
constexpr std::string_view kBlocks = "write `if … then … end if;` or `while … do … end while;`";
constexpr std::string_view kBound = "a bound is a number or a constant's name in SRC3";
constexpr std::string_view kSize = "give the size alone: `array[n] of int` runs from 0 to n - 1";

constexpr HabitForm kOwn[] = {
    {"program <name>", "SRC3 has no keyword `program`",
     "a program starts with just its name and `;`", "{0}"},
    {"function <name> (", "SRC3 has no keyword `function`", kHeading, "{0}("},
    {"procedure <name> ...", "SRC3 has no procedures",
     "every subroutine has a result, which a call may drop: `Name(): int;`"},
    {"const <name> = <any>", "SRC3 has no keyword `const`", "a constant reads `var N: 10;`",
     "var {0}: {1}"},
    {"^block @ var", "declarations come first in their block, before any subroutine or statement",
     "move it up, or start a new block for it with `begin … end;`", nullptr,
     DiagnosticCode::MisplacedDeclaration},
    {"^ <type> <name> ...", "a declaration starts with `var` in SRC3", kDeclare},
    {"<type> :=", "a declaration cannot give a value in SRC3", kDeclare},
    {"<type> =", "a declaration cannot give a value in SRC3", kDeclare},
    {"^ repeat ...", "SRC3 has no `repeat`", "loop with `while … do … end while;`"},
    {"^ ;", "this `;` ends no statement",
     "`;` comes after a statement, and not after `begin`, `then`, `else` or `do`", ""},
    {"^ print <operand> ...", "SRC3 has no `print`", "print with `write a, b;` or `writeln a, b;`"},
    {"^ elif ...", "SRC3 has no `elif`", "put a whole `if … end if;` after `else`"},
    {"^ elsif ...", "SRC3 has no `elsif`", "put a whole `if … end if;` after `else`"},
    {"^ break ;", "SRC3 has no `break`", "add a `bool` variable to the loop's condition"},
    {"^ endif ...", "`end if` is two words in SRC3", "write `end if;`", "end if"},
    {"^ endwhile ...", "`end while` is two words in SRC3", "write `end while;`", "end while"},
    {"end .", "a closing `end` is followed by a name in SRC3",
     "repeat the name of the program or subroutine: `end end Name`"},
    {"<type> ) @ ;", "every subroutine has a result in SRC3",
     "give its type after the parameters: `Name(n: int): int;`"},
    {"return ;", "`return` needs a value in SRC3",
     "every subroutine has a result, as in `return 0;`"},

    {"var <name> :=", "a declaration cannot give a value in SRC3", kDeclare},
    {": <type> [", "the size of an array comes before its type in SRC3", "write `array[5] of int`"},
    {"( <type> <name>", "a parameter's type follows its name in SRC3", kHeading, "({1}: {0}"},
    {"@ <type> (", "SRC3 has no casts",
     "an int becomes a real where one is wanted, and a real never becomes an int"},
    {".. <operand> <arithmetic>", kBound, kSize},
    {"array [ <operand> <arithmetic>", kBound, kSize},

    {"mod", "SRC3 has no `mod`", "write `%`", "%"},
    {"div", "SRC3 has no `div`", "`/` between two ints drops the fraction", "/"},
    {"writeln ( )", kNoParentheses, "a bare `writeln;` ends the line", "writeln"},
    {"writeln ( <any> )", kNoParentheses, "write `writeln a, b;`", "writeln {0}"},
    {"write ( <any> )", kNoParentheses, "write `write a, b;`", "write {0}"},
    {"read ( <operand> )", "the variable to read has no parentheses in SRC3", "write `read a;`",
     "read {0}"},
    {"read ( <operand> , ...", kOneAtATime, "write `read a; read b;`"},
    {"read <operand> , <operand>", kOneAtATime, "write `read a; read b;`", "read {0}; read {1}"},
    {"read <operand> @ ,", kOneAtATime, "write `read a; read b;`"},

    {"<number> .", "a real needs a digit after its point",
     "write `{0}.0`, and any exponent after that"},
    {"{ <name> <name> ...", "`{` does not start a comment in SRC3",
     "a comment stands between `/*` and `*/`"},
    {"{", "SRC3 has no braces", kBlocks},
};

}  // namespace

std::vector<syntax::Habit> habits() {
  return syntax::habitsOf(
      {kOwn, kFor, kReversedComparisons, kPowersAndShifts, kExclamationUnequal, kDoubleEquals,
       kEqualsSignAssigns, kLogicInWords, kOtherLogicThanC, kChainedComparisons, kAddingInPlace,
       kOtherChangesInPlace, kSeparateSubscripts, kSingleQuotes},
      {{"$counting", "count with `while i < n do … i := i + 1; end while;`"},
       {"$increment", "i := i + 1;"},
       {"$assign", ":="},
       {"$unequal", "<>"},
       {"$and", "&&"},
       {"$or", "||"}});
}

std::vector<syntax::ForeignWord> foreignWords() {
  return {
      {"integer long", "SRC3 calls that type `int`", "int"},
      {"float double", "SRC3 calls that type `real`", "real"},
      {"boolean", "SRC3 calls that type `bool`", "bool"},
      {"void", "every subroutine has a result; return an `int`, which a call may drop"},
      {"char String", "SRC3 keeps text in a `string`", "string"},
      {"print printf println", "print with `write a, b;` or `writeln a, b;`"},
      {"input scanf readln", "read with `read a;`"},
  };
}

}  // namespace glassbox::src3
