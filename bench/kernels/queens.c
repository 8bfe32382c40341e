#include "kernel.h"

// C has no nested functions, so what they share is passed by pointer.
struct Search {
  int64_t n;
  int64_t found;
  int64_t queen[16];
};

static bool isSafe(const struct Search* search, int64_t row, int64_t column) {
  for (int64_t r = 0; r < row; r++) {
    const int64_t gap = search->queen[r] - column;
    if (gap == 0 || gap == row - r || gap == r - row) return false;
  }
  return true;
}

static void place(struct Search* search, int64_t row) {
  if (row == search->n) {
    search->found++;
    return;
  }
  for (int64_t column = 0; column < search->n; column++) {
    if (isSafe(search, row, column)) {
      search->queen[row] = column;
      place(search, row + 1);
    }
  }
}

void kernel(void) {
  struct Search search = {read_int(0, 0)};
  place(&search, 0);
  write_int(search.found);
}
