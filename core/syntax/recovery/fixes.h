#pragma once

#include <optional>

#include "base/diagnostics.h"
#include "syntax/recovery/small_repair.h"

namespace glassbox::syntax {

/// Keywords and punctuation, as a person would type them: `end if;`.
std::string spell(const Notation& notation, const std::vector<Token>& tokens);

/// The small repair as a fix, laid out as a person would type it. That a repair parses does not
/// show that it is what was meant, so there is none that makes up or drops a name or a value, or
/// that changes a keyword which says what a statement does.
std::optional<Fix> fixFor(const ErrorSite& site, const SmallRepair& repair);

/// Words the title of a fix that is a guess: "One choice: insert `+`".
void markAsOneChoice(Fix& fix);

/// Whether a token missing between two lines belongs at the start of the second.
bool startsItsLine(const ErrorSite& site, const SmallRepair& repair);

/// The token that `close` would close, if it stood before the token at `index`.
std::optional<Span> findOpener(const ErrorSite& site, uint32_t index, TokenCode close);

/// The innermost block that is open at the stuck token.
std::optional<Span> findOpenBlock(const ErrorSite& site);

/// `text` in place of `span`, with a space wherever two words would run together.
std::string keptApart(const Source& source, Span span, std::string text);

}  // namespace glassbox::syntax
