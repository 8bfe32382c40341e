#include "kernel.h"

static int64_t steps(double re, double im) {
  double x = 0, y = 0;
  int64_t count = 0;
  for (; count < 200 && x * x + y * y <= 4.0; count++) {
    const double kept = x * x - y * y + re;
    y = 2.0 * x * y + im;
    x = kept;
  }
  return count;
}

void kernel(void) {
  const int64_t n = read_int(0, 0);
  int64_t total = 0;
  for (int64_t row = 0; row < n; row++) {
    for (int64_t column = 0; column < n; column++)
      total += steps(3.0 * column / n - 2.0, 2.0 * row / n - 1.0);
  }
  write_int(total);
}
