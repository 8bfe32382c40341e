#pragma once

#include <string>
#include <vector>

#include "languages/language.h"

/// The wrong and right programs that explain each diagnostic. A language keeps its own in
/// examples.txt, which the build embeds. An entry there reads:
///
///     === missing-token
///     print (1 + 2
///     --- right
///     print (1 + 2)
///
/// An edition inherits its family's, passed through `Language::respell` and with its own spelling
/// of each token. An entry in its own file replaces the inherited one, or, if empty, drops it.
namespace glassbox {

/// Two whole programs: one that gets the diagnostic and nothing else, and the same one mended.
struct Example {
  DiagnosticCode code;
  std::string wrong;
  std::string right;
};

std::vector<Example> examplesOf(const Language& language);

}  // namespace glassbox
