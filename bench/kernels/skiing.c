#include "kernel.h"
#include "random.h"

// The variables of longest, which its nested routine shares.
struct Start {
  int64_t row, column, best;
};

static int64_t height[100][100], run[100][100];
static int64_t maps, total;

static int64_t longest(int64_t row, int64_t column);

static void slide(struct Start* from, int64_t r, int64_t c) {
  if (r >= 0 && r < 100 && c >= 0 && c < 100 && height[r][c] < height[from->row][from->column]) {
    const int64_t length = longest(r, c);
    if (length > from->best) from->best = length;
  }
}

static int64_t longest(int64_t row, int64_t column) {
  struct Start start = {row, column, 0};
  if (run[row][column] == 0) {
    slide(&start, row - 1, column);
    slide(&start, row + 1, column);
    slide(&start, row, column - 1);
    slide(&start, row, column + 1);
    run[row][column] = start.best + 1;
  }
  return run[row][column];
}

void kernel(void) {
  for (maps = read_int(0, 0); maps > 0; maps--) {
    for (int64_t row = 0; row < 100; row++) {
      for (int64_t column = 0; column < 100; column++) {
        height[row][column] = below(1000);
        run[row][column] = 0;
      }
    }
    for (int64_t row = 0; row < 100; row++) {
      for (int64_t column = 0; column < 100; column++) total += longest(row, column);
    }
  }
  write_int(total);
}
