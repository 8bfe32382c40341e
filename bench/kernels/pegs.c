#include "kernel.h"

static bool peg[5][5];
static int64_t starts, total;

// The variables of a call of wins, which the nested jump shares.
struct Turn {
  int64_t left, r, c, count;
};

static int64_t wins(int64_t left);

static bool on_board(int64_t r, int64_t c) { return c >= 0 && c <= r && r < 5; }

static void jump(struct Turn* t, int64_t down, int64_t across) {
  const int64_t to_row = t->r + 2 * down, to_column = t->c + 2 * across;
  if (on_board(to_row, to_column) && peg[t->r + down][t->c + across] && !peg[to_row][to_column]) {
    peg[t->r][t->c] = false;
    peg[t->r + down][t->c + across] = false;
    peg[to_row][to_column] = true;
    t->count += wins(t->left - 1);
    peg[t->r][t->c] = true;
    peg[t->r + down][t->c + across] = true;
    peg[to_row][to_column] = false;
  }
}

static int64_t wins(int64_t left) {
  struct Turn t = {left, 0, 0, 0};
  if (left == 1) return 1;
  for (; t.r < 5; t.r++) {
    for (t.c = 0; t.c <= t.r; t.c++) {
      if (peg[t.r][t.c]) {
        jump(&t, 0, 1);
        jump(&t, 0, -1);
        jump(&t, 1, 0);
        jump(&t, -1, 0);
        jump(&t, 1, 1);
        jump(&t, -1, -1);
      }
    }
  }
  return t.count;
}

static void set_up(int64_t hole) {
  int64_t number = 0;
  for (int64_t r = 0; r < 5; r++) {
    for (int64_t c = 0; c <= r; c++) {
      peg[r][c] = number != hole;
      number++;
    }
  }
}

void kernel(void) {
  starts = read_int(0, 0);
  while (starts > 0) {
    starts--;
    set_up(starts);
    total += wins(14);
  }
  write_int(total);
}
