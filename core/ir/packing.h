#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "ir/ir.h"

/// A program as one block of bytes. The front end and the back end are separate WebAssembly
/// modules, each with a memory of its own, and this is all that passes from one to the other.
/// The bytes are for a back end of the same build: they have no version, and are not checked.
namespace glassbox::ir {

struct Unpacked {
  Program program;
  /// The source text, which the program's spans point into.
  std::string text;
};

std::vector<uint8_t> pack(const Program& program, std::string_view text);
Unpacked unpack(std::string_view bytes);

}  // namespace glassbox::ir
