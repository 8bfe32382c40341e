#include "kernel.h"

static int64_t dr[8], dc[8], starts, s, total;

// The variables of tours that its nested routines use.
struct Tours {
  int64_t size, found;
  bool seen[8][8];
};

static bool isFree(struct Tours* up, int64_t r, int64_t c) {
  return r >= 0 && r < up->size && c >= 0 && c < up->size && !up->seen[r][c];
}

static void visit(struct Tours* up, int64_t r, int64_t c, int64_t step) {
  if (step == up->size * up->size) {
    up->found++;
    return;
  }
  up->seen[r][c] = true;
  for (int64_t m = 0; m < 8; m++) {
    if (isFree(up, r + dr[m], c + dc[m])) visit(up, r + dr[m], c + dc[m], step + 1);
  }
  up->seen[r][c] = false;
}

static int64_t tours(int64_t size, int64_t row, int64_t col) {
  struct Tours frame = {.size = size};
  visit(&frame, row, col, 1);
  return frame.found;
}

void kernel(void) {
  dr[0] = 1;
  dr[1] = 2;
  dr[2] = 2;
  dr[3] = 1;
  dr[4] = -1;
  dr[5] = -2;
  dr[6] = -2;
  dr[7] = -1;
  dc[0] = 2;
  dc[1] = 1;
  dc[2] = -1;
  dc[3] = -2;
  dc[4] = -2;
  dc[5] = -1;
  dc[6] = 1;
  dc[7] = 2;
  starts = read_int(0, 0);
  for (s = 0; s < starts; s++) total = total * 3 + tours(5, s / 5, s % 5);
  write_int(total);
}
