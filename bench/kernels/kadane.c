#include "kernel.h"
#include "random.h"

static int64_t grid[700][700], n;

static int64_t best_from(int64_t top) {
  int64_t band[700] = {0}, best = 0;
  for (int64_t bottom = top; bottom < n; bottom++) {
    int64_t running = 0;
    for (int64_t column = 0; column < n; column++) {
      band[column] += grid[bottom][column];
      running += band[column];
      if (running < 0) running = 0;
      if (running > best) best = running;
    }
  }
  return best;
}

void kernel(void) {
  n = read_int(0, 0);
  for (int64_t row = 0; row < n; row++) {
    for (int64_t column = 0; column < n; column++) grid[row][column] = below(201) - 100;
  }
  int64_t best = 0;
  for (int64_t row = 0; row < n; row++) {
    const int64_t sum = best_from(row);
    if (sum > best) best = sum;
  }
  write_int(best);
}
