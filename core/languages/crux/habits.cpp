#include "languages/crux/crux.h"

namespace glassbox::crux {

std::vector<syntax::Habit> habits() {
  constexpr std::string_view kChained = "comparisons cannot be chained";
  constexpr std::string_view kLoop =
      "use `loop`, and leave it with `break`: `loop { if i >= n { break; } … }`";
  constexpr std::string_view kRemainder = "the remainder of `a / b` is `a - a / b * b`";
  constexpr std::string_view kNoInitialiser = "a declaration cannot give a value in Crux";
  constexpr std::string_view kOneName = "a declaration names one variable in Crux";
  constexpr std::string_view kInFull = "write the assignment in full, as in `i = i + 1;`";
  constexpr std::string_view kComments =
      "a comment starts with `//` and runs to the end of the line";
  constexpr std::string_view kCodes = "print characters by their codes: `printChar(65);` prints A";
  constexpr std::string_view kAnd = "write `&&`, with each comparison in parentheses";
  constexpr std::string_view kOr = "write `||`, with each comparison in parentheses";
  constexpr const char* kBoth = "({0} {1} {2}) && ({3} {4} {5})";
  constexpr const char* kEither = "({0} {1} {2}) || ({3} {4} {5})";
  constexpr std::string_view kNeedsBraces = "the body of an `if` needs braces in Crux";
  constexpr std::string_view kPrinting =
      "print with `printInt(n);`, and end the line with `println();`";
  constexpr std::string_view kMain = "a program starts at `void main() { … }`";
  constexpr std::string_view kPowers = "work out a power by multiplying";
  constexpr std::string_view kShifts = "multiply or divide by a power of 2";
  return {
      {"^ while ( <any> ) {", "Crux has no `while`", kLoop, "loop { if !({0}) { break; }"},
      {"^ while <any> {", "Crux has no `while`", kLoop, "loop { if !({0}) { break; }"},
      {"^ while ...", "Crux has no `while`", kLoop},
      {"^ loop ( <any> ) {", "`loop` has no condition in Crux", kLoop,
       "loop { if !({0}) { break; }"},
      {"^ loop <any> {", "`loop` has no condition in Crux", kLoop, "loop { if !({0}) { break; }"},
      {"^ switch ...", "Crux has no `switch`", "choose with `if` and `else`"},
      {"^ for ...", "Crux has no `for`", kLoop},
      {"^ do ...", "Crux has no `do`", kLoop},
      {"else if", "Crux has no `else if`",
       "put the second `if` inside braces: `else { if … { … } }`"},
      {"^ elif ...", "Crux has no `elif`",
       "put the second `if` inside braces: `else { if … { … } }`"},
      {"return ;", "`return` needs a value in Crux",
       "a `void` function cannot return early; put the rest of it inside an `if`"},
      {"^ {", "a block cannot stand alone in Crux",
       "remove the braces or, for a scope of its own, write `if true { … }`"},

      {"=>", "Crux has no `=>`", "write `>=`", ">="},
      {"=<", "Crux has no `=<`", "write `<=`", "<="},
      {"**", "Crux has no `**`", kPowers},
      {"cout << ...", "Crux has no `cout`", kPrinting},
      {"cin >> ...", "Crux has no `cin`", "read with `n = readInt();`"},
      {"<<", "Crux has no `<<`", kShifts},
      {">>", "Crux has no `>>`", kShifts},
      {"^ <operand> = <operand> =", "assignments cannot be chained in Crux",
       "give each variable a statement of its own"},
      {"^ <operand> == <any> ;", "`==` compares, and does not assign", "assign with `=`",
       "{0} = {1};"},
      {"<sum> <compare> <sum> && <sum> <compare> <sum> && <sum> <compare> <sum>", kChained,
       "in Crux `&&` and `||` bind tighter than a comparison; put each comparison in parentheses",
       "({0} {1} {2}) && ({3} {4} {5}) && ({6} {7} {8})", DiagnosticCode::ChainedComparison},
      {"<sum> <compare> <sum> && <sum> <compare> <sum> || <sum> <compare> <sum>", kChained,
       "in Crux `&&` and `||` bind tighter than a comparison; put each comparison in parentheses",
       "({0} {1} {2}) && ({3} {4} {5}) || ({6} {7} {8})", DiagnosticCode::ChainedComparison},
      {"<sum> <compare> <sum> || <sum> <compare> <sum> && <sum> <compare> <sum>", kChained,
       "in Crux `&&` and `||` bind tighter than a comparison; put each comparison in parentheses",
       "({0} {1} {2}) || ({3} {4} {5}) && ({6} {7} {8})", DiagnosticCode::ChainedComparison},
      {"<sum> <compare> <sum> || <sum> <compare> <sum> || <sum> <compare> <sum>", kChained,
       "in Crux `&&` and `||` bind tighter than a comparison; put each comparison in parentheses",
       "({0} {1} {2}) || ({3} {4} {5}) || ({6} {7} {8})", DiagnosticCode::ChainedComparison},

      {"<sum> <compare> <sum> && <sum> <compare> <sum>", kChained,
       "in Crux `&&` binds tighter than a comparison; write `(a < b) && (c < d)`", kBoth,
       DiagnosticCode::ChainedComparison},
      {"<sum> <compare> <sum> || <sum> <compare> <sum>", kChained,
       "in Crux `||` binds tighter than a comparison; write `(a < b) || (c < d)`", kEither,
       DiagnosticCode::ChainedComparison},
      {"<sum> <order> <plain> <order> <sum>", kChained, "compare twice: `(a < b) && (b < c)`",
       "({0} {1} {2}) && ({2} {3} {4})", DiagnosticCode::ChainedComparison},
      {"<sum> <compare> <sum> <compare>", "comparisons cannot be chained",
       "put each comparison in parentheses: `(a < b) && (c < d)`", nullptr,
       DiagnosticCode::ChainedComparison},
      {"<sum> <compare> <sum> and <sum> <compare> <sum>", "Crux has no `and`", kAnd, kBoth},
      {"<sum> <compare> <sum> or <sum> <compare> <sum>", "Crux has no `or`", kOr, kEither},
      {"and", "Crux has no `and`", kAnd, "&&"},
      {"or", "Crux has no `or`", kOr, "||"},
      {"not <sum> <compare> <sum>", "Crux has no `not`",
       "write `!`, with the comparison in parentheses", "!({0} {1} {2})"},
      {"not <name>", "Crux has no `not`", "write `!`", "!{0}"},
      {"not <name>", "Crux has no `not`", "write `!`"},
      {"? ...", "Crux has no `? :`", "choose with `if` and `else`"},
      {"&", "Crux has no `&`", kAnd, "&&"},
      {"|", "Crux has no `|`", kOr, "||"},
      {"if <sum> = <sum>", "`=` assigns, and does not compare", "compare with `==`",
       "if {0} == {1}"},
      {"if ( <sum> = <sum>", "`=` assigns, and does not compare", "compare with `==`",
       "if ({0} == {1}"},

      {"^ <plain> ++", "Crux has no `++`", kInFull, "{0} = {0} + 1"},
      {"^ <plain> --", "Crux has no `--`", kInFull, "{0} = {0} - 1"},
      {"^ <plain> +=", "Crux has no `+=`", kInFull, "{0} = {0} +"},
      {"^ <plain> -= <any>", "Crux has no `-=`", kInFull, "{0} = {0} - ({1})"},
      {"^ <plain> *= <any>", "Crux has no `*=`", kInFull, "{0} = {0} * ({1})"},
      {"^ <plain> /= <any>", "Crux has no `/=`", kInFull, "{0} = {0} / ({1})"},
      {"+=", "Crux has no `+=`", kInFull},
      {"-=", "Crux has no `-=`", kInFull},
      {"*=", "Crux has no `*=`", kInFull},
      {"/=", "Crux has no `/=`", kInFull},

      {"++", "Crux has no `++`", kInFull},
      {":=", "Crux has no `:=`", "assign with `=`", "="},
      {"- <operand>", "Crux has no unary minus", "subtract from zero: `0 - 1`", "(0 - {0})"},
      {"* <operand> %", "Crux has no `%`", kRemainder},
      {"/ <operand> %", "Crux has no `%`", kRemainder},
      {"<plain> % <plain>", "Crux has no `%`", kRemainder, "({0} - {0} / {1} * {1})"},
      {"%", "Crux has no `%`", kRemainder},

      {"const ...", "Crux has no constants", "declare a variable, then assign it"},
      {"public ...", "Crux has no classes, and no `public`", kMain},
      {"main ( ) {", "a function starts with its result's type in Crux", kMain, "void main() {"},
      {"System . out ...", "Crux has no `System.out`", kPrinting},
      {"^ println ;", "a call needs its parentheses", "write `println();`", "println();"},
      {"= {", "Crux has no lists of values", "an array starts as zeros; assign each element"},
      {"<name> [ ] <name>", "the size of an array follows its name in Crux",
       "write `int a[10];`, outside the functions"},
      {"^ <type> <name> = <any> ;", kNoInitialiser, "declare the variable, then assign it",
       "{0} {1}; {1} = {2};"},
      {"^ <type> <name> =", kNoInitialiser, "declare each variable, then assign it"},
      {"<type> <name> =", kNoInitialiser,
       "a global starts at 0 or `false`; assign it at the start of `main`"},
      {"<type> <name> , <name> ;", kOneName, "give each its own: `int a; int b;`",
       "{0} {1}; {0} {2};"},
      {"<type> <name> ,", kOneName, "give each its own: `int a; int b;`"},
      {"^ <type> <name> [", "an array cannot be local in Crux", "declare it outside the functions"},
      {"<type> [", "the size of an array follows its name in Crux",
       "write `int a[10];`, outside the functions"},
      {"<type> <name> [ ]", "an array cannot be a parameter in Crux",
       "use a global array, and pass indexes into it"},
      {"] [", "an array has one dimension in Crux",
       "keep a table in one array: `a[row * width + column]`"},
      {"<type> <name> [ <name>", "the size of an array is a number in Crux",
       "write it out: `int a[10];`"},
      {"^ <type> <name> (", "a function cannot be defined inside another in Crux",
       "close the function above with `}`, or move this one out"},
      {"<type> <name> ( <any> ) ;", "Crux has no prototypes",
       "define the whole function above its first call"},
      {"<type> <name> ( ) ;", "Crux has no prototypes",
       "define the whole function above its first call"},
      {"^ if <any> <body>", kNeedsBraces, "write `if condition { … }`", "if {0} { {1} }"},
      {"else <body>", "the body of an `else` needs braces in Crux", "write `else { … }`",
       "else { {0} }"},
      {"^ if ( <any> ) <any> ;", kNeedsBraces, "write `if condition { … }`", "if ({0}) { {1}; }"},
      {"else <any> ;", "the body of an `else` needs braces in Crux", "write `else { … }`",
       "else { {0}; }"},
      {"( void )", "an empty parameter list has no `void` in Crux", "write `()`", "()"},
      {"def <name> ( ...", "Crux has no `def`",
       "start with the result's type: `int f(int n) { … }`"},

      {"# include ...", "Crux has no `#include`",
       "`printInt`, `readInt` and the others are built in"},
      {"# ...", "`#` does not start a comment in Crux", kComments},
      {"\" ...", "Crux has no strings", kCodes},
      {"' ...", "Crux has no character literals", kCodes},
      {"<number> . <number>", "Crux has no real numbers", "its types are `int` and `bool`"},
  };
}

std::vector<syntax::ForeignWord> foreignWords() {
  return {
      {"print printf puts write cout",
       "print with `printInt`, `printBool` or `printChar`, and end the line with `println()`"},
      {"input scanf read cin", "read with `readInt()` or `readChar()`"},
      {"boolean", "Crux calls that type `bool`", "bool"},
      {"integer long short char", "Crux has one integer type, `int`", "int"},
      {"float double real string String", "the types of Crux are `int` and `bool`"},
      {"var let auto", "a declaration starts with its type, `int` or `bool`"},
  };
}

}  // namespace glassbox::crux
