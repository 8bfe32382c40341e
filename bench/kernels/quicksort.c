#include "kernel.h"

static int64_t a[2000000];

static void swap(int64_t* x, int64_t* y) {
  const int64_t kept = *x;
  *x = *y;
  *y = kept;
}

static void sort(int64_t low, int64_t high) {
  if (low >= high) return;
  const int64_t pivot = a[high];
  int64_t split = low;
  for (int64_t i = low; i < high; i++) {
    if (a[i] < pivot) swap(&a[i], &a[split++]);
  }
  swap(&a[split], &a[high]);
  sort(low, split - 1);
  sort(split + 1, high);
}

void kernel(void) {
  const int64_t n = read_int(0, 0);
  int64_t seed = 0;
  for (int64_t i = 0; i < n; i++) a[i] = seed = (seed * 1103515245 + 12345) % 2147483648;
  sort(0, n - 1);
  write_int(a[n / 2]);
}
