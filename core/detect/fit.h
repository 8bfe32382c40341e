#pragma once

#include <cstddef>
#include <cstdint>

#include "base/source.h"
#include "languages/language.h"

/// Measures of how well a text fits a language, from the cheapest to the dearest.
namespace glassbox::detect {

/// The start of a text, where one in the wrong family already goes wrong.
Source sampleOf(const Source& source);

/// How far the grammar gets before the first syntax error.
struct Reach {
  size_t tokens = 0;
  /// The byte at which it stuck.
  uint32_t offset = 0;
  bool isWhole = false;
  /// How many of those tokens are names.
  size_t names = 0;
};

Reach reachOf(const Language& language, const Source& source);

size_t syntaxErrorsOf(const Language& language, const Source& source);

/// The part of the tokens, from 0 to 1, that parse as they stand. It is 0 if none of them is a
/// reserved word, since a row of names fits some grammars by chance.
double soundShareOf(const Language& language, const Source& source);

/// Errors of every phase, by the course's rules.
size_t strictErrorsOf(const Language& language, const Source& source);

}  // namespace glassbox::detect
