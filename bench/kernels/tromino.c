#include "kernel.h"
#include "random.h"

// The variables of cover and of tile, which their nested routines share.
struct Cover {
  int64_t tiles;
};

struct Tile {
  struct Cover* outer;
  int64_t hole_row, hole_column, half, number;
};

static int64_t board[128][128];
static int64_t boards, total;

static void tile(struct Cover* outer, int64_t top, int64_t left, int64_t size, int64_t hole_row,
                 int64_t hole_column);

static void quarter(struct Tile* t, int64_t r, int64_t c, int64_t corner_row,
                    int64_t corner_column) {
  if (t->hole_row >= r && t->hole_row < r + t->half && t->hole_column >= c &&
      t->hole_column < c + t->half) {
    tile(t->outer, r, c, t->half, t->hole_row, t->hole_column);
  } else {
    board[corner_row][corner_column] = t->number;
    tile(t->outer, r, c, t->half, corner_row, corner_column);
  }
}

static void tile(struct Cover* outer, int64_t top, int64_t left, int64_t size, int64_t hole_row,
                 int64_t hole_column) {
  struct Tile t = {outer, hole_row, hole_column, 0, 0};
  if (size == 1) return;
  outer->tiles++;
  t.number = outer->tiles;
  t.half = size / 2;
  quarter(&t, top, left, top + t.half - 1, left + t.half - 1);
  quarter(&t, top, left + t.half, top + t.half - 1, left + t.half);
  quarter(&t, top + t.half, left, top + t.half, left + t.half - 1);
  quarter(&t, top + t.half, left + t.half, top + t.half, left + t.half);
}

static int64_t cover(int64_t missing_row, int64_t missing_column) {
  struct Cover shared = {0};
  board[missing_row][missing_column] = 0;
  tile(&shared, 0, 0, 128, missing_row, missing_column);
  return shared.tiles;
}

void kernel(void) {
  for (boards = read_int(0, 0); boards > 0; boards--) {
    const int64_t row = below(128);
    const int64_t column = below(128);
    total += cover(row, column);
    for (int64_t i = 0; i < 128; i++) total = total + board[row][i] + board[i][column];
  }
  write_int(total);
}
