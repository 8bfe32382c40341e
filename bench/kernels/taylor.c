#include "kernel.h"

static double sine(double angle) {
  const double smallest = 1.0 / 1000000000000.0;
  double sum = 0, term = angle, power = 1;
  while (term > smallest || term < 0 - smallest) {
    sum += term;
    term = (0 - term) * angle * angle / ((power + 1) * (power + 2));
    power += 2;
  }
  return sum;
}

void kernel(void) {
  double angle = 0, squares = 0;
  for (int64_t left = read_int(0, 0); left > 0; left--) {
    const double value = sine(angle);
    squares += value * value;
    angle += 0.37;
    if (angle > 6.28) angle -= 6.28;
  }
  write_fixed(squares, 2);
}
