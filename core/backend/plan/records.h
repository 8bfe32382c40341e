#pragma once

#include "ir/ir.h"

namespace glassbox::backend {

/// Replaces each small record with a variable for each field, which can then live in a local.
/// Record parameters and results become several. Routines keep their ids.
ir::Program splitRecords(ir::Program program);

}  // namespace glassbox::backend
