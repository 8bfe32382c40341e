#pragma once

#include <optional>

#include "syntax/recovery/inquiry.h"

namespace glassbox::syntax {

/// `/* … */` or `(* … *)` where the language lacks it. What it holds is not code, on any line.
std::optional<Resolution> foreignBlockComment(Inquiry& inquiry);

/// `//`, `#`, `%` or `--` where the language lacks it. All of a file's are one mistake.
std::optional<Resolution> foreignLineComment(Inquiry& inquiry);

}  // namespace glassbox::syntax
