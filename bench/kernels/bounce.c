#include "kernel.h"

struct Vector {
  double x, y;
};

struct Ball {
  struct Vector at, speed;
};

static struct Ball move(struct Ball b) {
  b.at.x += b.speed.x * 0.25;
  b.at.y += b.speed.y * 0.25;
  if (b.at.x < 0 || b.at.x > 100) b.speed.x = 0 - b.speed.x;
  if (b.at.y < 0 || b.at.y > 70) b.speed.y = 0 - b.speed.y;
  return b;
}

void kernel(void) {
  struct Ball b = {{0, 0}, {3, 1}};
  for (int64_t steps = read_int(0, 0); steps > 0; steps--) b = move(b);
  write_fixed(b.at.x, 2);
}
