#include "kernel.h"
#include "random.h"

enum { SIZE = 500 };
static double x[502], residual[502], direction[502], product[502];

static double dot(const double* a, const double* b) {
  double sum = 0;
  for (int64_t i = 1; i <= SIZE; i++) sum += a[i] * b[i];
  return sum;
}

static double solve(void) {
  for (int64_t i = 1; i <= SIZE; i++) {
    x[i] = 0;
    residual[i] = below(1000) / 1000.0;
    direction[i] = residual[i];
  }
  double error = dot(residual, residual);
  while (error > 1e-12) {
    for (int64_t i = 1; i <= SIZE; i++) {
      product[i] = 2.01 * direction[i] - direction[i - 1] - direction[i + 1];
    }
    double step = error / dot(direction, product);
    for (int64_t i = 1; i <= SIZE; i++) {
      x[i] += step * direction[i];
      residual[i] -= step * product[i];
    }
    const double previous = error;
    error = dot(residual, residual);
    step = error / previous;
    for (int64_t i = 1; i <= SIZE; i++) direction[i] = residual[i] + step * direction[i];
  }
  return dot(x, x);
}

void kernel(void) {
  double total = 0;
  for (int64_t systems = read_int(0, 0); systems > 0; systems--) total += solve();
  write_real(total);
}
