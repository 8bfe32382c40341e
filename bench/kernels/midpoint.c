#include "kernel.h"

struct Pixel {
  int64_t x, y;
};

// The two results of step.
struct Step {
  struct Pixel at;
  int64_t error;
};

static struct Step step(struct Pixel from, int64_t error) {
  struct Step next = {from, 0};
  next.at.x++;
  if (error < 0) {
    next.error = error + 2 * next.at.x + 1;
  } else {
    next.at.y--;
    next.error = error + 2 * (next.at.x - next.at.y) + 1;
  }
  return next;
}

static struct Pixel octant(int64_t radius) {
  struct Pixel sum = {0, 0}, at = {0, radius};
  int64_t error = 1 - radius, gap = radius;
  while (gap >= 0) {
    sum.x += at.x;
    sum.y += at.y;
    const struct Step next = step(at, error);
    at = next.at;
    error = next.error;
    gap = at.y - at.x;
  }
  return sum;
}

void kernel(void) {
  int64_t total = 0;
  for (int64_t radius = read_int(0, 0); radius > 0; radius--) {
    const struct Pixel sum = octant(radius);
    total = total + sum.x + sum.y;
  }
  write_int(total);
}
