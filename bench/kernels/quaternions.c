#include "kernel.h"

struct Quaternion {
  double w, x, y, z;
};

static struct Quaternion times(struct Quaternion a, struct Quaternion b) {
  struct Quaternion p;
  p.w = a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z;
  p.x = a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y;
  p.y = a.w * b.y - a.x * b.z + a.y * b.w + a.z * b.x;
  p.z = a.w * b.z + a.x * b.y - a.y * b.x + a.z * b.w;
  return p;
}

static struct Quaternion rotate(struct Quaternion turn, struct Quaternion point) {
  struct Quaternion back = {turn.w * -1.0, turn.x * -1.0, turn.y * -1.0, turn.z * -1.0};
  back.w = turn.w;
  const struct Quaternion half = times(turn, point);
  return times(half, back);
}

void kernel(void) {
  int64_t steps = read_int(0, 0);
  const struct Quaternion turn = {0.8, 0.2, 0.4, 0.4};
  struct Quaternion point = {0, 3, 1, 2};
  double total = 0;
  for (; steps > 0; steps--) {
    point = rotate(turn, point);
    total += point.z;
  }
  write_fixed(total, 2);
}
