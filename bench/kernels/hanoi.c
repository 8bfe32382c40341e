#include "kernel.h"

static int64_t discs[96], height[3], moves;

static void move(int64_t count, int64_t from, int64_t to, int64_t spare) {
  if (count <= 0) return;
  move(count - 1, from, spare, to);
  height[from]--;
  discs[to * 32 + height[to]] = discs[from * 32 + height[from]];
  height[to]++;
  moves++;
  move(count - 1, spare, to, from);
}

void kernel(void) {
  const int64_t n = read_int(0, 0);
  for (; height[0] < n; height[0]++) discs[height[0]] = n - height[0];
  move(n, 0, 1, 2);
  write_int(moves + discs[32]);
}
