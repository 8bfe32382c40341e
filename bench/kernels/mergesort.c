#include "kernel.h"
#include "random.h"

static int64_t numbers[500000], spare[500000];

static void sort(int64_t low, int64_t high, int64_t* a, int64_t* b) {
  if (low >= high) return;
  const int64_t middle = (low + high) / 2;
  sort(low, middle, a, b);
  sort(middle + 1, high, a, b);
  int64_t i = low, j = middle + 1;
  for (int64_t k = low; k <= high; k++) {
    if (j > high || (i <= middle && a[i] <= a[j]))
      b[k] = a[i++];
    else
      b[k] = a[j++];
  }
  for (int64_t k = low; k <= high; k++) a[k] = b[k];
}

void kernel(void) {
  const int64_t n = read_int(0, 0);
  for (int64_t i = 0; i < n; i++) numbers[i] = below(1000000);
  sort(0, n - 1, numbers, spare);
  write_int(numbers[n / 2 - 1]);
}
