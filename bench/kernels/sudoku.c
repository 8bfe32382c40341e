#include "kernel.h"

static int64_t board[81];

static bool allowed(int64_t row, int64_t column, int64_t digit) {
  const int64_t corner = row / 3 * 27 + column / 3 * 3;
  for (int64_t i = 0; i < 9; i++) {
    if (board[row * 9 + i] == digit) return false;
    if (board[i * 9 + column] == digit) return false;
    if (board[corner + i / 3 * 9 + (i - i / 3 * 3)] == digit) return false;
  }
  return true;
}

static int64_t fillings(int64_t cell) {
  int64_t count = 0;
  if (cell == 81) return 1;
  if (board[cell] != 0) return fillings(cell + 1);
  const int64_t row = cell / 9;
  for (int64_t digit = 1; digit <= 9; digit++) {
    if (allowed(row, cell - row * 9, digit)) {
      board[cell] = digit;
      count += fillings(cell + 1);
      board[cell] = 0;
    }
  }
  return count;
}

void kernel(void) {
  const int64_t blanks = read_int(0, 0);
  for (int64_t cell = blanks; cell < 81; cell++) {
    const int64_t row = cell / 9;
    const int64_t shifted = cell + row * 3 + row / 3;
    board[cell] = shifted - shifted / 9 * 9 + 1;
  }
  write_int(fillings(0));
}
