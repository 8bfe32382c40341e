#include "kernel.h"

// The variables of tilings that its nested routines use.
struct Board {
  int64_t rows, columns;
  bool covered[16][16];
  int64_t count;
};

static int64_t length, width, total;

static bool is_free(const struct Board* board, int64_t row, int64_t column) {
  return row < board->rows && column < board->columns && !board->covered[row][column];
}

static void fill(struct Board* board, int64_t row, int64_t column) {
  if (row == board->rows) {
    board->count++;
  } else if (column == board->columns) {
    fill(board, row + 1, 0);
  } else if (board->covered[row][column]) {
    fill(board, row, column + 1);
  } else {
    if (is_free(board, row, column + 1)) fill(board, row, column + 2);
    if (is_free(board, row + 1, column)) {
      board->covered[row + 1][column] = true;
      fill(board, row, column + 1);
      board->covered[row + 1][column] = false;
    }
  }
}

static int64_t tilings(int64_t rows, int64_t columns) {
  struct Board board = {.rows = rows, .columns = columns};
  fill(&board, 0, 0);
  return board.count;
}

void kernel(void) {
  length = read_int(0, 0);
  for (width = 1; width <= 6; width++) total += tilings(length, width);
  write_int(total);
}
