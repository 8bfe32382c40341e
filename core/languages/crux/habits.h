#pragma once

#include "languages/crux/spelling.h"
#include "languages/shared_habits.h"

/// The groups of habits that Crux's editions choose from.
namespace glassbox::crux {

using syntax::HabitForm;

/// `groups`, and then those that hold for every edition. The holes that `fillings` leave are filled
/// from `spelling`, or as `crux` would.
std::vector<syntax::Habit> habitsWith(std::initializer_list<std::span<const HabitForm>> groups,
                                      const Spelling& spelling,
                                      std::vector<syntax::Filling> fillings);

// Loops

/// For an edition whose only loop is `loop`.
inline constexpr HabitForm kOnlyLoop[] = {
    {"^ while ( <any> ) {", "$language has no `while`", "$counting", "loop { if !({0}) { break; }"},
    {"^ while <any> {", "$language has no `while`", "$counting", "loop { if !({0}) { break; }"},
    {"^ while ...", "$language has no `while`", "$counting"},
    {"^ loop ( <any> ) {", "`loop` has no condition in $language", "$counting",
     "loop { if !({0}) { break; }"},
    {"^ loop <any> {", "`loop` has no condition in $language", "$counting",
     "loop { if !({0}) { break; }"},
};

/// For an edition whose only loop is `while`.
inline constexpr HabitForm kOnlyWhile[] = {
    {"^ loop {", "$language has no `loop`", "write `while true { … }`", "while true {"},
};

// Logic

inline constexpr std::string_view kAnd = "write `$and`, with each comparison in parentheses";
inline constexpr std::string_view kOr = "write `$or`, with each comparison in parentheses";

/// `$otherAnd` and `$otherOr` are the spellings that the edition lacks.
inline constexpr HabitForm kComparisonsInOtherLogic[] = {
    {"<sum> <compare> <sum> $otherAnd <sum> <compare> <sum>", "$language has no `$otherAnd`", kAnd,
     "({0} {1} {2}) $and ({3} {4} {5})"},
    {"<sum> <compare> <sum> $otherOr <sum> <compare> <sum>", "$language has no `$otherOr`", kOr,
     "({0} {1} {2}) $or ({3} {4} {5})"},
};

// Declarations

inline constexpr std::string_view kNoInitialiser = "a declaration cannot give a value in $language";
inline constexpr std::string_view kOneName = "a declaration names one variable in $language";
inline constexpr std::string_view kArrayForm = "write `$array`, outside the functions";
inline constexpr std::string_view kLocalArray = "an array cannot be local in $language";
inline constexpr std::string_view kArrayParameter = "an array cannot be a parameter in $language";
inline constexpr std::string_view kPassIndexes = "use a global array, and pass indexes into it";
inline constexpr std::string_view kNamedSize = "the size of an array is a number in $language";
inline constexpr std::string_view kNested =
    "a function cannot be defined inside another in $language";
inline constexpr std::string_view kMoveOut =
    "close the function above with `}`, or move this one out";

/// For an edition that declares as C does.
inline constexpr HabitForm kTypeFirst[] = {
    {"main ( ) {", "a function starts with its result's type in $language",
     "a program starts at `$main { … }`", "void main() {"},
    {"<name> [ ] <name>", "the size of an array follows its name in $language", kArrayForm},
    {"^ <type> <name> = <any> ;", kNoInitialiser, "declare the variable, then assign it",
     "{0} {1}; {1} = {2};"},
    {"^ <type> <name> =", kNoInitialiser, "declare each variable, then assign it"},
    {"<type> <name> =", kNoInitialiser,
     "a global starts at 0 or `false`; assign it at the start of `main`"},
    {"<type> <name> , <name> ;", kOneName, "give each its own: `int a; int b;`",
     "{0} {1}; {0} {2};"},
    {"<type> <name> ,", kOneName, "give each its own: `int a; int b;`"},
    {"^ <type> <name> [", kLocalArray, "declare it outside the functions"},
    {"<type> [", "the size of an array follows its name in $language", kArrayForm},
    {"<type> <name> @ [", kArrayParameter, kPassIndexes},
    {"<type> <name> [ ]", "an array needs its size in $language", kArrayForm},
    {"<type> <name> [ <name>", kNamedSize, "write it out: `$array`"},
    {"^ <type> <name> (", kNested, kMoveOut},
    {"<type> <name> ( <any> ) @ ;", "$language has no prototypes",
     "define the whole function above its first call"},
    {"<type> <name> ( ) @ ;", "$language has no prototypes",
     "define the whole function above its first call"},
};

/// For an edition in which `$var` or `$func` starts a declaration. `$colon` is the mark between a
/// name and its type, if any, and `$typed` is that mark as it is spaced.
inline constexpr HabitForm kNameFirst[] = {
    {"^ $var <name> $colon <type> = <any> ;", kNoInitialiser,
     "declare the variable, then assign it", "$var {0}$typed{1}; $let{0} = {2};"},
    {"$var <name> =", kNoInitialiser, "write `$variable`, and then assign the variable"},
    {"<type> @ =", kNoInitialiser, "declare the variable, then assign it inside a function"},
    {"$var <name> ,", kOneName, "give each its own: `$variable`"},
    {"^ $func", kNested, kMoveOut},
    {"<type> <name> ;", "a declaration starts with `$var` in $language", "write `$variable`",
     "$var {1}$typed{0};"},
    {"^declaration <type> <name> (", "a function starts with `$func` in $language",
     "write `$function { … }`"},
    {"^declaration <type> <name> [", "an array's type follows its name in $language", kArrayForm},
    {"^variable_declaration <type> <name> ...", "a declaration starts with `$var` in $language",
     "write `$variable`"},
};

/// For one of those that has the colon.
inline constexpr HabitForm kColonBeforeType[] = {
    {"( <type> <name>", "a parameter's type follows its name in $language", "write `$function`",
     "({1}$typed{0}"},
    {", <type> <name>", "a parameter's type follows its name in $language", "write `$function`",
     ", {1}$typed{0}"},
};

}  // namespace glassbox::crux
