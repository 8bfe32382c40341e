#include "kernel.h"

static int64_t fibonacci(int64_t n) {
  if (n < 2) return n;
  return fibonacci(n - 1) + fibonacci(n - 2);
}

void kernel(void) { write_int(fibonacci(read_int(0, 0))); }
