#include "languages/source/source.h"

namespace glassbox::source {

std::vector<syntax::Habit> habits() {
  constexpr std::string_view kLate = "a declaration cannot follow a statement";
  constexpr std::string_view kMoveUp =
      "move it to the top of its block, or start a new block for it with `{ … }`";
  constexpr std::string_view kRemainder = "the remainder of `a / b` is `a - a / b * b`";
  constexpr std::string_view kInFull = "write the assignment in full, as in `i = i + 1`";
  constexpr std::string_view kComments =
      "a comment starts with `//` and runs to the end of the line";
  constexpr std::string_view kDeclare =
      "a declaration reads `var x integer`, and the variable starts at 0";
  constexpr std::string_view kFunc = "a routine reads `func f(n integer) integer { … }`";
  constexpr std::string_view kOnlyPrinted = "text can only be printed in Source";
  constexpr std::string_view kTextAlone =
      "it stands by itself in a `print` list; values are `integer` or `boolean`";
  constexpr std::string_view kBraces =
      "a body stands in braces in Source, even if it is one statement";
  constexpr std::string_view kInput = "read into variables with `input a, b`";
  constexpr std::string_view kPrint = "write `print a, \"text\", newline`";
  constexpr std::string_view kPowers = "work out a power by multiplying";
  constexpr std::string_view kShifts = "multiply or divide by a power of 2";
  return {
      {";", "Source has no semicolons", "a statement simply ends where the next one starts", ""},
      {"^ var", kLate, kMoveUp, nullptr, DiagnosticCode::MisplacedDeclaration},
      {"^ func", kLate, kMoveUp, nullptr, DiagnosticCode::MisplacedDeclaration},
      {"return <any>", "the value after `return` needs parentheses", "write `return (value)`",
       "return ({0})", DiagnosticCode::ReturnNeedsParentheses},
      {"^ for ...", "Source has no `for`",
       "count with `while`: `i = 0  while i < n { …  i = i + 1 }`"},
      {"^ do ...", "Source has no `do`", "write `repeat { … } until condition`"},
      {"^ elif <any> {", "Source has no `elif`", "write `else if`", "else if {0} {"},
      {"^ continue ...", "Source has no `continue`",
       "put the rest of the loop's body inside an `if`"},

      {"} while", "a `repeat` ends with `until` in Source",
       "give the condition for stopping: `repeat { … } until not (i < n)`"},
      {"then {", "Source has no `then`", "write `if condition { … }`", "{"},
      {"do {", "Source has no `do`", "write `while condition { … }`", "{"},
      {"then", "Source has no `then`", "write `if condition { … }`"},
      {"^ if <any> <body>", kBraces, "write `if condition { … }`", "if {0} { {1} }"},
      {"^ while <any> <body>", kBraces, "write `while condition { … }`", "while {0} { {1} }"},
      {"else <body>", kBraces, "write `else { … }`", "else { {0} }"},

      {"=>", "Source has no `=>`", "write `>=`", ">="},
      {"=<", "Source has no `=<`", "write `<=`", "<="},
      {"**", "Source has no `**`", kPowers},
      {"<<", "Source has no `<<`", kShifts},
      {">>", "Source has no `>>`", kShifts},
      {"==", "Source has no `==`", "a single `=` both assigns and compares", "="},
      {"<>", "Source has no `<>`", "write `!=`", "!="},
      {":=", "Source has no `:=`", "assign with `=`", "="},
      {"&&", "Source has no `&&`", "write `and`", " and "},
      {"||", "Source has no `||`", "write `or`", " or "},
      {"!", "Source has no `!`", "write `not`", " not "},
      {"<sum> <order> <plain> <order> <sum>", "comparisons cannot be chained",
       "compare twice: `a < b and b < c`", "{0} {1} {2} and {2} {3} {4}",
       DiagnosticCode::ChainedComparison},
      {"<sum> <compare> <sum> <compare>", "comparisons cannot be chained",
       "put the first comparison in parentheses, or join two with `and`", nullptr,
       DiagnosticCode::ChainedComparison},
      {"^ <plain> ++", "Source has no `++`", kInFull, "{0} = {0} + 1"},
      {"^ <plain> --", "Source has no `--`", kInFull, "{0} = {0} - 1"},
      {"^ <plain> +=", "Source has no `+=`", kInFull, "{0} = {0} +"},
      {"^ <plain> -= <any>", "Source has no `-=`", kInFull, "{0} = {0} - ({1})"},
      {"^ <plain> *= <any>", "Source has no `*=`", kInFull, "{0} = {0} * ({1})"},
      {"+=", "Source has no `+=`", kInFull},
      {"-=", "Source has no `-=`", kInFull},
      {"*=", "Source has no `*=`", kInFull},
      {"/=", "Source has no `/=`", kInFull},

      {"* <operand> %", "Source has no `%`", kRemainder},
      {"/ <operand> %", "Source has no `%`", kRemainder},
      {"<plain> % <plain>", "Source has no `%`", kRemainder, "({0} - {0} / {1} * {1})"},
      {"%", "Source has no `%`", kRemainder},
      {"? ...", "Source has no `? :`", "write `(a if condition else b)`"},
      {"[ <sum> , <sum> ]", "each subscript has its own brackets in Source", "write `a[i][j]`",
       "[{0}][{1}]"},
      {"print ( <any> , <any> )", "the items of `print` have no parentheses", "write `print a, b`",
       "print {0}, {1}"},
      {"print ( <operand> )", "the items of `print` have no parentheses", "write `print \"text\"`",
       "print {0}"},
      {"= input ...", "`input` is a statement in Source, and has no value", kInput},
      {"^ input <string> ...", "`input` has no prompt in Source",
       "print the prompt first: `print \"n?\"  input n`"},
      {"^ read <name> ...", "Source has no `read`", kInput},
      {"^ println ( ...", "Source has no `println`", kPrint},
      {"^ printf ( ...", "Source has no `printf`", kPrint},
      {"input ( <any> )", "the variables of `input` have no parentheses", "write `input a, b`",
       "input {0}"},

      {"int", "Source has no type `int`", "write `integer`", "integer"},
      {"bool", "Source has no type `bool`", "write `boolean`", "boolean"},
      {": <type>", "no colon comes before a type in Source", kDeclare, " {0}"},
      {"<type> =", "a declaration cannot give a value in Source",
       "assign the variable after the declarations"},
      {"var <name> =", "a declaration cannot give a value in Source", kDeclare},
      {"^ int <name> ...", "a declaration starts with `var` in Source", kDeclare},
      {"^ <type> <name> ...", "a declaration starts with `var` in Source", kDeclare},
      {"func <name> {", "a routine's name is followed by parentheses in Source", kFunc,
       "func {0}() {"},
      {") -> <type>", "no arrow comes before a result's type in Source", kFunc, ") {0}"},
      {") void {", "Source has no `void`", "a routine without a result reads `func p() { … }`",
       ") {"},
      {"[ <number> ] <type> ) ...", "an array cannot be a parameter in Source",
       "declare the array outside the routine, and use it from there"},
      {"( <type> <name>", "a parameter's type follows its name in Source", kFunc},
      {"<type> [", "the size of an array comes before its type in Source",
       "write `var a [3]integer`"},
      {"if <any> else", "a conditional expression needs parentheses",
       "write `(a if condition else b)`"},
      {":", "a block stands in braces in Source", "write `while condition { … }`"},
      {"<string> +", "text cannot be joined in Source", "list the items: `print \"total \", n`"},
      {"<compare> <string>", kOnlyPrinted, kTextAlone},
      {"<arithmetic> <string>", kOnlyPrinted, kTextAlone},
      {"( <string>", kOnlyPrinted, kTextAlone},
      {"^ def <name> ...", "Source has no `def`", kFunc},
      {"^ function <name> ...", "Source has no `function`", kFunc},
      {"^ void <name> ...", "Source has no `void`",
       "a routine without a result reads `func p() { … }`"},

      {"# ...", "`#` does not start a comment in Source", kComments},
      {"' ...", "text goes in double quotes in Source", "write `print \"text\"`"},
      {"<number> . <number>", "Source has no real numbers",
       "its types are `integer` and `boolean`"},
  };
}

std::vector<syntax::ForeignWord> foreignWords() {
  return {
      {"printf println puts write writeln", "print with `print a, \"text\", newline`"},
      {"scanf read readInt", "read with `input a, b`"},
      {"endl", "end a line with `newline`", "newline"},
  };
}

}  // namespace glassbox::source
