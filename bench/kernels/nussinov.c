#include "kernel.h"
#include "random.h"

static int64_t base[200], best[200][200];
static int64_t strands, total;

static int64_t max(int64_t a, int64_t b) { return a > b ? a : b; }

static bool pairs(int64_t i, int64_t j) { return base[i] + base[j] == 3; }

static int64_t fold(int64_t n) {
  for (int64_t span = 4; span < n; span++) {
    for (int64_t i = 0; i + span < n; i++) {
      const int64_t j = i + span;
      int64_t most = best[i + 1][j];
      if (pairs(i, j)) most = max(most, best[i + 1][j - 1] + 1);
      for (int64_t k = i + 1; k < j; k++) most = max(most, best[i][k] + best[k + 1][j]);
      best[i][j] = most;
    }
  }
  return best[0][n - 1];
}

void kernel(void) {
  for (strands = read_int(0, 0); strands > 0; strands--) {
    for (int64_t i = 0; i < 200; i++) base[i] = below(4);
    total += fold(200);
  }
  write_int(total);
}
