#pragma once

#include <string>

#include "syntax/notation.h"

namespace glassbox::api {

/// A language's grammar as the workbench reads it: no actions, and tokens as programs spell them.
std::string grammarText(const syntax::Notation& notation);

}  // namespace glassbox::api
