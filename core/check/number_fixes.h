#pragma once

#include "base/diagnostics.h"
#include "base/source.h"
#include "ir/types.h"

namespace glassbox::check {

/// Where `value` is a literal whose number the type `wanted` can hold exactly, offers to write it
/// so: `0.00` for `0`, or `3` for `3.0`.
void offerNumberAs(ir::TypeId wanted, const Source& source, Span value, Diagnostic& diagnostic);

}  // namespace glassbox::check
