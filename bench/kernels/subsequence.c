#include "kernel.h"

static int64_t a[1000], b[1000], best[1001][1001];

void kernel(void) {
  const int64_t n = read_int(0, 0);
  int64_t seed = 0, total = 0;
  for (int64_t rounds = read_int(0, 0); rounds > 0; rounds--) {
    for (int64_t i = 0; i < n; i++) {
      seed = seed * 1103515245 + 12345;
      seed = seed - seed / 2147483648 * 2147483648;
      a[i] = seed / 268435456;
      b[i] = seed / 65536 - seed / 524288 * 8;
    }
    for (int64_t i = 0; i < n; i++) {
      for (int64_t j = 0; j < n; j++) {
        if (a[i] == b[j]) {
          best[i + 1][j + 1] = best[i][j] + 1;
        } else {
          best[i + 1][j + 1] = best[i][j + 1] > best[i + 1][j] ? best[i][j + 1] : best[i + 1][j];
        }
      }
    }
    total += best[n][n];
  }
  write_int(total);
}
