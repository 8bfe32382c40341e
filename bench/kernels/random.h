// The pseudo-random numbers that the kernels make their data from.
#pragma once

#include <stdint.h>

static int64_t seed;

static int64_t below(int64_t limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 256 % limit;
}
