#pragma once

#include <optional>

#include "syntax/recovery/inquiry.h"

// The strategies that need no file of their own. recovery.cpp has the order in which all are tried.
namespace glassbox::syntax {

std::optional<Resolution> tooManyErrors(Inquiry& inquiry);

/// The line that closes a foreign form which has been reported. It is skipped without a word.
std::optional<Resolution> endOfForeignBlock(Inquiry& inquiry);

/// A habit that can be said in this language's way. That is both the fix and the repair.
std::optional<Resolution> habitWithRewrite(Inquiry& inquiry);

/// A slip of the fingers. It comes before a habit's advice, since what a slip leaves often looks
/// like a habit: without its `endwhile`, a loop seems to hold the `return` below it.
std::optional<Resolution> usualSlip(Inquiry& inquiry);

/// A habit that has no rewrite.
std::optional<Resolution> habitWithAdvice(Inquiry& inquiry);

std::optional<Resolution> oneTokenChanged(Inquiry& inquiry);

/// The last resort, which always succeeds.
Resolution tokensSkipped(Inquiry& inquiry);

}  // namespace glassbox::syntax
