#include "kernel.h"
#include "random.h"

enum { CITIES = 200 };
static int64_t px[CITIES], py[CITIES], tour[CITIES];

static int64_t absolute(int64_t v) { return v < 0 ? -v : v; }

static int64_t leg(int64_t i, int64_t j) {
  return absolute(px[tour[i]] - px[tour[j]]) + absolute(py[tour[i]] - py[tour[j]]);
}

static void swap(int64_t* a, int64_t* b) {
  int64_t t = *a;
  *a = *b;
  *b = t;
}

static double chance(double z) { return 1 / (1 + z * (1 + z * (0.5 + z * z / 6))); }

void kernel(void) {
  int64_t steps = read_int(0, 0), gain = 0;
  for (int64_t i = 0; i < CITIES; i++) {
    px[i] = below(1000);
    py[i] = below(1000);
    tour[i] = i;
  }
  double heat = 200, cooling = 1 - 4.0 / steps;
  for (; steps > 0; steps--) {
    int64_t i = 1 + below(CITIES - 1);
    int64_t j = 1 + below(CITIES - 1);
    if (i > j) swap(&i, &j);
    int64_t change =
        leg(i - 1, j) + leg(i, (j + 1) % CITIES) - leg(i - 1, i) - leg(j, (j + 1) % CITIES);
    if (change <= 0 || (1 + below(10000)) / 10000.0 < chance(change / heat)) {
      gain -= change;
      for (; i < j; i++, j--) swap(&tour[i], &tour[j]);
    }
    heat *= cooling;
  }
  write_int(gain);
}
