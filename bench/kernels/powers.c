#include "kernel.h"

static int64_t power(int64_t base, int64_t exponent, int64_t modulus) {
  int64_t result = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = result * base % modulus;
    base = base * base % modulus;
  }
  return result;
}

void kernel(void) {
  int64_t count = 0;
  for (int64_t n = read_int(0, 0); n > 2; n--) count += power(2, n - 1, n) == 1;
  write_int(count);
}
