#pragma once

#include <optional>

#include "syntax/recovery/inquiry.h"

// Strategies for a word that is not what the student took it for.
namespace glassbox::syntax {

/// `BEGIN` where keywords are in small letters. All of a file's are one mistake.
std::optional<Resolution> keywordInCapitals(Inquiry& inquiry);

/// A word whose form the language does not allow for a name, such as `left` for a variable in BITS.
/// The parser reads it as the name that was meant, and the fix renames every use.
std::optional<Resolution> misformedName(Inquiry& inquiry);

/// The same for a keyword: `int loop;`.
std::optional<Resolution> keywordAsName(Inquiry& inquiry);

/// Another use of a word that one of those two has reported.
std::optional<Resolution> nameAlreadyReported(Inquiry& inquiry);

/// A statement that starts with a word of some other language: `put "hi"`.
std::optional<Resolution> unknownWord(Inquiry& inquiry);

}  // namespace glassbox::syntax
