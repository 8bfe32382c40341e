// Fits natural cubic splines through random heights, and samples them between the knots.
#include "kernel.h"
#include "random.h"

enum { LAST = 1000 };
static double height[LAST + 1], bend[LAST + 1];

static int64_t fit(void) {
  double factor[LAST + 1] = {0};
  for (int64_t i = 1; i < LAST; i++) {
    factor[i] = 1.0 / (4.0 - factor[i - 1]);
    bend[i] = (6.0 * (height[i - 1] - 2.0 * height[i] + height[i + 1]) - bend[i - 1]) * factor[i];
  }
  for (int64_t i = LAST - 1; i > 0; i--) bend[i] -= factor[i] * bend[i + 1];
  return 0;
}

static double sample(int64_t knot, double t) {
  const double s = 1.0 - t;
  return s * height[knot] + t * height[knot + 1] +
         ((s * s * s - s) * bend[knot] + (t * t * t - t) * bend[knot + 1]) / 6.0;
}

void kernel(void) {
  double total = 0;
  for (int64_t curves = read_int(0, 0); curves > 0; curves--) {
    for (int64_t i = 0; i <= LAST; i++) height[i] = below(1000) / 10.0;
    fit();
    for (int64_t i = 0; i < LAST; i++) {
      for (int64_t step = 0; step < 10; step++) total += sample(i, step / 10.0);
    }
  }
  write_real(total);
}
