#include "languages/bits/habits.h"

namespace glassbox::bits_2022 {
namespace {

using namespace bits;

constexpr std::string_view kLate = "a type's definition cannot follow a declaration or a statement";

constexpr syntax::HabitForm kOwn[] = {
    {"^ @ union <name> <lines> endunion", kLate, kToVeryStart, nullptr,
     DiagnosticCode::MisplacedDeclaration},
    {"^ @ definetype", kLate, kToVeryStart, nullptr, DiagnosticCode::MisplacedDeclaration},
    {"^function union <name> <lines> endunion", kOutside, kMoveInside, nullptr,
     DiagnosticCode::MisplacedDeclaration},
    {"^function @ definetype", kOutside, kMoveInside, nullptr,
     DiagnosticCode::MisplacedDeclaration},
    {"as <name> ;", "no `;` follows `definetype` in $language",
     "write `definetype record #a as #b`", "as {0}"},
    {"definetype @ <name>", "`definetype` says whether it names a record or a union",
     "write `definetype record #a as #b`"},
    {"end union", "`endunion` is one word in $language", "write `endunion`", "endunion"},
    {"typedef ...", "$language has no `typedef`", "write `definetype record #a as #b`"},
};

}  // namespace

std::vector<syntax::Habit> habits() { return habitsWith(kOwn, "variables, fields and numbers"); }

}  // namespace glassbox::bits_2022
