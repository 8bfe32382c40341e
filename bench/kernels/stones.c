#include "kernel.h"
#include "random.h"

static int64_t worth[500], lead[500][500];
static int64_t games, total;

static int64_t max(int64_t a, int64_t b) { return a > b ? a : b; }

static int64_t play(int64_t n) {
  for (int64_t left = n - 1; left >= 0; left--) {
    lead[left][left] = worth[left];
    for (int64_t right = left + 1; right < n; right++) {
      lead[left][right] =
          max(worth[left] - lead[left + 1][right], worth[right] - lead[left][right - 1]);
    }
  }
  return lead[0][n - 1];
}

void kernel(void) {
  for (games = read_int(0, 0); games > 0; games--) {
    for (int64_t i = 0; i < 500; i++) worth[i] = below(1000);
    total += play(500);
  }
  write_int(total);
}
