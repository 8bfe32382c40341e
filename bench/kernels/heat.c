#include "kernel.h"

static double now[2002], next[2002];
static int64_t n, i;

static void step(double rate) {
  for (i = 1; i <= n; i++) next[i] = now[i] + rate * (now[i - 1] - 2 * now[i] + now[i + 1]) / 4;
  for (i = 1; i <= n; i++) now[i] = next[i];
}

void kernel(void) {
  n = read_int(0, 0);
  int64_t steps = read_int(0, 0);
  for (; i <= n + 1; i++) now[i] = 20 + i % 7;
  for (; steps > 0; steps--) step(0.75);
  write_real(now[5]);
}
