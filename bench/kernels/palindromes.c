#include "kernel.h"

static int64_t reversed(int64_t n) {
  int64_t result = 0;
  for (; n != 0; n /= 10) result = result * 10 + n % 10;
  return result;
}

void kernel(void) {
  int64_t count = 0;
  for (int64_t n = read_int(0, 0); n > 0; n--) count += reversed(n) == n;
  write_int(count);
}
