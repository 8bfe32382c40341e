#include "kernel.h"
#include "random.h"

enum { HEIGHT = 400 };
static int64_t energy[HEIGHT][600], cost[HEIGHT][600];

static int64_t cheapest(int64_t row, int64_t column, int64_t width) {
  int64_t best = column;
  if (column > 0 && cost[row][column - 1] < cost[row][best]) best = column - 1;
  if (column + 1 < width && cost[row][column + 1] < cost[row][best]) best = column + 1;
  return best;
}

static int64_t remove_seam(int64_t width) {
  for (int64_t r = 0; r < HEIGHT; r++) {
    for (int64_t c = 0; c < width; c++) {
      cost[r][c] = energy[r][c];
      if (r > 0) cost[r][c] += cost[r - 1][cheapest(r - 1, c, width)];
    }
  }
  int64_t r = HEIGHT - 1, seam = 0;
  for (int64_t c = 1; c < width; c++) {
    if (cost[r][c] < cost[r][seam]) seam = c;
  }
  const int64_t least = cost[r][seam];
  for (; r >= 0; r--) {
    for (int64_t c = seam; c + 1 < width; c++) energy[r][c] = energy[r][c + 1];
    if (r > 0) seam = cheapest(r - 1, seam, width);
  }
  return least;
}

void kernel(void) {
  const int64_t seams = read_int(0, 0);
  for (int64_t i = 0; i < HEIGHT * 600; i++) energy[i / 600][i % 600] = below(1000);
  int64_t total = 0;
  for (int64_t i = 0; i < seams; i++) total += remove_seam(600 - i);
  write_int(total);
}
