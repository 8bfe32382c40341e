#include "kernel.h"
#include "random.h"

static int64_t a[100000], n, i;
static bool swapped;

static void sweep(void) {
  swapped = false;
  for (i = 0; i < n - 1; i++) {
    if (a[i] > a[i + 1]) {
      const int64_t kept = a[i];
      a[i] = a[i + 1];
      a[i + 1] = kept;
      swapped = true;
    }
  }
}

void kernel(void) {
  n = read_int(0, 0);
  for (; i < n; i++) a[i] = below(1000000);
  do sweep();
  while (swapped);
  write_int(a[n / 2]);
}
