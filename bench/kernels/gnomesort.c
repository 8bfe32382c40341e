#include "kernel.h"
#include "random.h"

static int64_t pots[50000];

static void sort(int64_t n) {
  int64_t at = 0;
  while (at < n) {
    if (at == 0 || pots[at - 1] <= pots[at]) {
      at++;
    } else {
      const int64_t held = pots[at];
      pots[at] = pots[at - 1];
      pots[at - 1] = held;
      at--;
    }
  }
}

void kernel(void) {
  const int64_t n = read_int(0, 0);
  for (int64_t i = 0; i < n; i++) pots[i] = below(100000);
  sort(n);
  int64_t total = 0;
  for (int64_t i = 0; i < n; i++) total += pots[i] * (i + 1);
  write_int(total);
}
