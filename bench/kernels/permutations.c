#include "kernel.h"

struct Search {
  int64_t order[12], n, count;
};

static void swap(struct Search* s, int64_t x, int64_t y) {
  const int64_t kept = s->order[x];
  s->order[x] = s->order[y];
  s->order[y] = kept;
}

static void arrange(struct Search* s, int64_t from) {
  if (from == s->n) {
    s->count++;
    return;
  }
  for (int64_t j = from; j < s->n; j++) {
    swap(s, from, j);
    if (s->order[from] != from) arrange(s, from + 1);
    swap(s, from, j);
  }
}

static int64_t derangements(int64_t n) {
  struct Search s = {.n = n};
  for (int64_t i = 0; i < n; i++) s.order[i] = i;
  arrange(&s, 0);
  return s.count;
}

void kernel(void) {
  const int64_t size = read_int(0, 0);
  int64_t total = 0;
  for (int64_t rounds = read_int(0, 0); rounds > 0; rounds--) total += derangements(size);
  write_int(total);
}
