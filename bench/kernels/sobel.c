#include "kernel.h"
#include "random.h"

enum { SIZE = 200 };

static int64_t picture[SIZE][SIZE], across[3][3], down[3][3];

static int64_t absolute(int64_t x) {
  if (x < 0) return -x;
  return x;
}

static int64_t apply(int64_t row, int64_t column, int64_t mask[3][3]) {
  int64_t sum = 0;
  for (int64_t i = -1; i <= 1; i++) {
    for (int64_t j = -1; j <= 1; j++) sum += mask[i + 1][j + 1] * picture[row + i][column + j];
  }
  return sum;
}

void kernel(void) {
  int64_t pictures = read_int(0, 0), total = 0;
  for (int64_t i = -1; i <= 1; i++) {
    across[i + 1][2] = down[2][i + 1] = 2 - absolute(i);
    across[i + 1][0] = down[0][i + 1] = absolute(i) - 2;
  }
  for (; pictures > 0; pictures--) {
    for (int64_t i = 0; i < SIZE * SIZE; i++) picture[i / SIZE][i % SIZE] = below(256);
    for (int64_t row = 1; row < SIZE - 1; row++) {
      for (int64_t column = 1; column < SIZE - 1; column++) {
        const int64_t strength =
            absolute(apply(row, column, across)) + absolute(apply(row, column, down));
        if (strength > 255) total += strength;
      }
    }
  }
  write_int(total);
}
