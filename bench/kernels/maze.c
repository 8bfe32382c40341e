#include "kernel.h"
#include "random.h"

static bool wall[200][200];
static int64_t steps[200][200], rows[40000], columns[40000], n;

static void visit(int64_t* tail, int64_t y, int64_t x, int64_t count) {
  if (y >= 0 && y < n && x >= 0 && x < n && !wall[y][x] && steps[y][x] == 0) {
    steps[y][x] = count;
    rows[*tail] = y;
    columns[(*tail)++] = x;
  }
}

static int64_t search(int64_t row, int64_t column) {
  int64_t head = 0, tail = 0, i, j;
  for (i = 0; i < n; i++) {
    for (j = 0; j < n; j++) steps[i][j] = 0;
  }
  visit(&tail, row, column, 1);
  while (head < tail) {
    i = rows[head];
    j = columns[head++];
    visit(&tail, i - 1, j, steps[i][j] + 1);
    visit(&tail, i + 1, j, steps[i][j] + 1);
    visit(&tail, i, j - 1, steps[i][j] + 1);
    visit(&tail, i, j + 1, steps[i][j] + 1);
  }
  return tail == 0 ? 0 : steps[i][j];
}

void kernel(void) {
  n = read_int(0, 0);
  int64_t searches = read_int(0, 0), total = 0;
  for (int64_t r = 0; r < n; r++) {
    for (int64_t c = 0; c < n; c++) wall[r][c] = below(7) == 0;
  }
  for (; searches > 0; searches--) {
    const int64_t r = below(n);
    total += search(r, below(n));
  }
  write_int(total);
}
