#pragma once

#include <string_view>

#include "base/source.h"
#include "languages/language.h"

/// Tells which language and edition a text is in, by trying the real lexers and parsers on it. So
/// a new edition needs no rule of its own here.
namespace glassbox::detect {

/// The best fit for a file, which may have mistakes; null if nothing fits. `extension` settles a
/// doubt, if it is a language's.
const Language* languageOf(const Source& source, std::string_view extension);

/// For a text that `chosen` rejects, with `errors` syntax errors: another language or edition that
/// fits far better, or null.
const Language* likelierThan(const Language& chosen, const Source& source, size_t errors);

}  // namespace glassbox::detect
