#include "kernel.h"
#include "random.h"

static int64_t a[600], b[600], cost[601][601], n;

static int64_t least(int64_t x, int64_t y) { return x < y ? x : y; }

static int64_t distance(void) {
  for (int64_t i = 0; i < n; i++) {
    a[i] = below(4);
    b[i] = below(4);
    cost[i + 1][0] = cost[0][i + 1] = i + 1;
  }
  for (int64_t i = 1; i <= n; i++) {
    for (int64_t j = 1; j <= n; j++) {
      cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                         cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
    }
  }
  return cost[n][n];
}

void kernel(void) {
  n = read_int(0, 0);
  int64_t total = 0;
  for (int64_t rounds = read_int(0, 0); rounds > 0; rounds--) total += distance();
  write_int(total);
}
