#pragma once

#include "languages/shared_habits.h"

/// The habits that both editions of Source answer alike.
namespace glassbox::source {

using syntax::HabitForm;

inline constexpr std::string_view kLate = "a declaration cannot follow a statement";
inline constexpr std::string_view kMoveUp =
    "move it to the top of its block, or start a new block for it with `{ … }`";
inline constexpr std::string_view kDeclare =
    "a declaration reads `$variable`, and the variable starts at 0";
inline constexpr std::string_view kRoutine = "a routine reads `$function { … }`";
inline constexpr std::string_view kPrint = "write `$print a, \"text\", newline`";
inline constexpr std::string_view kInput = "read into variables with `$input a, b`";
inline constexpr std::string_view kOnlyPrinted = "text can only be printed in $language";
inline constexpr std::string_view kTextAlone = "it stands by itself in a `$print` list";
inline constexpr std::string_view kItemsBare = "the items of `$print` have no parentheses";

/// `$print` and `$input` are keywords; `$variable`, `$function` and `$procedure` are examples.
inline constexpr HabitForm kEveryEdition[] = {
    {";", "$language has no semicolons", "a statement simply ends where the next one starts", ""},
    {"^ var", kLate, kMoveUp, nullptr, DiagnosticCode::MisplacedDeclaration},
    {"^ continue ...", "$language has no `continue`",
     "put the rest of the loop's body inside an `if`"},
    {"$print ( <any> , <any> )", kItemsBare, "write `$print a, b`", "$print {0}, {1}"},
    {"$print ( <operand> )", kItemsBare, "write `$print \"text\"`", "$print {0}"},
    {"= $input ...", "`$input` is a statement in $language, and has no value", kInput},
    {"^ $input <string> ...", "`$input` has no prompt in $language",
     "print the prompt first: `$print \"n?\"  $input n`"},
    {"$input ( <any> )", "the variables of `$input` have no parentheses", "write `$input a, b`",
     "$input {0}"},
    {"^ println ( ...", "$language has no `println`", kPrint},
    {"^ printf ( ...", "$language has no `printf`", kPrint},
    {"<type> @ =", "a declaration cannot give a value in $language",
     "assign the variable after the declarations"},
    {"var <name> =", "a declaration cannot give a value in $language", kDeclare},
    {"^ <type> <name> ...", "a declaration starts with `var` in $language", kDeclare},
    {"<string> @ +", "text cannot be joined in $language",
     "list the items: `$print \"total \", n`"},
    {"<compare> <string>", kOnlyPrinted, kTextAlone},
    {"<arithmetic> <string>", kOnlyPrinted, kTextAlone},
    {"( <string>", kOnlyPrinted, kTextAlone},
    {"^ def <name> ...", "$language has no `def`", kRoutine},
    {"^ void <name> ...", "$language has no `void`",
     "a routine without a result reads `$procedure { … }`"},
};

}  // namespace glassbox::source
