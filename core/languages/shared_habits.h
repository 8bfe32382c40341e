#pragma once

#include "syntax/habit.h"

/// The habits that several languages answer alike. syntax/habit.h explains how to read them. A
/// language takes the groups that hold for it, and fills the holes that each group's comment lists.
namespace glassbox::shared_habits {

using syntax::HabitForm;

inline constexpr HabitForm kReversedComparisons[] = {
    {"=>", "$language has no `=>`", "write `>=`", ">="},
    {"=<", "$language has no `=<`", "write `<=`", "<="},
};

inline constexpr HabitForm kPowersAndShifts[] = {
    {"**", "$language has no `**`", "work out a power by multiplying"},
    {"<<", "$language has no `<<`", "multiply by a power of 2"},
    {">>", "$language has no `>>`", "divide by a power of 2"},
};

// The next two have `$assign`, `$let` for what starts an assignment, and `$increment`, an example.
inline constexpr std::string_view kInFull = "write the assignment in full, as in `$increment`";

inline constexpr HabitForm kAddingInPlace[] = {
    {"^ $let <plain> ++", "$language has no `++`", kInFull, "$let{0} $assign {0} + 1"},
    {"^ $let <plain> +=", "$language has no `+=`", kInFull, "$let{0} $assign {0} +"},
    {"^ $let <plain> -= <any>", "$language has no `-=`", kInFull, "$let{0} $assign {0} - ({1})"},
    {"++", "$language has no `++`", kInFull},
    {"+=", "$language has no `+=`", kInFull},
    {"-=", "$language has no `-=`", kInFull},
};

/// For a language that multiplies, and in which `--` starts no comment.
inline constexpr HabitForm kOtherChangesInPlace[] = {
    {"^ $let <plain> --", "$language has no `--`", kInFull, "$let{0} $assign {0} - 1"},
    {"^ $let <plain> *= <any>", "$language has no `*=`", kInFull, "$let{0} $assign {0} * ({1})"},
    {"^ $let <plain> /= <any>", "$language has no `/=`", kInFull, "$let{0} $assign {0} / ({1})"},
    {"*=", "$language has no `*=`", kInFull},
    {"/=", "$language has no `/=`", kInFull},
};

/// `$assign`.
inline constexpr HabitForm kColonEquals[] = {
    {":=", "$language has no `:=`", "assign with `$assign`", "$assign"},
};

/// For a language that assigns with `:=`.
inline constexpr HabitForm kEqualsSignAssigns[] = {
    {"^ <operand> =", "`=` does not assign in $language", "assign with `:=`", "{0} :="},
};

/// For a language that compares with `=`.
inline constexpr HabitForm kDoubleEquals[] = {
    {"==", "$language has no `==`", "compare with a single `=`", "="},
};

// The next two have `$unequal`.
inline constexpr HabitForm kAngleUnequal[] = {
    {"<>", "$language has no `<>`", "write `$unequal`", "$unequal"},
};

inline constexpr HabitForm kExclamationUnequal[] = {
    {"!=", "$language has no `!=`", "write `$unequal`", "$unequal"},
};

// The next two have `$and` and `$or`, and `$tight` for any advice on how tightly those bind.
inline constexpr HabitForm kLogicInWords[] = {
    {"and", "$language has no `and`", "write `$and`$tight", "$and"},
    {"or", "$language has no `or`", "write `$or`$tight", "$or"},
};

inline constexpr HabitForm kLogicInMarks[] = {
    {"&&", "$language has no `&&`", "write `$and`$tight", "$and"},
    {"||", "$language has no `||`", "write `$or`$tight", "$or"},
    {"&&", "$language has no `&&`", "write `$and`$tight"},
    {"||", "$language has no `||`", "write `$or`$tight"},
};

/// For a language that has `&&`, `||` and `!`.
inline constexpr HabitForm kOtherLogicThanC[] = {
    {"not <sum> <compare> <sum>", "$language has no `not`",
     "write `!`, with the comparison in parentheses", "!({0} {1} {2})"},
    {"not <operand>", "$language has no `not`", "write `!`", "!{0}"},
    {"&", "$language has no `&`", "write `&&`$tight", "&&"},
    {"|", "$language has no `|`", "write `||`$tight", "||"},
};

/// `$not`.
inline constexpr HabitForm kExclamationMark[] = {
    {"!", "$language has no `!`", "write `$not`", "$not"},
};

/// `$and`, and `$open` and `$close` for the parentheses that its operands need, if any.
inline constexpr HabitForm kChainedComparisons[] = {
    {"<sum> <order> <plain> <order> <sum>", "comparisons cannot be chained",
     "compare twice: `$opena < b$close $and $openb < c$close`",
     "$open{0} {1} {2}$close $and $open{2} {3} {4}$close", DiagnosticCode::ChainedComparison},
    {"<sum> <compare> <sum> @ <compare>", "comparisons cannot be chained",
     "join two comparisons like this: `$opena < b$close $and $openc < d$close`", nullptr,
     DiagnosticCode::ChainedComparison},
};

inline constexpr std::string_view kByDividing = "the remainder of `a / b` is `a - a / b * b`";

inline constexpr HabitForm kRemainder[] = {
    // The rewrite below would take only the last factor.
    {"* <operand> %", "$language has no `%`", kByDividing},
    {"/ <operand> %", "$language has no `%`", kByDividing},
    {"<plain> % <plain>", "$language has no `%`", kByDividing, "({0} - {0} / {1} * {1})"},
    {"%", "$language has no `%`", kByDividing},
};

/// `$counting`, the advice on how to count.
inline constexpr HabitForm kFor[] = {
    {"^ for ...", "$language has no `for`", "$counting"},
};

/// `$values`, which says what values there are.
inline constexpr HabitForm kRealNumbers[] = {
    {"<number> . <number>", "$language has no real numbers", "$values"},
};

/// `$printing`, which says what can be printed.
inline constexpr HabitForm kStrings[] = {
    {"\" ...", "$language has no strings", "$printing"},
};

/// For a language that has strings.
inline constexpr HabitForm kSingleQuotes[] = {
    {"' ...", "text goes in double quotes in $language", "write `\"text\"`"},
};

/// For a language that writes `a[i, j]`.
inline constexpr HabitForm kSeparateSubscripts[] = {
    {"] [", "all subscripts go in one pair of brackets in $language", "write `a[1, 2]`", ", "},
};

inline constexpr std::string_view kNeedsBraces =
    "a body stands in braces in $language, even if it is one statement";

inline constexpr HabitForm kBodyWithoutBraces[] = {
    {"^ if <any> <body>", kNeedsBraces, "write `if condition { … }`", "if {0} { {1} }"},
    {"else <body>", kNeedsBraces, "write `else { … }`", "else { {0} }"},
};

/// For a language that writes `while condition { … }`.
inline constexpr HabitForm kWhileWithoutBraces[] = {
    {"^ while <any> <body>", kNeedsBraces, "write `while condition { … }`", "while {0} { {1} }"},
};

}  // namespace glassbox::shared_habits
