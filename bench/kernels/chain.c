#include "kernel.h"
#include "random.h"

static int64_t size[401], cost[400][400], n;

static int64_t cheapest(void) {
  for (int64_t i = 0; i <= n; i++) size[i] = 1 + below(100);
  for (int64_t length = 1; length < n; length++) {
    for (int64_t i = 0; i + length < n; i++) {
      const int64_t j = i + length;
      cost[i][j] = 1000000000000;
      for (int64_t k = i; k < j; k++) {
        const int64_t price = cost[i][k] + cost[k + 1][j] + size[i] * size[k + 1] * size[j + 1];
        if (price < cost[i][j]) cost[i][j] = price;
      }
    }
  }
  return cost[0][n - 1];
}

void kernel(void) {
  n = read_int(0, 0);
  int64_t total = 0;
  for (int64_t rounds = read_int(0, 0); rounds > 0; rounds--) total += cheapest();
  write_int(total);
}
