#pragma once

#include "languages/language.h"

namespace glassbox::source {

Language language();

inline constexpr std::string_view kCommentOpen = "/*";
inline constexpr std::string_view kCommentClose = "*/";

// Its parts, one for each file of this folder.
syntax::TokenCode scan(syntax::Scanner& in);
const syntax::Parser& parser();
check::Checked checkProgram(const syntax::Parsed& parsed, Diagnostics& diagnostics);
std::vector<syntax::Habit> habits();
std::vector<syntax::ForeignWord> foreignWords();

}  // namespace glassbox::source
