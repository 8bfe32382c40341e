#include "kernel.h"
#include "random.h"

static int64_t a[100000], n;

static bool has(int64_t key) {
  int64_t low = 0, high = n - 1;
  while (low <= high) {
    const int64_t middle = (low + high) / 2;
    if (a[middle] == key) return true;
    if (a[middle] < key)
      low = middle + 1;
    else
      high = middle - 1;
  }
  return false;
}

void kernel(void) {
  n = read_int(0, 0);
  int64_t queries = read_int(0, 0), found = 0;
  for (int64_t i = 0; i < n; i++) a[i] = 3 * i;
  for (; queries > 0; queries--) found += has(below(3 * n));
  write_int(found);
}
