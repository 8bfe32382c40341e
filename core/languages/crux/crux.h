#pragma once

#include "languages/language.h"

namespace glassbox::crux {

Language language();

/// `int`, `bool` and `void`: identifiers to the parser, but reserved.
inline constexpr syntax::TokenCode kTypeName = syntax::kFirstPrivateCode;

// Its parts, one for each file of this folder.
syntax::TokenCode scan(syntax::Scanner& in);
const syntax::Parser& parser();
check::Checked checkProgram(const syntax::Parsed& parsed, Diagnostics& diagnostics);
std::vector<syntax::Habit> habits();
std::vector<syntax::ForeignWord> foreignWords();
std::vector<Example> examples();

}  // namespace glassbox::crux
