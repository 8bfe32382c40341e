#include "kernel.h"
#include "random.h"

enum { ROWS = 30, UNKNOWNS = 40, COLUMNS = 70 };
static double table[ROWS + 1][COLUMNS + 1];

static int64_t fill(void) {
  for (int64_t i = 0; i <= ROWS; i++) {
    for (int64_t j = 0; j <= COLUMNS; j++) table[i][j] = 0.0;
    for (int64_t j = 1; j <= UNKNOWNS; j++) {
      if (i == 0)
        table[i][j] = -50 - below(10);
      else
        table[i][j] = 1 + below(100);
    }
    if (i > 0) {
      table[i][0] = 1000 + below(100);
      table[i][UNKNOWNS + i] = 1.0;
    }
  }
  return 0;
}

static bool choose(int64_t* row, int64_t* column) {
  double least = 0;
  *column = 1;
  for (int64_t j = 2; j <= COLUMNS; j++) {
    if (table[0][j] < table[0][*column]) *column = j;
  }
  if (table[0][*column] > -1e-9) return false;
  *row = 0;
  for (int64_t i = 1; i <= ROWS; i++) {
    if (table[i][*column] > 1e-9) {
      const double ratio = table[i][0] / table[i][*column];
      if (*row == 0 || ratio < least) {
        *row = i;
        least = ratio;
      }
    }
  }
  return *row > 0;
}

static int64_t pivot(int64_t row, int64_t column) {
  double factor = table[row][column];
  for (int64_t j = 0; j <= COLUMNS; j++) table[row][j] /= factor;
  for (int64_t i = 0; i <= ROWS; i++) {
    if (i != row) {
      factor = table[i][column];
      for (int64_t j = 0; j <= COLUMNS; j++) table[i][j] -= factor * table[row][j];
    }
  }
  return 0;
}

void kernel(void) {
  int64_t row = 0, column = 0;
  double total = 0;
  for (int64_t problems = read_int(0, 0); problems > 0; problems--) {
    fill();
    while (choose(&row, &column)) pivot(row, column);
    total += table[0][0];
  }
  write_real(total);
}
