#pragma once

#include "languages/language.h"

namespace glassbox::bits {

Language language();

/// `=`, which the parser takes for `<---`.
inline constexpr syntax::TokenCode kEqualsSign = syntax::kFirstPrivateCode;

// Its parts, one for each file of this folder.
syntax::TokenCode scan(syntax::Scanner& in);
const syntax::Parser& parser();
check::Checked checkProgram(const syntax::Parsed& parsed, Diagnostics& diagnostics);
std::vector<syntax::Habit> habits();

}  // namespace glassbox::bits
