#pragma once

#include "languages/crux/spelling.h"
#include "languages/edition.h"

namespace glassbox::crux {

Language language();
/// Crux with an edition's syntax, and with messages and examples in its spelling.
Language edition(Edition differences, const Spelling& spelling);

/// `int`, `bool` and `void`: identifiers to the parser, but reserved.
inline constexpr syntax::TokenCode kTypeName = syntax::kFirstPrivateCode;

// Its parts, one for each file of this folder.
syntax::TokenCode scan(syntax::Scanner& in);
const syntax::Parser& parser();
CheckProgram checker(const Spelling& spelling);
std::vector<syntax::Habit> habits();
std::vector<syntax::ForeignWord> foreignWords(const Spelling& spelling);

}  // namespace glassbox::crux
