#include "kernel.h"
#include "random.h"

static int64_t a[100000];

void kernel(void) {
  const int64_t n = read_int(0, 0);
  for (int64_t i = 0; i < n; i++) a[i] = below(1000000);
  for (int64_t i = 1; i < n; i++) {
    const int64_t key = a[i];
    int64_t j = i - 1;
    for (; j >= 0 && a[j] > key; j--) a[j + 1] = a[j];
    a[j + 1] = key;
  }
  write_int(a[n / 2]);
}
