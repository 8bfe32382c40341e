#include "kernel.h"
#include "random.h"

static int64_t now[202][202], next[202][202], n, alive;

static void turn(void) {
  for (int64_t r = 1; r <= n; r++) {
    for (int64_t c = 1; c <= n; c++) {
      const int64_t near = now[r - 1][c - 1] + now[r - 1][c] + now[r - 1][c + 1] + now[r][c - 1] +
                           now[r][c + 1] + now[r + 1][c - 1] + now[r + 1][c] + now[r + 1][c + 1];
      next[r][c] = near == 3 || (near == 2 && now[r][c] == 1);
    }
  }
  alive = 0;
  for (int64_t r = 1; r <= n; r++) {
    for (int64_t c = 1; c <= n; c++) alive += now[r][c] = next[r][c];
  }
}

void kernel(void) {
  n = read_int(0, 0);
  int64_t turns = read_int(0, 0);
  for (int64_t row = 1; row <= n; row++) {
    for (int64_t column = 1; column <= n; column++) now[row][column] = below(2);
  }
  for (; turns > 0; turns--) turn();
  write_int(alive);
}
