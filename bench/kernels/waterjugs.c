#include "kernel.h"
#include "random.h"

// The variables of solve, which its nested routine shares.
struct Search {
  int64_t tail, a, b;
};

static int64_t steps[40][40], queue[1600][2], size[3];
static int64_t puzzles, total;

static void pour(struct Search* s, int64_t from, int64_t to) {
  int64_t jug[3] = {0};
  jug[0] = s->a;
  jug[1] = s->b;
  jug[2] = size[2] - s->a - s->b;
  int64_t amount = size[to] - jug[to];
  if (jug[from] < amount) amount = jug[from];
  jug[from] -= amount;
  jug[to] += amount;
  if (steps[jug[0]][jug[1]] < 0) {
    steps[jug[0]][jug[1]] = steps[s->a][s->b] + 1;
    queue[s->tail][0] = jug[0];
    queue[s->tail][1] = jug[1];
    s->tail++;
  }
}

static int64_t solve(int64_t goal) {
  struct Search s = {0, 0, 0};
  int64_t head = 0;
  for (; s.a <= size[0]; s.a++) {
    for (s.b = 0; s.b <= size[1]; s.b++) steps[s.a][s.b] = -1;
  }
  steps[0][0] = 0;
  queue[0][0] = 0;
  queue[0][1] = 0;
  s.tail = 1;
  while (head < s.tail) {
    s.a = queue[head][0];
    s.b = queue[head][1];
    head++;
    if (s.a == goal || s.b == goal) return steps[s.a][s.b];
    for (int64_t from = 0; from < 3; from++) {
      for (int64_t to = 0; to < 3; to++) {
        if (from != to) pour(&s, from, to);
      }
    }
  }
  return 0;
}

void kernel(void) {
  for (puzzles = read_int(0, 0); puzzles > 0; puzzles--) {
    size[0] = 10 + below(30);
    size[1] = 10 + below(30);
    size[2] = size[0] + size[1];
    total += solve(1 + below(9));
  }
  write_int(total);
}
