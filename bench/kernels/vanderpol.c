#include "kernel.h"

struct State {
  double position, speed;
};

static struct State add(struct State a, struct State b) {
  return (struct State){a.position + b.position, a.speed + b.speed};
}

static struct State scale(struct State a, double factor) {
  return (struct State){a.position * factor, a.speed * factor};
}

static struct State slope(struct State s) {
  return (struct State){s.speed, 1.5 * (1 - s.position * s.position) * s.speed - s.position};
}

static struct State advance(struct State s, double step) {
  const struct State k1 = slope(s);
  const struct State k2 = slope(add(s, scale(k1, step / 2)));
  const struct State k3 = slope(add(s, scale(k2, step / 2)));
  const struct State k4 = slope(add(s, scale(k3, step)));
  return add(s, scale(add(add(add(k1, scale(k2, 2)), scale(k3, 2)), k4), step / 6));
}

void kernel(void) {
  struct State state = {0.5, 0};
  double squares = 0;
  for (int64_t steps = read_int(0, 0); steps > 0; steps--) {
    state = advance(state, 0.01);
    squares += state.position * state.position;
  }
  write_fixed(squares, 2);
}
