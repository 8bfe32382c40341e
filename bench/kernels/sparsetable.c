#include "kernel.h"
#include "random.h"

enum { N = 4096, LEVELS = 13 };
static int64_t least[LEVELS][N], logarithm[N], power[LEVELS];

static int64_t min(int64_t a, int64_t b) {
  if (a < b) return a;
  return b;
}

static int64_t build(void) {
  for (int64_t k = 1; k < LEVELS; k++) {
    for (int64_t i = 0; i + power[k] <= N; i++)
      least[k][i] = min(least[k - 1][i], least[k - 1][i + power[k - 1]]);
  }
  return 0;
}

static int64_t query(int64_t low, int64_t high) {
  const int64_t k = logarithm[high - low];
  return min(least[k][low], least[k][high - power[k] + 1]);
}

void kernel(void) {
  int64_t rounds = read_int(0, 0), total = 0;
  power[0] = 1;
  for (int64_t i = 1; i < LEVELS; i++) power[i] = 2 * power[i - 1];
  for (int64_t i = 2; i <= N; i++) logarithm[i - 1] = logarithm[i / 2 - 1] + 1;
  for (; rounds > 0; rounds--) {
    for (int64_t i = 0; i < N; i++) least[0][i] = below(1000000);
    build();
    for (int64_t i = 0; i < N; i++) {
      const int64_t a = below(N);
      const int64_t b = below(N);
      if (a <= b)
        total += query(a, b);
      else
        total += query(b, a);
    }
  }
  write_int(total);
}
