#include "fuzz/front_end.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  return glassbox::tests::fuzz("simple", data, size);
}
