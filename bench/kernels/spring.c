#include "kernel.h"

struct Vector {
  double x, y;
};

struct Motion {
  struct Vector position, velocity;
};

static struct Motion advance(struct Vector position, struct Vector velocity) {
  const struct Vector v = {velocity.x - position.x / 1024, velocity.y - position.y / 1024};
  return (struct Motion){{position.x + v.x / 1024, position.y + v.y / 1024}, v};
}

void kernel(void) {
  struct Motion motion = {{1000, 0}, {0, 500}};
  for (int64_t steps = read_int(0, 0); steps > 0; steps--) {
    motion = advance(motion.position, motion.velocity);
  }
  write_fixed(motion.position.x, 2);
}
