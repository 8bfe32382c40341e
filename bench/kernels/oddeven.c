#include "kernel.h"
#include "random.h"

static double item[30001];
static int64_t n;

static void swap(double* a, double* b) {
  const double held = *a;
  *a = *b;
  *b = held;
}

static int64_t pass(int64_t start) {
  int64_t swaps = 0;
  for (int64_t i = start; i < n; i += 2) {
    if (item[i] > item[i + 1]) {
      swap(&item[i], &item[i + 1]);
      swaps++;
    }
  }
  return swaps;
}

void kernel(void) {
  n = read_int(0, 0);
  for (int64_t i = 1; i <= n; i++) item[i] = below(100000) / 64.0;
  int64_t swaps = 1;
  while (swaps > 0) {
    swaps = pass(1);
    swaps += pass(2);
  }
  double total = 0;
  for (int64_t i = 1; i <= n; i++) total += item[i] * i;
  write_real(total);
}
