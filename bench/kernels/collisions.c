#include "kernel.h"
#include "random.h"

struct Point {
  int64_t x, y;
};

struct Box {
  struct Point low, high;
};

static struct Box make_box(int64_t limit) {
  const int64_t x = below(limit), y = below(limit);
  return (struct Box){{x, y}, {x + 30, y + 20}};
}

static int64_t overlap(struct Box a, struct Box b) {
  return a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;
}

void kernel(void) {
  int64_t total = 0;
  for (int64_t pairs = read_int(0, 0); pairs > 0; pairs--) {
    struct Box a = make_box(100);
    const struct Box b = make_box(100);
    const struct Point speed = {(b.high.x - a.low.x) / 12, (b.high.y - a.low.y) / 12};
    int64_t hit = 0;
    for (int64_t step = 0; step < 40 && hit == 0; step++) {
      a.low.x += speed.x;
      a.low.y += speed.y;
      a.high.x += speed.x;
      a.high.y += speed.y;
      hit = overlap(a, b);
    }
    total += hit;
  }
  write_int(total);
}
