#pragma once

#include <cstdint>
#include <vector>

#include "backend/emit/emitter.h"

/// The custom sections of docs/modules.md, which are appended to a module's bytes.
namespace glassbox::backend {

/// `glassbox.routines`, unless nothing is recursive.
void appendRoutinesSection(std::vector<uint8_t>& bytes, BinaryenModuleRef module, const Plan& plan,
                           const Source& source);

/// `glassbox.debug`, as wasm_runtime/debug/info.ts types it.
void appendDebugSection(std::vector<uint8_t>& bytes, const Plan& plan, const Source& source,
                        const std::vector<Site>& sites, uint32_t firstFrame);

}  // namespace glassbox::backend
