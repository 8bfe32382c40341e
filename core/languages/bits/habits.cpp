#include "languages/bits/bits.h"

namespace glassbox::bits {

std::vector<syntax::Habit> habits() {
  constexpr std::string_view kArrow = "the assignment arrow has three hyphens";
  constexpr std::string_view kAnd = "write `(a < b) &&& (c < d)`";
  constexpr std::string_view kOr = "write `(a < b) @@@ (c < d)`";
  constexpr std::string_view kTwoAtATime = "conditions join only two at a time in BITS";
  constexpr std::string_view kGroup = "group them: `((a < b) &&& (c < d)) &&& (e < f)`";
  constexpr std::string_view kFirst = "assign the value to a variable first, and use that";
  constexpr std::string_view kPlainComparands =
      "a condition compares only variables and numbers in BITS";
  constexpr std::string_view kComments =
      "a comment starts with `%` and runs to the end of the line";
  constexpr std::string_view kInFull = "write the assignment in full, as in `b2 <--- b2 + 1;`";
  constexpr std::string_view kCall = "write `[b2] <--- call _f with parameters [c2];`";
  constexpr std::string_view kOneValue = "give each value a statement of its own";
  constexpr std::string_view kPowers = "work out a power by multiplying";
  constexpr std::string_view kShifts = "multiply or divide by a power of 2";
  return {
      {"^ type", "a declaration cannot follow a statement",
       "move it up, to the start of the function", nullptr, DiagnosticCode::MisplacedDeclaration},
      {"^ record", "a record's definition cannot follow a declaration or a statement",
       "move it up, to the very start of the function", nullptr,
       DiagnosticCode::MisplacedDeclaration},
      {"^ <type> <name> ;", "a declaration starts with `type` in BITS", "write `type int : b2;`",
       "type {0} : {1};"},
      {"type <type> : <name> ,", "a declaration names one variable in BITS",
       "give each its own: `type int : b2; type int : b3;`"},
      {"^ for ...", "BITS has no `for`", "count with `while (b2 < b3) … endwhile`"},
      {"^ print (", "BITS has no `print`", "print with `write(b2);`", "write("},
      {"end if", "`endif` is one word in BITS", "write `endif`, with no semicolon", "endif"},
      {"end while", "`endwhile` is one word in BITS", "write `endwhile`, with no semicolon",
       "endwhile"},
      {"return <name> ;", "the values to return stand in square brackets", "write `return [b2];`",
       "return [{0}];"},

      {"<--- <name> (", "a call is a statement of its own in BITS", kCall},
      {"^ break ;", "BITS has no `break`", "make the loop's condition false instead"},
      {") do", "BITS has no `do`", "the body follows the condition, and ends with `endwhile`", ")"},
      {"global type ...", "`global` comes last in a declaration in BITS",
       "write `type int : b2 : global;`"},
      {"type <type> : <name> <---", "a declaration cannot give a value in BITS",
       "assign the variable after the declarations"},
      {"write ( <operand> ,", "`write` takes one value in BITS", kOneValue},
      {"read ( <operand> ,", "`read` takes one variable in BITS", kOneValue},
      {"^ while ( <any> ) &&&", "the whole condition of a `while` stands in parentheses",
       "write `while ((a < b) &&& (c < d))`"},
      {"^ while ( <any> ) @@@", "the whole condition of a `while` stands in parentheses",
       "write `while ((a < b) @@@ (c < d))`"},
      {"( ( <operand> <compare> <operand> ) )", "a comparison has one pair of parentheses in BITS",
       "write `(b2 < b3)`", "({0} {1} {2})"},
      {"parameters [ <name> . ...", "an argument is a whole variable or a number in BITS", kFirst},
      {"parameters [ <operand> <arithmetic>", "an argument is a whole variable or a number in BITS",
       kFirst},
      {"# ...", "a record's name is `#` and small letters in BITS",
       "write `#point`; a comment starts with `%`"},

      {"<word>", "this is not a name that BITS allows",
       "a variable is like `b2` or `c3bd45`: one of b to d, one of 2 to 7, any of b to d, then any "
       "of 2 to 7; a field is small letters, and a function is like `_sum2`"},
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

      {"write ( <operand> <arithmetic>", "`write` takes no arithmetic in BITS", kFirst},
      {"list [ ]", "a parameter list cannot be empty in BITS",
       "a function has at least one input; with no outputs, leave that list out"},
      {"parameters [ ]", "a call has at least one argument in BITS",
       "every function has an input parameter"},
      {". <number>", "a real needs a digit before its point", "write `0.50`"},
      {"<number> .", "a real needs two digits after its point", "write `1.00`"},
      {"<name> input", "`_main` must be the last function",
       "move this function above it, or close the one above with `end`"},
      {"<--", kArrow, "write `<---`", "<---"},
      {"<-", kArrow, "write `<---`", "<---"},
      {":=", "BITS has no `:=`", "assign with `<---`", "<---"},
      {"=>", "BITS has no `=>`", "write `>=`", ">="},
      {"=<", "BITS has no `=<`", "write `<=`", "<="},
      {"**", "BITS has no `**`", kPowers},
      {"<<", "BITS has no `<<`", kShifts},
      {">>", "BITS has no `>>`", kShifts},
      {"=", "`=` does not compare in BITS", "compare with `==`", "=="},
      {"<>", "BITS has no `<>`", "write `!=`", "!="},
      {"&&", "BITS has no `&&`", kAnd, "&&&"},
      {"||", "BITS has no `||`", kOr, "@@@"},
      {"@@", "BITS has no `@@`", kOr, "@@@"},
      {"and", "BITS has no `and`", kAnd, "&&&"},
      {"or", "BITS has no `or`", kOr, "@@@"},
      {"!", "BITS has no `!`", "write `~`", "~"},
      {"<operand> <compare> <operand> &&& <operand> <compare> <operand>",
       "each side of `&&&` needs parentheses", kAnd, "({0} {1} {2}) &&& ({3} {4} {5})"},
      {"<operand> <compare> <operand> @@@ <operand> <compare> <operand>",
       "each side of `@@@` needs parentheses", kOr, "({0} {1} {2}) @@@ ({3} {4} {5})"},
      {"&&", "BITS has no `&&`", kAnd},
      {"||", "BITS has no `||`", kOr},
      {"<operand> <order> <operand> <order> <operand>", "comparisons cannot be chained",
       "compare twice: `(a < b) &&& (b < c)`", "({0} {1} {2}) &&& ({2} {3} {4})",
       DiagnosticCode::ChainedComparison},
      {"^ <plain> ++", "BITS has no `++`", kInFull, "{0} <--- {0} + 1"},
      {"^ <plain> +=", "BITS has no `+=`", kInFull, "{0} <--- {0} +"},
      {"- <operand>", "BITS has no unary minus",
       "subtract from zero: `0 - b2`, or `0.00 - b2` for a real"},
      {"<operand> <arithmetic> <sum> <compare>", kPlainComparands, kFirst},
      {"<compare> <operand> <arithmetic>", kPlainComparands, kFirst},
      {"<name> . <name> <compare>", kPlainComparands, kFirst},
      {"<compare> <name> . <name>", kPlainComparands, kFirst},

      {"{", "BITS has no braces", "write `if (…) then … endif` or `while (…) … endwhile`"},
      {"// ...", "`//` does not start a comment in BITS", kComments},
      {"\" ...", "BITS has no strings", "`write` prints only numbers and records"},
  };
}

}  // namespace glassbox::bits
